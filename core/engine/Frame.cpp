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

Frame computeFrame(const ModelPointer& model, const Scene& scene, const Needs& needs,
                   Precision precision, const std::stop_token& stop) {
    Frame frame{Composer(precision).compose(model, scene, needs, Composer::Effort::Full, stop)};
    if (!frame.portrait)
        return frame;
    if (!frame.portrait->problem.empty())
        throw InputError(frame.portrait->problem);
    for (int index = 0; index < countOf(allStudies()) && !stop.stop_requested(); ++index) {
        const Study& study = *allStudies()[index];
        if (!needs.studies.contains(study.name))
            continue;
        StudyRequest request = study.request(frame.portrait->setup, scene);
        request.tolerance = precision.tolerance;
        frame.studies[index] = {.status = StudyState::Status::Done,
                                .result = std::make_shared<const StudyResult>(
                                    study.run(request, {precision.threads, stop, {}})),
                                .progress = 1};
    }
    return frame;
}

} // namespace ecophase
