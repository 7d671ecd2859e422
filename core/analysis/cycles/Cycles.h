#pragma once

#include "core/analysis/cycles/Cycle.h"
#include "core/analysis/equilibria/Equilibria.h"

namespace ecophase {

struct Cycles {
    std::vector<Cycle> found;
    /// What the search covered, so that an empty list is not read as proof.
    std::string note;
    bool applies = true;
};

/// Isolated periodic orbits that reach into the view. In the plane, the return map on a ray from
/// each equilibrium is scanned in both time directions; with modes or resets, the map from each
/// entry to the next. Otherwise orbits are followed until they settle, which finds attracting
/// cycles. Two cycles closer together than the scan's spacing can hide each other.
Cycles findCycles(const System& system, const CycleSearch& search);

/// The states from which the long-term behaviour is sampled: spread over the first two
/// variables, and over the others too unless the model has modes.
std::vector<State> probeStarts(const System& system, const CycleSearch& search, int count);

/// The coordinates between which a one-dimensional section runs through `box`.
Range coordinateRange(const Section& section, const Box& box);

} // namespace ecophase
