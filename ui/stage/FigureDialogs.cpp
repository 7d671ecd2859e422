#include "ui/stage/FigureDialogs.h"

#include "core/base/Limits.h"
#include "ui/editing/Edits.h"
#include "ui/editing/FigureEdits.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/Style.h"

#include <QComboBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QSpinBox>

namespace ecophase {

std::optional<std::string> askForText(QWidget* parent, const QString& title,
                                      const std::string& text) {
    constexpr int mostCharacters = 300;
    bool isAccepted = false;
    const QString answer = QInputDialog::getText(
        parent, title, QObject::tr("Formulas go between dollar signs, as in $x^* = \\frac{d}{c}$."),
        QLineEdit::Normal, toQt(text), &isAccepted);
    return isAccepted ? std::optional(answer.trimmed().left(mostCharacters).toStdString())
                      : std::nullopt;
}

void askForHeading(Session& session, QWidget* parent) {
    if (const auto text =
            askForText(parent, QObject::tr("Title of the figure"), session.scene().heading))
        session.edit(QObject::tr("Change title"), [&](Scene& scene) { scene.heading = *text; });
}

void askForNote(Session& session, QWidget* parent, const std::string& plot, Point at) {
    if (const auto text = askForText(parent, QObject::tr("Note"), {}); text && !text->empty())
        edits::addNote(session, {plot, *text, at});
}

void askForPanels(Session& session, QWidget* parent) {
    const ModelPointer model = session.model();
    if (model->parameters().empty())
        return;
    const Scene scene = session.scene();
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Compare in panels"));
    auto* form = new QFormLayout(&dialog);
    auto* parameter = new QComboBox;
    auto* count = new QSpinBox;
    for (const std::string& name : model->parameterNames())
        parameter->addItem(toQt(prettyName(name)));
    count->setRange(1, limits::panels);
    count->setValue(scene.panels.empty() ? 3 : countOf(scene.panels));
    form->addRow(QObject::tr("Parameter"), parameter);
    form->addRow(QObject::tr("Panels"), count);
    std::vector<NumberField*> fields;
    for (int k = 0; k < limits::panels; ++k) {
        const QString label = QString("(%1)").arg(QChar('a' + k));
        form->addRow(label, fields.emplace_back(new NumberField(label)));
    }
    form->addRow(mutedLabel(
        QObject::tr("Panel (a) follows the slider. Choose one panel to end the comparison.")));
    form->addRow(okAndCancel(&dialog));
    const auto suggest = [&] {
        const int index = parameter->currentIndex();
        const std::string& name = model->parameterNames()[index];
        const Range range = sliderRange(*model, scene, index);
        const double here = range.toUnit(session.parameter(index));
        for (int k = 0; k < limits::panels; ++k) {
            const double step =
                range.fromUnit(here + k * (here < 0.5 ? 1 - here : -here) / limits::panels);
            const bool isSet =
                k < countOf(scene.panels) && scene.panels[k].parameters.contains(name);
            fields[k]->setValue(isSet    ? scene.panels[k].parameters.at(name)
                                : k == 0 ? session.parameter(index)
                                         : edits::tidied(step, range.slope(step) / 20));
        }
    };
    const auto enable = [&] {
        for (int k = 0; k < limits::panels; ++k)
            fields[k]->setEnabled(k < count->value());
    };
    const bool compares = !scene.panels.empty() && !scene.panels.back().parameters.empty();
    parameter->setCurrentIndex(std::max(
        0, compares
               ? indexOf(model->parameterNames(), scene.panels.back().parameters.begin()->first)
               : session.lastMoved()));
    suggest();
    enable();
    QObject::connect(parameter, &QComboBox::currentIndexChanged, &dialog, suggest);
    QObject::connect(count, &QSpinBox::valueChanged, &dialog, enable);
    if (dialog.exec() != QDialog::Accepted || model != session.model())
        return;
    fields.resize(count->value());
    edits::comparePanels(session, parameter->currentIndex(),
                         transformed(fields, &NumberField::value));
}

} // namespace ecophase
