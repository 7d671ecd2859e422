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

/// How deviations from an orbit of a flow are carried along it.
enum class Tangents {
    Jacobian,     ///< by the exact variational equations
    WithHistory,  ///< likewise, where a deviation is a stretch of the past
    NearbyOrbits, ///< which serves across switches and resets
    None,
};

/// The `count` largest, along `orbit` after the share `transient` of it. A frame of deviations is
/// kept orthonormal (Benettin, Galgani, Giorgilli and Strelcyn 1980, Meccanica 15, 21).
Exponents exponentsAlong(const System& system, const Orbit& orbit, const Box& view,
                         Tangents tangents, int count, double transient,
                         const std::stop_token& stop = {});

} // namespace ecophase
