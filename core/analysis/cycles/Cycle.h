#pragma once

#include "core/analysis/cycles/Section.h"

namespace ecophase {

/// An isolated periodic orbit.
struct Cycle {
    State state;
    double period = 0;
    /// The factor by which a small deviation grows in one period; with several, the largest.
    double multiplier = 0;
    /// With delays the multiplier is read off the approach, to about two digits.
    bool multiplierIsEstimate = false;
    bool stable = false;
    Box extent;
    /// Its last `period` runs once round the cycle.
    std::shared_ptr<const Orbit> orbit;
    std::optional<Section> section;

    [[nodiscard]] double firstTime() const {
        return std::max(0.0, orbit->trajectory.end() - period);
    }
};

struct CycleSearch {
    Box view;
    State rest;           ///< values for hidden variables in the starts of a model with modes
    double duration = 50; ///< the time scale: returns are awaited for some tens of it
    std::stop_token stop;
    std::int64_t* spentSteps = nullptr; ///< as in `ReturnLimits`

    [[nodiscard]] ReturnLimits limits(double tolerance) const {
        return {40 * duration, tolerance, 8000, stop, spentSteps};
    }
};

bool isSameCycle(const Cycle& a, const Cycle& b, const Box& view);

/// The cycle through `section` near `guess`, by Newton's method on the return map. Nothing if
/// that fails, or if it ends at an equilibrium or on one of a centre's closed orbits.
std::optional<Cycle> solveCycle(const System& system, const Section& section,
                                std::vector<double> guess, const CycleSearch& search);

/// The cycle that the orbit from `start` settles on or, without delays, comes close to.
std::optional<Cycle> cycleFrom(const System& system, const State& start, const CycleSearch& search);

} // namespace ecophase
