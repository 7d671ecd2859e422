#include "core/base/Parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>

namespace ecophase {
namespace {

/// The workers of one thread. They wait between jobs, since a new thread can take milliseconds to
/// reach an idle processor; and they inherit that thread's priority.
class WorkerPool : public std::enable_shared_from_this<WorkerPool> {
public:
    /// The workers end by themselves. Joining them as a thread exits would deadlock on Windows.
    void close() {
        {
            const std::scoped_lock lock(mutex_);
            isClosing_ = true;
        }
        hasJob_.notify_all();
    }

    /// Runs `job` here, and on as many of `workers` threads as come in time to join it.
    void run(const std::function<void()>& job, int workers) {
        if (workers <= 0 || job_ != nullptr) {
            job();
            return;
        }
        startWorkers(workers);
        std::unique_lock lock(mutex_);
        job_ = &job;
        vacancies_ = workers;
        lock.unlock();
        hasJob_.notify_all();
        job();
        lock.lock();
        vacancies_ = 0;
        isDone_.wait(lock, [this] { return working_ == 0; });
        job_ = nullptr;
    }

private:
    void startWorkers(int workers) {
        try {
            for (; started_ < workers; ++started_)
                std::thread([pool = shared_from_this()] { pool->serve(); }).detach();
        } catch (const std::system_error&) { // NOLINT(bugprone-empty-catch)
            // The threads that did start share the work.
        }
    }

    void serve() {
        std::unique_lock lock(mutex_);
        while (true) {
            hasJob_.wait(lock, [this] { return isClosing_ || vacancies_ > 0; });
            if (isClosing_)
                return;
            --vacancies_;
            ++working_;
            lock.unlock();
            (*job_)();
            lock.lock();
            if (--working_ == 0)
                isDone_.notify_one();
        }
    }

    std::mutex mutex_;
    std::condition_variable hasJob_;
    std::condition_variable isDone_;
    const std::function<void()>* job_ = nullptr;
    int vacancies_ = 0;
    int working_ = 0;
    bool isClosing_ = false;
    int started_ = 0;
};

struct PoolOwner {
    std::shared_ptr<WorkerPool> pool = std::make_shared<WorkerPool>();

    ~PoolOwner() { pool->close(); }
};

} // namespace

void forEachInParallel(int count, int threads, const std::function<void(int)>& work,
                       const std::stop_token& stop) {
    static const int processors = static_cast<int>(std::thread::hardware_concurrency());
    thread_local const PoolOwner owner;
    std::atomic<int> next = 0;
    std::mutex mutex;
    std::exception_ptr failure;
    const auto run = [&] {
        try {
            for (int index = next++; index < count && !stop.stop_requested(); index = next++)
                work(index);
        } catch (...) {
            const std::scoped_lock lock(mutex);
            failure = failure ? failure : std::current_exception();
            next = count;
        }
    };
    owner.pool->run(run, std::min(threads > 0 ? threads : processors, count) - 1);
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace ecophase
