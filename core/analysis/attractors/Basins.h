#pragma once

#include "core/analysis/attractors/AttractorFinder.h"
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
/// caught by an attractor, dies out, or escapes. The attractors are those of a census, and what a
/// few starts that reach none of them lead to. An orbit that is not caught within 3,000 steps is
/// undecided.
Basins findBasins(const System& system, const Plane& plane, const CycleSearch& search, int size,
                  double tolerance, const Job<Basins>& job = {});

} // namespace ecophase
