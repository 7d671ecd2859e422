#pragma once

#include "core/engine/Frame.h"

#include <QString>

// Results as lines of plain text.
namespace ecophase {

QString summaryOf(const Equilibrium& equilibrium);
/// The Jacobian, the eigenvalues and the eigenvectors.
QString detailsOf(const Equilibrium& equilibrium, bool isDelayed);
QString detailsOf(const StartOrbits& followed, bool isComplete);
/// The cycles, basins and bifurcations that the scene asks for, or how far they are.
QString studiesOf(const Frame& frame);

} // namespace ecophase
