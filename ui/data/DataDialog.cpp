#include "ui/data/DataDialog.h"

#include "core/base/Errors.h"
#include "core/base/Translation.h"
#include "core/document/data/StoredData.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/Style.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>

#include <cmath>

namespace ecophase {

namespace {

enum Role { Unused, Time, FirstQuantity };

} // namespace

DataDialog::DataDialog(Session& session, Spreadsheet table, QWidget* parent,
                       const std::optional<ColumnChoice>& chosen)
    : QDialog(parent), session_(session), model_(session.model()), data_(std::move(table.data)),
      credit_(new QLineEdit(toQt(data_.credit))), fault_(warningLabel()) {
    constexpr int shownRows = 6;
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Data"));
    ColumnChoice columns = chosen ? *chosen : matchColumns(*model_, data_);
    if (columns.empty()) {
        columns = columnsInOrder(*model_, data_);
        table.notices.push_back(ecophase::tr(
            "No heading bears a name or label of the model, so the columns are taken in order."));
    }
    const std::vector<std::string> names = observableNames(*model_);
    QStringList choices{tr("not used"), tr("time")};
    for (int k = 0; k < countOf(names); ++k)
        choices << toQt((k < model_->dimension() ? shownWords(model_->variables()[k].label) : "") +
                        " " + prettyName(names[k]))
                       .trimmed();
    auto* preview =
        new QTableWidget(1 + std::min(shownRows, data_.rowCount()), countOf(data_.headings));
    preview->setAccessibleName(tr("Preview"));
    preview->setEditTriggers(QAbstractItemView::NoEditTriggers);
    preview->setSelectionMode(QAbstractItemView::NoSelection);
    preview->setTabKeyNavigation(false);
    preview->verticalHeader()->hide();
    preview->horizontalHeader()->setDefaultSectionSize(130);
    for (int column = 0; column < preview->columnCount(); ++column) {
        QComboBox* role = roles_.emplace_back(new QComboBox);
        role->addItems(choices);
        role->setCurrentIndex(column == 0 ? Time : Unused);
        for (const auto& [name, heading] : columns)
            if (heading == data_.headings[column])
                role->setCurrentIndex(FirstQuantity + indexOf(names, name));
        describe(role, tr("What %1 holds").arg(toQt(data_.headings[column])));
        preview->setHorizontalHeaderItem(column,
                                         new QTableWidgetItem(toQt(data_.headings[column])));
        preview->setCellWidget(0, column, role);
        for (int row = 1; row < preview->rowCount(); ++row)
            if (const double value = data_.columns[column][row - 1]; !std::isnan(value))
                preview->setItem(row, column, new QTableWidgetItem(toQt(prettyNumber(value, 8))));
    }
    preview->setMinimumSize(std::min(130 * preview->columnCount() + 6, 800),
                            34 * (preview->rowCount() + 1));
    credit_->setPlaceholderText(tr("Where the data come from; shown beside them"));
    credit_->setMaxLength(400);
    describe(credit_, tr("Credit"));
    QLabel* summary =
        mutedLabel(tr("%1 rows. %2").arg(data_.rowCount()).arg(toQt(join(table.notices, " "))));
    layOut<QVBoxLayout>({preview, summary, credit_, fault_, okAndCancel(this)}, this);
    connect(&session, &Session::modelChanged, this, &QDialog::reject);
}

void DataDialog::accept() {
    const std::vector<std::string> names = observableNames(*model_);
    try {
        ColumnChoice columns;
        std::vector<int> times;
        for (int column = 0; column < countOf(roles_); ++column) {
            const int role = roles_[column]->currentIndex();
            if (role == Time)
                times.push_back(column);
            if (role >= FirstQuantity &&
                !columns.emplace(names[role - FirstQuantity], data_.headings[column]).second)
                throw InputError(ecophase::tr("Two columns are given to %1.",
                                              {roles_[column]->currentText().toStdString()}));
        }
        if (times.size() != 1 || columns.empty())
            throw InputError(
                ecophase::tr("Choose one column as the time, and at least one for a variable."));
        Observations ordered = orderedBy(data_, times[0]);
        ordered.credit = credit_->text().trimmed().toStdString();
        checkData(ordered);
        std::vector<std::string> notices;
        Scene changed = session_.scene();
        // A new credit alone leaves the orbit and the view as they are.
        Observations asBefore = ordered;
        asBefore.credit = changed.data ? changed.data->credit : "";
        const bool isNew = !changed.data || columns != changed.columns || asBefore != *changed.data;
        changed.data = SharedData(std::move(ordered));
        if (isNew)
            changed = withData(model_, changed, changed.data, columns, notices);
        if (changed.freed.empty() && countOf(model_->parameterNames()) <= limits::unknowns)
            changed.freed = model_->parameterNames();
        if (!changed.showsPlot(timePlot))
            changed.plots.push_back(timePlot);
        checkScene(model_, changed);
        session_.edit(tr("Add data"), [&](Scene& scene) { scene = changed; });
        QDialog::accept();
    } catch (const InputError& error) {
        fault_->setText(error.what());
    }
}

} // namespace ecophase
