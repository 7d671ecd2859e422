#pragma once

#include "core/engine/StudyRunner.h"

#include <deque>

namespace ecophase {

/// Turns scenes into frames on the workers of a pool. The newest request wins, and its frame comes
/// last. Whatever is unchanged since the last request is not computed again.
class Scheduler {
public:
    /// `onFrame` is called whenever the frame has changed.
    Scheduler(WorkerPool& workers, Precision precision, Delivery delivery,
              std::function<void()> onFrame);

    void request(const ModelPointer& model, const Scene& scene, const Needs& needs);
    /// Stops the studies until their inputs change or they are resumed.
    void cancelStudies();
    void resumeStudies();

    /// Its portrait is null before the first has arrived.
    [[nodiscard]] const Frame& frame() const { return frame_; }
    /// Whether the portrait is that of the last request, and whole.
    [[nodiscard]] bool isCurrent() const;
    /// Whether the studies have ended too.
    [[nodiscard]] bool isIdle() const;
    /// Whether a study's worker is still busy, if only to wind down.
    [[nodiscard]] bool isStudying() const;
    /// Counts the studies and sets of long orbits that were begun. While it stays the same, the
    /// work that is under way is still wanted.
    [[nodiscard]] int longJobsStarted() const;

private:
    struct OrbitInputs {
        System system;
        std::vector<InitialCondition> initialConditions;
        double duration = 0;
        std::vector<Ghost> ghosts;
        bool operator==(const OrbitInputs&) const = default;
    };

    void compose(Composer::Effort effort);
    void receive(int generation, PortraitPointer portrait, const Needs& needs);
    void requestPanels();
    void publish();
    /// Stops all work and forgets the frame.
    void rest();

    WorkerPool& workers_;
    Precision precision_;
    Delivery delivery_;
    std::function<void()> onFrame_;
    ModelPointer model_;
    Scene scene_;
    Needs needs_;
    int requested_ = 0;
    int shown_ = 0;
    Frame frame_;
    OrbitInputs unfinished_; ///< of the orbits that the portrait has cut short
    int longOrbitJobs_ = 0;
    Composer composer_; ///< only the portrait worker touches it
    std::unique_ptr<Worker> portraitWorker_;
    std::deque<StudyRunner> studies_;
    /// They are kept while they rest, since a result for one may still be on its way.
    std::vector<std::unique_ptr<Scheduler>> panels_;
};

/// Whole frames, one after another, on the calling thread. With `precision.threads` at 1, or where
/// no thread can be started, on that thread alone.
class BlockingScheduler {
public:
    explicit BlockingScheduler(Precision precision)
        : scheduler_(workers_, precision, Delivery::Final, [] {}) {}
    /// Throws what keeps the portrait or a study from being made. After a stop, parts are missing.
    const Frame& frameOf(const ModelPointer& model, const Scene& scene, const Needs& needs,
                         const std::stop_token& stop);

private:
    DeferredPool workers_;
    Scheduler scheduler_;
};

} // namespace ecophase
