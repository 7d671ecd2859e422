#include "core/engine/LatestWorker.h"

#include <utility>

#ifdef __linux__
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace ecophase {

constexpr std::chrono::milliseconds quickGrace{250};
[[maybe_unused]] constexpr int backgroundNiceness = 15;

LatestWorker::~LatestWorker() {
    {
        const std::scoped_lock lock(mutex_);
        isClosing_ = true;
        running_.request_stop();
    }
    wake_.notify_one();
    if (thread_.joinable())
        thread_.join();
}

void LatestWorker::submit(Task task, Length length) {
    {
        const std::scoped_lock lock(mutex_);
        waiting_ = std::move(task);
        waitingGrace_ = length == Length::Quick ? quickGrace : std::chrono::milliseconds(0);
        if (std::chrono::steady_clock::now() >= protectedUntil_)
            running_.request_stop();
        if (!thread_.joinable())
            thread_ = std::thread([this] { run(); });
    }
    wake_.notify_one();
}

void LatestWorker::cancel() {
    const std::scoped_lock lock(mutex_);
    waiting_ = nullptr;
    running_.request_stop();
}

bool LatestWorker::isBusy() const {
    const std::scoped_lock lock(mutex_);
    return isRunning_ || waiting_;
}

void LatestWorker::run() {
#ifdef __linux__
    // Threads that this one starts inherit it. Failing to be nice does no harm.
    if (priority_ == Priority::Background)
        setpriority(PRIO_PROCESS, gettid(), backgroundNiceness);
#endif
    std::unique_lock lock(mutex_);
    while (true) {
        wake_.wait(lock, [this] { return isClosing_ || waiting_; });
        if (isClosing_)
            return;
        const Task task = std::exchange(waiting_, nullptr);
        running_ = std::stop_source();
        const std::stop_token stop = running_.get_token();
        protectedUntil_ = std::chrono::steady_clock::now() + waitingGrace_;
        isRunning_ = true;
        lock.unlock();
        task(stop);
        lock.lock();
        isRunning_ = false;
    }
}

} // namespace ecophase
