#pragma once

#include "ui/session/Session.h"

#include <QWidget>

namespace ecophase {

/// Asks what to do to the selected orbit at `time`: cull a population, or change a parameter.
void askForIntervention(Session& session, QWidget* parent, double time, int panel = 0);

} // namespace ecophase
