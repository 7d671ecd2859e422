#pragma once

#include "core/analysis/attractors/Measures.h"
#include "core/engine/Frame.h"

// Results as lines of plain text.
namespace ecophase {

std::string summaryOf(const Equilibrium& equilibrium);
/// The Jacobian, the eigenvalues and the eigenvectors.
std::string detailsOf(const Equilibrium& equilibrium);
std::string summaryOf(const StartOrbits& followed, bool isComplete);
std::string detailsOf(const StartOrbits& followed, bool isComplete);
std::string detailsOf(const Measures& found, const Model& model);
/// The cycles, basins and bifurcations that the scene asks for, or how far they are.
std::string studiesOf(const Frame& frame);
/// How far the selected orbit is from the data; empty if they are not compared.
std::string scoreOf(const Portrait& portrait);
/// Empty unless the values are the best fit.
std::string estimatesOf(const Frame& frame);
std::string fitWarningsOf(const Frame& frame);

} // namespace ecophase
