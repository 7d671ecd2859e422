#include "ui/stage/InterventionDialog.h"

#include "core/base/Errors.h"
#include "core/base/Translation.h"
#include "ui/editing/Edits.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/NumberField.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>

namespace ecophase {

void askForIntervention(Session& session, QWidget* parent, double time, int panel) {
    const PortraitPointer portrait = session.frame().portrait;
    if (session.portrait() == nullptr || portrait->selectedStart() == nullptr)
        return;
    const ModelPointer model = session.model();
    const int n = model->dimension();
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Intervene"));
    auto* what = new QComboBox;
    auto* amount = new NumberField(QObject::tr("Amount"));
    auto* when = new NumberField(QObject::tr("At time"));
    auto* amountLabel = new QLabel;
    for (const Variable& variable : model->variables())
        what->addItem(QObject::tr("Cull %1").arg(
            toQt(shownWords(variable.label) + " " + prettyName(variable.name)).trimmed()));
    for (const std::string& name : model->parameterNames())
        what->addItem(QObject::tr("Change %1 from then on").arg(toQt(prettyName(name))));
    auto* form = new QFormLayout(&dialog);
    form->addRow(what);
    form->addRow(amountLabel, amount);
    form->addRow(QObject::tr("At time"), when);
    form->addRow(okAndCancel(&dialog));
    const auto suggest = [&] {
        const bool culls = what->currentIndex() < n;
        amountLabel->setText(culls ? QObject::tr("Share in %") : QObject::tr("New value"));
        amount->setValue(culls ? 50 : session.parameter(what->currentIndex() - n));
    };
    what->setCurrentIndex(n - 1);
    suggest();
    when->setValue(edits::tidied(time, portrait->resolved.duration / 1000));
    amount->onEntry([&](double value) {
        if (what->currentIndex() < n && (value < 0 || value > 100))
            throw InputError(tr("A share lies from 0 to 100%."));
        amount->setValue(value);
    });
    when->onEntry([&](double value) {
        if (value < portrait->selectedStart()->initial.time)
            throw InputError(tr("The orbit has not started by then."));
        when->setValue(value);
    });
    QObject::connect(what, &QComboBox::currentIndexChanged, &dialog, suggest);
    session.holdCursor(true);
    const bool isAccepted = dialog.exec() == QDialog::Accepted;
    session.holdCursor(false);
    // Their handlers refer to what is about to go.
    for (NumberField* field : {amount, when})
        field->blockSignals(true);
    if (!isAccepted || model != session.model())
        return;
    edits::intervene(
        session, portrait->scene.selected, when->value(),
        [&](NamedIntervention& each) {
            if (const int index = what->currentIndex(); index < n)
                each.culled[model->variableNames()[index]] = amount->value() / 100;
            else
                each.set[model->parameterNames()[index - n]] = amount->value();
        },
        Session::Merge::Never, panel);
}

} // namespace ecophase
