#pragma once

#include "core/analysis/attractors/AttractorFinder.h"
#include "core/numerics/Geometry.h"

namespace ecophase {

/// All that attracts at one pair of values.
struct Behaviour {
    std::string description; ///< in English, such as "steady coexistence or x dies out"
    std::vector<Attractor::Kind> attractors;
    double share = 0;
    SharedPaths outlines; ///< in unit coordinates
    std::string title;    ///< the description in the user's language
};

/// Each names what the finder has found: by the kinds of attractor, or by their periods.
Behaviour behaviourByKind(const AttractorFinder& finder);
Behaviour behaviourByPeriod(const AttractorFinder& finder);

} // namespace ecophase
