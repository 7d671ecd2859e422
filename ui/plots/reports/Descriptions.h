#pragma once

#include "core/engine/Frame.h"

// Results as lines of plain text.
namespace ecophase {

std::string summaryOf(const Equilibrium& equilibrium);
/// The Jacobian, the eigenvalues and the eigenvectors.
std::string detailsOf(const Equilibrium& equilibrium, bool isDelayed);
std::string detailsOf(const StartOrbits& followed, bool isComplete);
/// The cycles, basins and bifurcations that the scene asks for, or how far they are.
std::string studiesOf(const Frame& frame);

} // namespace ecophase
