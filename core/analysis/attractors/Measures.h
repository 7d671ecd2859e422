#pragma once

#include "core/base/Range.h"
#include "core/orbit/Orbit.h"

namespace ecophase {

/// What a naturalist would read off one orbit. Each list has a value for each variable.
struct Measures {
    std::optional<double> period;
    /// What was measured: one period from a peak, or else the whole span. A period lies beyond the
    /// span if the orbit takes longer to settle.
    Range time;
    State mean;
    State low;
    State high;
    State lag;            ///< from the peak of the first variable that has one; NaN without a peak
    double firstPeak = 0; ///< the time of that peak
    std::string note;     ///< why the orbit ended early, if it did
};

/// Follows an orbit, beyond its span if need be, until it repeats itself or `stepBudget` is spent.
Measures measureOrbit(const System& system, const State& start, OrbitOptions options,
                      const std::stop_token& stop = {});

} // namespace ecophase
