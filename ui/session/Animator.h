#pragma once

#include "ui/session/Session.h"

#include <QElapsedTimer>
#include <QTimer>

namespace ecophase {

/// Everything that moves by itself: the time cursor, one slider, and the particles' clock.
class Animator : public QObject {
    Q_OBJECT

public:
    explicit Animator(Session& session);

    [[nodiscard]] bool isPlayingTime() const { return playsTime_; }
    [[nodiscard]] int playingParameter() const { return parameter_; }
    [[nodiscard]] double clock() const { return clock_; }

    void playTime(bool on);
    /// Sweeps a slider to and fro; -1 stops it. The whole sweep is one step of undo.
    void playParameter(int index);
    void stop();
    /// Moves everything on by `seconds`.
    void advance(double seconds);

Q_SIGNALS:
    void stateChanged();
    void clockTicked();

private:
    void updateTimer();

    Session& session_;
    QTimer timer_;
    QElapsedTimer sinceTick_;
    bool playsTime_ = false;
    bool isEditing_ = false;
    int parameter_ = -1;
    double sweep_ = 0; ///< from 0 to 2: there and back
    double clock_ = 0;
};

} // namespace ecophase
