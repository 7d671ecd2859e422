#pragma once

#include "core/analysis/equilibria/Equilibria.h"
#include "core/analysis/periodic/Cycle.h"

namespace ecophase {

// The searches for cycles that need no orbit to settle on one, so that unstable ones are found too.

struct Cycles {
    std::vector<Cycle> found;
    /// What the search covered, so that an empty list is not read as proof.
    std::string note;
    bool applies = true;
};

/// In the plane, as fixed points of the Poincaré map on a ray from each equilibrium, scanned at
/// `samples` distances. They are *rough*: they have an orbit and a stability, but no Floquet
/// multipliers. Two cycles that are closer together than the samples can hide each other.
std::vector<Cycle> roughCyclesRound(const System& system,
                                    const std::vector<Equilibrium>& equilibria,
                                    const CycleSearch& search, int samples);
/// A rough cycle solved to all its digits and checked, or nothing.
std::optional<Cycle> refineRoughCycle(const System& system, const Cycle& rough,
                                      const CycleSearch& search, double tolerance);

/// With modes or resets, by the Poincaré map from each entry to the next.
std::vector<Cycle> findCyclesThroughEntries(const System& system, const CycleSearch& search);

/// With a periodic forcing, by Newton's method from orbits of one period and from the equilibria of
/// the frozen field; for one variable, by a scan of the stroboscopic map.
std::vector<Cycle> findForcedCycles(const System& system, double period, const CycleSearch& search);

/// By homotopy from a focus, in any dimension and with delays.
std::vector<Cycle> findCyclesOfFocus(const System& system, const Equilibrium& focus,
                                     const CycleSearch& search, double tolerance);

/// The cycle near one period of an orbit, from the elapsed time `from`, by collocation or shooting.
/// The variables in `absent` are taken to be 0.
std::optional<Cycle> cycleNear(const System& system, const Trajectory& trajectory, double from,
                               double period, const CycleSearch& search, double tolerance,
                               const std::vector<int>& absent = {});

/// The states from which the long-term behaviour is sampled: spread over the first two
/// variables, and over the others too unless the model has modes.
std::vector<State> probeStarts(const System& system, const CycleSearch& search, int count);

/// The coordinates between which a one-dimensional section runs through `box`.
Range coordinateRange(const Section& section, const Box& box);

} // namespace ecophase
