#pragma once

#include "core/analysis/periodic/CycleCurve.h"

namespace ecophase {

/// Checks a cycle by other means than those that found it. Stretches of a collocated cycle are
/// followed by the orbit solver, and must end where it says; with `withMultipliers`, orbits beside
/// them must spread as its multipliers say. With delays it must be the same on a finer mesh. One
/// from shooting must close in one piece.
bool isConfirmed(const CycleSetting& setting, const Cycle& cycle, bool withMultipliers);

/// The checked cycle near `guess`, to all its digits and with its orbit. A member of a family of
/// closed orbits is returned too.
std::optional<Cycle> solveCycle(const System& system, const CycleSearch& search, const Loop& guess,
                                double tolerance = cycleTolerance);
std::optional<Cycle> solveCycle(const System& system, const CycleSearch& search,
                                const Section& section, const State& guess);

} // namespace ecophase
