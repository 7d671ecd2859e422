#include "ui/session/Mailbox.h"

#include <QCoreApplication>
#include <QPointer>

namespace ecophase {

void Mailbox::post(std::function<void()> letter) {
    const std::scoped_lock lock(mutex_);
    letters_.push_back(std::move(letter));
    if (letters_.size() == 1)
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void Mailbox::customEvent(QEvent* /*event*/) {
    std::vector<std::function<void()>> letters;
    {
        const std::scoped_lock lock(mutex_);
        letters.swap(letters_);
    }
    const QPointer<QObject> alive(this);
    for (const std::function<void()>& letter : letters)
        if (alive)
            letter();
}

} // namespace ecophase
