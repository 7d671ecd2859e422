#pragma once

#include "core/numerics/Linear.h"

#include <functional>

namespace ecophase {

/// Residuals as a function of some unknowns.
struct SquaresProblem {
    int residualCount = 0;
    /// These return false to end the search.
    std::function<bool(const std::vector<double>& at, std::vector<double>& residuals)> residuals;
    std::function<bool(const std::vector<double>& at, Matrix& slopes)> slopes;
};

/// Eigen's Levenberg–Marquardt method, from 0, for unknowns whose natural unit is 1. It ends when
/// the sum of squares changes by less than the share `precision`.
std::vector<double> minimiseSquares(const SquaresProblem& problem, int unknownCount,
                                    double precision, int mostTrials);

/// The half width of a 95% interval in standard errors, by Student's t.
double intervalFactor(int degreesOfFreedom);

} // namespace ecophase
