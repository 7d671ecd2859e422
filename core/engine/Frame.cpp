#include "core/engine/Frame.h"

namespace ecophase {

std::string statusOf(const StudyState& state) {
    switch (state.status) {
    case StudyState::Status::Running:
        return state.isStale ? tr("Updating…") : state.result ? tr("Refining…") : tr("Computing…");
    case StudyState::Status::Cancelled: return tr("Stopped before it was complete.");
    default: return state.problem;
    }
}

bool Frame::hasStudy(StudyState::Status status) const {
    return std::ranges::count(studies, status, &StudyState::status) > 0 ||
           std::ranges::any_of(panels, [&](const Frame& panel) { return panel.hasStudy(status); });
}

} // namespace ecophase
