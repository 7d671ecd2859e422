#include "core/engine/StudyRunner.h"

namespace ecophase {

StudyRunner::StudyRunner(const Study& study, WorkerPool& workers, Precision precision,
                         Delivery delivery, std::function<void()> onResult)
    : study_(study), workers_(workers), precision_(precision), delivery_(delivery),
      onResult_(std::move(onResult)), worker_(workers.makeWorker(Worker::Priority::Background)) {}

void StudyRunner::follow(const Portrait* portrait) {
    std::optional<StudyRequest> wanted;
    StudyState next;
    try {
        if (portrait != nullptr && portrait->problem.empty()) {
            wanted = study_.request(portrait->resolved, portrait->scene);
            wanted->tolerance = precision_.tolerance;
        }
    } catch (const InputError& error) {
        next = {
            .status = Status::Failed, .problem = error.what(), .error = std::current_exception()};
    }
    if (wanted && wanted == request_)
        return;
    // An old result may linger, marked as stale, only where it still lines up with the axes.
    if (wanted && request_ && wanted->linesUpWith(*request_))
        next = {.result = state_.result, .isStale = true};
    state_ = std::move(next);
    request_ = std::move(wanted);
    if (request_)
        start();
    else
        worker_->cancel();
}

void StudyRunner::start() {
    state_.status = Status::Running;
    const auto publish = [this, run = ++runsStarted_](const StudyState& state) {
        workers_.post([this, run, state] {
            if (run != runsStarted_ || state_.status != Status::Running)
                return;
            state_ = state;
            onResult_();
        });
    };
    worker_->submit([this, publish, request = *request_](const std::stop_token& stop) {
        const auto report = [&](StudyResult result, double share) {
            if (!stop.stop_requested())
                publish({.status = share < 1 ? Status::Running : Status::Done,
                         .result = std::make_shared<const StudyResult>(std::move(result)),
                         .progress = share});
        };
        Job<StudyResult> job{precision_.threads, stop, {}};
        // Only what the study returns is final, whatever share it has reported.
        constexpr double nearlyDone = 0.99;
        if (delivery_ == Delivery::Live)
            job.onProgress = [&](const StudyResult& partial, double share) {
                report(partial, std::min(share, nearlyDone));
            };
        try {
            report(study_.run(request, job), 1);
        } catch (const std::exception& error) {
            publish({.status = Status::Failed,
                     .problem = error.what(),
                     .error = std::current_exception()});
        }
    });
}

void StudyRunner::cancel() {
    if (state_.status != Status::Running)
        return;
    worker_->cancel();
    state_ = {.status = Status::Cancelled,
              .result = state_.isStale ? nullptr : state_.result,
              .progress = state_.progress};
}

void StudyRunner::resume() {
    if (state_.status == Status::Cancelled)
        start();
}

} // namespace ecophase
