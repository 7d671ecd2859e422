#pragma once

#include "ui/session/Session.h"

#include <QWidget>

namespace ecophase {

/// The slider for the step of Euler's, Heun's and the Runge–Kutta method. It shows while they do.
class StepRow : public QWidget {
    Q_OBJECT

public:
    explicit StepRow(Session& session);
};

} // namespace ecophase
