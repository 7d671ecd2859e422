#pragma once

#include "core/analysis/fitting/FitProblem.h"

#include <stop_token>

namespace ecophase {

/// A first guess that needs no orbit: the values for which the field best matches the slopes
/// between the rows of the data. The present values, unless every variable was observed.
std::vector<double> matchSlopes(const FitProblem& problem, const std::stop_token& stop);

} // namespace ecophase
