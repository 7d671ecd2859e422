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

bool followPortrait(const Study& study, const Portrait& portrait, const Needs& needs,
                    std::optional<StudyRequest>& request, StudyState& state) {
    std::optional<StudyRequest> wanted;
    std::string problem;
    try {
        if (portrait.problem.empty() && needs.studies.contains(study.name))
            wanted = study.request(portrait.resolved, portrait.scene);
    } catch (const InputError& error) {
        problem = error.what();
    }
    if (wanted && wanted == request)
        return false;
    // An old result may linger, marked as stale, only where it still lines up with the axes.
    const bool linesUp = wanted && request && wanted->linesUpWith(*request);
    state = {wanted            ? StudyState::Status::Running
             : problem.empty() ? StudyState::Status::Absent
                               : StudyState::Status::Failed,
             linesUp ? state.result : nullptr, linesUp, 0, problem};
    request = std::move(wanted);
    return true;
}

Frame computeFrame(const ModelPointer& model, const Scene& scene, const Needs& needs,
                   Precision precision, const std::stop_token& stop) {
    return FrameSequence(precision).next(model, scene, needs, stop);
}

Frame FrameSequence::next(const ModelPointer& model, const Scene& scene, const Needs& needs,
                          const std::stop_token& stop) {
    Frame frame{composer_.compose(model, scene, needs, Composer::Effort::Full, stop)};
    if (!frame.portrait)
        return frame;
    if (!frame.portrait->problem.empty())
        throw InputError(frame.portrait->problem);
    for (int index = 0; index < countOf(allStudies()) && !stop.stop_requested(); ++index) {
        const Study& study = *allStudies()[index];
        if (!needs.studies.contains(study.name))
            continue;
        StudyRequest request = study.request(frame.portrait->resolved, scene);
        request.tolerance = precision_.tolerance;
        auto& [last, result] = studied_[index];
        if (!result || last != request)
            result = std::make_shared<const StudyResult>(
                study.run(request, {precision_.threads, stop, {}}));
        last = stop.stop_requested() ? StudyRequest{} : request;
        frame.studies[index] = {
            .status = StudyState::Status::Done, .result = result, .progress = 1};
    }
    panels_.resize(scene.panels.size(), FrameSequence(precision_));
    for (int k = 0; k < countOf(scene.panels); ++k)
        frame.panels.push_back(scene.panels[k].isPlain()
                                   ? Frame{}
                                   : panels_[k].next(model, scene.inPanel(k), needs, stop));
    return frame;
}

} // namespace ecophase
