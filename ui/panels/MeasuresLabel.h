#pragma once

#include "core/engine/StudyRunner.h"
#include "ui/session/Mailbox.h"

#include <QLabel>

namespace ecophase {

/// The period, means, extremes and lags of the selected orbit. It measures by itself, so that no
/// frame of a drag waits for it or is painted again for it.
class MeasuresLabel : public QLabel {
public:
    MeasuresLabel();

    void follow(const Portrait& portrait);

private:
    void showState();

    ModelPointer model_;
    bool isPeriodic_ = false;
    bool wantsAny_ = false; ///< also the measures of an orbit that does not repeat
    Mailbox mailbox_;
    StudyRunner runner_;
};

} // namespace ecophase
