#pragma once

#include "core/orbit/Orbit.h"

namespace ecophase {

/// The mean rates at which orbits beside one part from it.
struct Exponents {
    std::vector<double> values; ///< the largest first
    /// Standard errors, from the spread between 16 stretches of the orbit, and never less than the
    /// drift between its halves.
    std::vector<double> errors;
    double time = 0;            ///< over which they are averaged
    double largestInHalves = 0; ///< the largest exponent in the half of that time where it is less
    std::string note;
};

/// The `count` largest, along `orbit` after the share `transient` of it. A frame of deviations is
/// carried by the exact Jacobian and kept orthonormal; with delays, a deviation is a stretch of the
/// past. With switches, modes or resets, nearby orbits are followed instead.
Exponents exponentsAlong(const System& system, const Orbit& orbit, const Box& view, int count,
                         double transient, const std::stop_token& stop = {});

} // namespace ecophase
