#pragma once

#include "core/orbit/Orbit.h"

namespace ecophase {

/// Lyapunov exponents: the mean rates at which nearby orbits diverge from one orbit.
struct Exponents {
    std::vector<double> values; ///< the largest first
    /// Standard errors by batch means, and never less than the drift between the halves.
    std::vector<double> errors;
    double time = 0;            ///< over which they are averaged
    double largestInHalves = 0; ///< the largest exponent in the half of that time where it is less
    std::string note;
};

/// How deviations from an orbit of a flow are carried along it.
enum class Tangents {
    Jacobian,     ///< by the exact variational equations
    WithHistory,  ///< likewise, where a deviation is a function over the longest lag
    NearbyOrbits, ///< which serves across switches and resets
    None,
};

/// The `count` largest, along `orbit` after the share `transient` of it.
Exponents exponentsAlong(const System& system, const Orbit& orbit, const Box& view,
                         Tangents tangents, int count, double transient,
                         const std::stop_token& stop = {});

} // namespace ecophase
