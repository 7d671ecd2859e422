#pragma once

#include "core/orbit/Orbit.h"

namespace ecophase {

// An orbit is listed as rows of a time and a state, one after another: at the ends of its steps, or
// at the multiples of `step`. Without `step`, a jump is two rows with one time.

std::vector<double> listedRows(const System& system, const Orbit& orbit);

/// Follows an orbit and lists it on the way, so that no trajectory need be kept.
Orbit listOrbit(const System& system, const State& start, OrbitOptions options,
                std::optional<double> step, std::vector<double>& rows);

} // namespace ecophase
