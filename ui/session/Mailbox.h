#pragma once

#include "core/engine/LatestWorker.h"

#include <QObject>

namespace ecophase {

/// Carries work from any thread to the thread that made it, in order. Declare it before the
/// workers that post to it, so that it outlives them.
class Mailbox : public QObject, public WorkerPool {
public:
    std::unique_ptr<Worker> makeWorker(Worker::Priority priority) override {
        return std::make_unique<LatestWorker>(priority);
    }
    void post(std::function<void()> result) override;
    /// It is dropped if `stop` is requested before it arrives.
    void post(const std::function<void()>& result, const std::stop_token& stop);

private:
    void customEvent(QEvent* event) override;

    std::mutex mutex_;
    std::vector<std::function<void()>> results_;
};

} // namespace ecophase
