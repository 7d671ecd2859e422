#pragma once

#include "core/analysis/attractors/Attractors.h"
#include "core/base/Job.h"
#include "core/numerics/Raster.h"

namespace ecophase {

struct Basins {
    Plane plane; ///< without the part where a population would be below 0
    /// Those that some cell leads to; the raster holds their indices.
    std::vector<Attractor> attractors;
    Raster raster;
    std::vector<SharedPaths> outlines; ///< in the unit coordinates of the whole view
    std::string note;
};

/// Follows an orbit from the centre of each of `size`² cells, coarse cells first, until it is
/// caught by a stable equilibrium or cycle, dies out, or escapes. One that does none of these
/// within 100 durations or 3,000 steps is undecided.
Basins findBasins(const System& system, const Plane& plane, const std::vector<Cycle>& cycles,
                  const CycleSearch& search, int size, double tolerance,
                  const Job<Basins>& job = {});

} // namespace ecophase
