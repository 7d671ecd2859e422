#include "core/engine/Engine.h"

namespace ecophase {

void Engine::request(const ModelPointer& model, const Scene& scene) {
    if (model != model_)
        portraitWorker_.cancel();
    model_ = model;
    scene_ = scene;
    ++requested_;
    compose(Composer::Effort::Quick);
}

void Engine::compose(Composer::Effort effort) {
    const LatestWorker::Duration grace(effort == Composer::Effort::Quick ? 250 : 0);
    portraitWorker_.submit(
        [this, model = model_, scene = scene_, generation = requested_,
         effort](const std::stop_token& stop) {
            if (PortraitPointer portrait = composer_.compose(model, scene, effort, stop))
                mailbox_.post([this, generation, portrait = std::move(portrait)] {
                    receive(generation, portrait);
                });
        },
        grace);
}

void Engine::receive(int generation, PortraitPointer portrait) {
    if (portrait->setup.system.model != model_)
        return;
    shown_ = generation;
    frame_.portrait = std::move(portrait);
    if (shown_ == requested_ && !frame_.portrait->isComplete)
        compose(Composer::Effort::Full);
    for (int index = 0; index < studyCount; ++index)
        updateStudy(index);
    Q_EMIT frameChanged();
}

void Engine::updateStudy(int index) {
    const Portrait& portrait = *frame_.portrait;
    Desk& desk = desks_[index];
    Finding& finding = frame_.findings[index];
    std::optional<StudyRequest> wanted;
    std::string problem;
    try {
        if (portrait.problem.empty() && isShown(static_cast<Study>(index), portrait.scene))
            wanted = requestFor(static_cast<Study>(index), portrait.setup, portrait.scene);
    } catch (const InputError& error) {
        problem = error.what();
    }
    if (wanted && wanted == desk.request)
        return;
    // An old result may linger, marked as stale, only where it still lines up with the axes.
    const bool linesUp =
        wanted && desk.request && wanted->system.model == desk.request->system.model &&
        wanted->plane == desk.request->plane && wanted->sweeps == desk.request->sweeps;
    finding = {wanted            ? Finding::Status::Running
               : problem.empty() ? Finding::Status::Absent
                                 : Finding::Status::Failed,
               linesUp ? finding.result : nullptr, linesUp, 0, problem};
    desk.request = wanted;
    ++desk.generation;
    if (wanted)
        startStudy(index, *wanted);
    else
        desk.worker.cancel();
}

void Engine::startStudy(int index, const StudyRequest& request) {
    const auto publish = [this, index, generation = desks_[index].generation](Finding finding) {
        mailbox_.post([this, index, generation, finding = std::move(finding)] {
            if (generation != desks_[index].generation)
                return;
            frame_.findings[index] = finding;
            Q_EMIT frameChanged();
        });
    };
    desks_[index].worker.submit([publish, request](const std::stop_token& stop) {
        const auto report = [&](StudyResult result, double share) {
            if (!stop.stop_requested())
                publish({share < 1 ? Finding::Status::Running : Finding::Status::Done,
                         std::make_shared<const StudyResult>(std::move(result)),
                         false,
                         share,
                         {}});
        };
        try {
            report(runStudy(request, defaultTolerance, {0, stop, report}), 1);
        } catch (const std::exception& error) {
            publish({Finding::Status::Failed, nullptr, false, 0, error.what()});
        }
    });
}

void Engine::cancelStudies() {
    for (int index = 0; index < studyCount; ++index) {
        Finding& finding = frame_.findings[index];
        if (finding.status != Finding::Status::Running)
            continue;
        ++desks_[index].generation;
        desks_[index].worker.cancel();
        finding = {Finding::Status::Cancelled,
                   finding.isStale ? nullptr : finding.result,
                   false,
                   finding.progress,
                   {}};
    }
    Q_EMIT frameChanged();
}

void Engine::resumeStudies() {
    for (int index = 0; index < studyCount; ++index) {
        const std::optional<StudyRequest>& request = desks_[index].request;
        if (frame_.findings[index].status == Finding::Status::Cancelled && request) {
            frame_.findings[index].status = Finding::Status::Running;
            startStudy(index, *request);
        }
    }
    Q_EMIT frameChanged();
}

bool Engine::isCurrent() const {
    return frame_.portrait && shown_ == requested_ && frame_.portrait->isComplete;
}

bool Engine::isIdle() const {
    return isCurrent() &&
           std::ranges::count(frame_.findings, Finding::Status::Running, &Finding::status) == 0;
}

bool Engine::isStudying() const {
    return std::ranges::any_of(desks_, [](const Desk& desk) { return desk.worker.isBusy(); });
}

} // namespace ecophase
