#include "ui/panels/StepRow.h"

#include "core/base/Errors.h"
#include "ui/editing/Edits.h"
#include "ui/editing/Sliders.h"
#include "ui/plots/layers/Steps.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/Style.h"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace ecophase {

StepRow::StepRow(Session& session, QWidget* parent) : QWidget(parent) {
    constexpr int positions = 300;
    auto* field = new NumberField(tr("Step"));
    auto* slider = new QSlider(Qt::Horizontal);
    field->setObjectName("step");
    slider->setRange(0, positions);
    describe(slider, tr("Step of the methods"));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addWidget(plainLabel(tr("Step of the methods")), 0, 0);
    layout->addWidget(field, 0, 1);
    layout->addWidget(slider, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    hide();
    const auto set = [&session](double step, Session::Merge merge) {
        session.edit(
            tr("Change the step"), [step](Scene& scene) { scene.step = step; }, merge);
    };
    field->onEntry([set](double step) {
        if (step <= 0)
            throw InputError(tr("The step must be above 0.").toStdString());
        set(step, Session::Merge::Never);
    });
    connect(slider, &QSlider::valueChanged, this, [set, &session](int position) {
        const double step = stepRange(session).fromUnit(1.0 * position / positions);
        set(edits::tidied(step, step / 10), Session::Merge::Burst);
    });
    connect(&session.engine(), &LiveEngine::frameChanged, this, [this, &session, field, slider] {
        const Portrait* portrait = session.portrait();
        setVisible(portrait != nullptr && portrait->scene.showsLayer("steps"));
        if (isHidden() || portrait == nullptr)
            return;
        const double step = stepOf(session.scene(), portrait->resolved.duration);
        field->setValue(step);
        const QSignalBlocker quiet(slider);
        if (!slider->isSliderDown() && !slider->hasFocus())
            slider->setValue(positionOfValue(stepRange(session), step, positions));
    });
}

} // namespace ecophase
