#include "ui/panels/MeasuresLabel.h"

#include "core/analysis/attractors/Measures.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/reports/Descriptions.h"

namespace ecophase {

MeasuresLabel::MeasuresLabel()
    : runner_(studyNamed("measures"), mailbox_, {.threads = 1}, Delivery::Final,
              [this] { showState(); }) {
    setObjectName("measures");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setMinimumWidth(40);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
}

void MeasuresLabel::follow(const Portrait& portrait) {
    const StartOrbits* selected = portrait.selectedStart();
    const bool applies = selected != nullptr && !selected->legs.empty() &&
                         selected->initial.direction != Direction::Backward &&
                         selected->initial.lastSwitch == 0;
    model_ = portrait.resolved.system.model;
    wantsAny_ = portrait.scene.showsLayer("measures");
    runner_.follow(applies ? &portrait : nullptr);
    showState();
}

void MeasuresLabel::showState() {
    const StudyState& state = runner_.state();
    // Greyed, until it is true again.
    setEnabled(state.status != StudyState::Status::Running);
    if (isEnabled()) {
        const auto* found = std::any_cast<Measures>(state.result.get());
        isPeriodic_ = found != nullptr && found->period;
        setText(toQt(found != nullptr ? detailsOf(*found, *model_) : state.problem));
    }
    setVisible(state.status != StudyState::Status::Absent && (isPeriodic_ || wantsAny_));
}

} // namespace ecophase
