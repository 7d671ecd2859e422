#include "ui/session/Animator.h"

#include "ui/editing/Edits.h"

#include <QScopedValueRollback>

namespace ecophase {

Animator::Animator(Session& session) : session_(session) {
    timer_.setInterval(16);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this,
            [this] { advance(std::min(0.1, 1e-3 * static_cast<double>(sinceTick_.restart()))); });
    connect(&session, &Session::modelChanged, this, &Animator::stop);
    connect(&session, &Session::changed, this, &Animator::updateTimer);
    // Any other edit, or an undo, would be overwritten by the next tick.
    connect(&session.history(), &QUndoStack::indexChanged, this, [this] {
        if (!isEditing_ && parameter_ >= 0)
            playParameter(-1);
    });
}

void Animator::updateTimer() {
    const bool moves = playsTime_ || parameter_ >= 0 || session_.scene().showsLayer("particles");
    if (moves && !timer_.isActive()) {
        sinceTick_.start();
        timer_.start();
    } else if (!moves) {
        timer_.stop();
    }
}

void Animator::playTime(bool on) {
    playsTime_ = on;
    updateTimer();
    Q_EMIT stateChanged();
}

void Animator::playParameter(int index) {
    parameter_ = index;
    session_.endGesture();
    if (index >= 0)
        sweep_ = std::fmin(std::fmax(sliderRange(*session_.model(), session_.scene(), index)
                                         .toUnit(session_.parameter(index)),
                                     0),
                           1);
    updateTimer();
    Q_EMIT stateChanged();
}

void Animator::stop() {
    playParameter(-1);
    playTime(false);
}

void Animator::advance(double seconds) {
    constexpr double secondsForASweep = 8;
    clock_ += seconds;
    if (playsTime_)
        edits::advanceCursor(session_, seconds);
    if (parameter_ >= 0) {
        sweep_ = std::fmod(sweep_ + seconds / secondsForASweep, 2);
        const Range range = sliderRange(*session_.model(), session_.scene(), parameter_);
        const double value = range.fromUnit(1 - std::abs(1 - sweep_));
        const QScopedValueRollback editing(isEditing_, true);
        edits::setParameter(
            session_, parameter_,
            std::clamp(edits::tidied(value, 1e-3 * range.slope(value)), range.low, range.high),
            Session::Merge::Gesture);
    } else if (!playsTime_) {
        Q_EMIT clockTicked();
    }
}

} // namespace ecophase
