#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace ecophase {

/// A thread that runs only the newest task that it has been given. Tasks must not throw.
class LatestWorker {
public:
    using Task = std::function<void(const std::stop_token&)>;
    using Duration = std::chrono::milliseconds;
    enum class Priority { Normal, Background };

    explicit LatestWorker(Priority priority = Priority::Normal) : priority_(priority) {}
    LatestWorker(const LatestWorker&) = delete;
    LatestWorker& operator=(const LatestWorker&) = delete;
    /// Stops the running task and waits for it.
    ~LatestWorker();

    /// Replaces any task that is waiting, and stops the running one unless that is still within
    /// its own `grace`. Without a grace, a stream of requests would never see one finish.
    void submit(Task task, Duration grace = Duration(0));
    void cancel();
    [[nodiscard]] bool isBusy() const;

private:
    void run();

    [[maybe_unused]] Priority priority_;
    mutable std::mutex mutex_;
    std::condition_variable wake_;
    Task waiting_;
    Duration waitingGrace_{};
    std::stop_source running_;
    std::chrono::steady_clock::time_point protectedUntil_;
    bool isRunning_ = false;
    bool isClosing_ = false;
    std::thread thread_;
};

} // namespace ecophase
