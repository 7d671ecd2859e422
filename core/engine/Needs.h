#pragma once

#include "core/engine/Portrait.h"

namespace ecophase {

/// The work of a plot that starts from the orbits.
using PortraitTask = LayerResult (*)(const Portrait&);

/// What must be computed for the plots and layers of a scene. Each of them states its own.
struct Needs {
    std::vector<PlaneTask> inPlane;
    std::vector<EquilibriaTask> fromEquilibria;
    std::vector<PortraitTask> fromOrbits;
    std::set<std::string> studies;
    bool series = false;
    bool space = false; ///< the orbits as they show in three dimensions

    void add(const Needs& more);
};

} // namespace ecophase
