#pragma once

#include "core/engine/Frame.h"
#include "core/engine/WorkerPool.h"

namespace ecophase {

enum class Delivery {
    Live,  ///< a quick picture first, and better ones as the work gets on
    Final, ///< only finished results
};

/// Keeps one study in step with a series of portraits. It runs again only when its request changes.
class StudyRunner {
public:
    /// `onResult` is called when the study has changed its state by itself.
    StudyRunner(const Study& study, WorkerPool& workers, Precision precision, Delivery delivery,
                std::function<void()> onResult);

    /// Null where the study is not needed.
    void follow(const Portrait* portrait);
    void cancel();
    void resume();

    [[nodiscard]] const StudyState& state() const { return state_; }
    [[nodiscard]] bool isBusy() const { return worker_->isBusy(); }
    [[nodiscard]] int runsStarted() const { return runsStarted_; }

private:
    using Status = StudyState::Status;

    void start();

    const Study& study_;
    WorkerPool& workers_;
    Precision precision_;
    Delivery delivery_;
    std::function<void()> onResult_;
    std::optional<StudyRequest> request_;
    StudyState state_;
    int runsStarted_ = 0;
    std::unique_ptr<Worker> worker_;
};

} // namespace ecophase
