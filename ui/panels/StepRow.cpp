#include "ui/panels/StepRow.h"

#include "ui/editing/Sliders.h"
#include "ui/lesson/Display.h"
#include "ui/panels/MarkedSlider.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/Style.h"

#include <QGridLayout>

namespace ecophase {

StepRow::StepRow(Session& session) {
    auto* field = named("step", new NumberField(tr("Step")));
    auto* slider = new MarkedSlider;
    describe(slider, tr("Step of the methods"));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addWidget(plainLabel(tr("Step of the methods")), 0, 0);
    layout->addWidget(field, 0, 1);
    layout->addWidget(slider, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    hide();
    field->onEntry([&session](double step) {
        setSlider(session, stepSlider(session), step, Session::Merge::Never);
    });
    connect(slider, &QSlider::valueChanged, this, [&session](int position) {
        moveSlider(session, stepSlider(session), position, Session::Merge::Burst);
    });
    connect(&session, &Session::frameChanged, this, [this, &session, field, slider] {
        setVisible(session.scene().showsLayer("steps"));
        const Slider shown = sliderOf(session, stepSlider(session));
        field->setValue(shown.value);
        const QSignalBlocker quiet(slider);
        slider->setValue(shown.position);
    });
}

} // namespace ecophase
