#pragma once

#include "core/analysis/fitting/FitProblem.h"
#include "core/analysis/fitting/Samples.h"
#include "core/base/Job.h"

namespace ecophase {

struct Fit {
    std::vector<double> values; ///< of the unknowns
    double sumOfSquares = 0;
};

/// The values with the least sum of squares that is found within a budget. See docs/methods.md.
/// Throws InputError if there is nothing to fit or too little to fit it to, and Failure if no orbit
/// reaches all the data.
Fit fitToData(const FitProblem& problem, const Job<Fit>& job = {});

/// The samples of a problem that can be fitted. Throws InputError for any other.
std::vector<Sample> checkedSamples(const FitProblem& problem);

/// A first guess that needs no orbit: the values for which the field best matches the slopes
/// between the rows of the data. The present values, unless every variable was observed.
std::vector<double> matchSlopes(const FitProblem& problem, const std::stop_token& stop);

} // namespace ecophase
