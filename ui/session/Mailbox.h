#pragma once

#include <QObject>

#include <functional>
#include <mutex>
#include <vector>

namespace ecophase {

/// Carries work from any thread to the thread that made it, in order. Declare it before the
/// workers that post to it, so that it outlives them.
class Mailbox : public QObject {
public:
    void post(std::function<void()> letter);

private:
    void customEvent(QEvent* event) override;

    std::mutex mutex_;
    std::vector<std::function<void()>> letters_;
};

} // namespace ecophase
