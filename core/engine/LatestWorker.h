#pragma once

#include "core/engine/WorkerPool.h"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace ecophase {

/// A worker with a thread of its own, which starts with the first task. The next task or `cancel`
/// stops a task's token even after its end, so a result that arrives late can ask it.
class LatestWorker final : public Worker {
public:
    explicit LatestWorker(Priority priority = Priority::Normal) : priority_(priority) {}
    /// Stops the running task and waits for it.
    ~LatestWorker() override;

    void submit(Task task, Length length = Length::Long) override;
    void cancel() override;
    [[nodiscard]] bool isBusy() const override;

private:
    void run();

    [[maybe_unused]] Priority priority_;
    mutable std::mutex mutex_;
    std::condition_variable wake_;
    Task waiting_;
    std::chrono::milliseconds waitingGrace_{}; ///< for which no newer task stops it
    std::stop_source running_;
    std::chrono::steady_clock::time_point protectedUntil_;
    bool isRunning_ = false;
    bool isClosing_ = false;
    std::thread thread_;
};

} // namespace ecophase
