#pragma once

#include <functional>
#include <memory>
#include <stop_token>
#include <vector>

namespace ecophase {

/// Runs only the newest task that it has been given. Tasks must not throw.
class Worker {
public:
    using Task = std::function<void(const std::stop_token&)>;
    enum class Priority { Normal, Background };
    enum class Length {
        /// It may finish though a newer task waits. Otherwise a drag would never show a frame.
        Quick,
        Long,
    };

    virtual ~Worker() = default;
    /// Replaces any task that is waiting, and stops a long one that is running.
    virtual void submit(Task task, Length length = Length::Long) = 0;
    virtual void cancel() = 0;
    [[nodiscard]] virtual bool isBusy() const = 0;
};

/// Where tasks run: on threads in the window, and on the caller's own elsewhere.
class WorkerPool {
public:
    virtual ~WorkerPool() = default;
    virtual std::unique_ptr<Worker> makeWorker(Worker::Priority priority) = 0;
    /// Called by a task, to have `result` run on the thread that owns the pool.
    virtual void post(std::function<void()> result) = 0;
};

/// Tasks wait until `run` is called, so no thread is needed.
class DeferredPool : public WorkerPool {
public:
    std::unique_ptr<Worker> makeWorker(Worker::Priority priority) override;
    void post(std::function<void()> result) override { result(); }

    /// Runs every task up to the length `longest`, also those that the first ones submit.
    void run(Worker::Length longest, const std::stop_token& stop = {});

private:
    struct Slot {
        Worker::Task task;
        Worker::Length length = Worker::Length::Long;
    };
    class DeferredWorker;

    std::vector<std::shared_ptr<Slot>> slots_;
};

} // namespace ecophase
