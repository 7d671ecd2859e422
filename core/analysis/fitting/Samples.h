#pragma once

#include "core/base/Observations.h"
#include "core/orbit/OrbitReader.h"

namespace ecophase {

/// One observed value.
struct Sample {
    double time = 0;
    int match = 0; ///< which of the comparison's
    double value = 0;
};

/// In the order of time from `from` on, without values that are missing or lack a needed logarithm.
std::vector<Sample> samplesOf(const Comparison& comparison, double from);

/// What `orbit` has at each sample, after any jump there; NaN where it does not reach.
std::vector<double> valuesAt(const std::vector<Sample>& samples, const Orbit& orbit,
                             OrbitReader& reader);

/// Observed less modelled, in the sense of `errors`.
double residualOf(double observed, double modelled, Errors errors);

/// How far an orbit is from the data.
struct Misfit {
    std::vector<Sample> residuals;
    double sumOfSquares = 0;
    int unreached = 0; ///< samples at times that the orbit does not cover
};

Misfit misfitOf(const System& system, const Orbit& orbit, const Comparison& comparison);

} // namespace ecophase
