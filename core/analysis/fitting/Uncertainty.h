#pragma once

#include "core/analysis/fitting/FitProblem.h"
#include "core/base/Range.h"

#include <stop_token>

namespace ecophase {

/// What the data say about the present values of a problem's unknowns, from the model linearised
/// there, for independent errors of one size.
struct Uncertainty {
    struct Estimate {
        std::string name;
        double value = 0;
        double error = 0; ///< standard; NaN, like the interval, where the data do not give one
        Range interval;   ///< 95%
    };
    /// 95% limits of the curve of one matched quantity, at `times`.
    struct Band {
        std::vector<double> low;
        std::vector<double> high;
    };

    /// If false, a better fit lies nearby, and the errors and bands mean nothing.
    bool isAtOptimum = false;
    std::vector<Estimate> estimates;
    double sumOfSquares = 0;
    int degreesOfFreedom = 0;
    std::vector<std::string> warnings;
    std::vector<double> times;
    std::vector<Band> bands;
};

/// Throws InputError as `fitToData` does.
Uncertainty uncertaintyOf(const FitProblem& problem, const std::stop_token& stop = {});

} // namespace ecophase
