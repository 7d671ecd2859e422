#include "ui/session/Mailbox.h"

#include <QCoreApplication>
#include <QPointer>

namespace ecophase {

void Mailbox::post(std::function<void()> result) {
    const std::scoped_lock lock(mutex_);
    results_.push_back(std::move(result));
    if (results_.size() == 1)
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void Mailbox::post(const std::function<void()>& result, const std::stop_token& stop) {
    post([result, stop] {
        if (!stop.stop_requested())
            result();
    });
}

void Mailbox::customEvent(QEvent* /*event*/) {
    std::vector<std::function<void()>> results;
    {
        const std::scoped_lock lock(mutex_);
        results.swap(results_);
    }
    const QPointer<QObject> alive(this);
    for (const std::function<void()>& result : results)
        if (alive)
            result();
}

} // namespace ecophase
