#pragma once

#include "core/analysis/kinds/Analyses.h"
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
/// caught by an attractor, dies out, or escapes. The attractors are the finder's, and what a few
/// starts that reach none of them lead to. An orbit that is not caught within 3,000 steps, or about
/// 2,000 generations, is undecided.
Basins findBasins(const System& system, const Plane& plane, const CycleSearch& search, int size,
                  double tolerance, const Job<Basins>& job = {});

} // namespace ecophase
