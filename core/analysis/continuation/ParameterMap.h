#pragma once

#include "core/analysis/continuation/Diagram.h"
#include "core/numerics/Raster.h"

namespace ecophase {

struct BifurcationCurve {
    Bifurcation::Kind kind = Bifurcation::Kind::Fold;
    Path path;
};

/// Fold, branch, Hopf and border curves in the plane of two parameters, by continuation from the
/// points found on five lines across it in each direction. A curve that meets none is missed.
std::vector<BifurcationCurve> traceBifurcationCurves(const System& system, const Box& view,
                                                     const std::array<Sweep, 2>& sweeps,
                                                     std::vector<std::string>& notes,
                                                     const std::stop_token& stop);

struct ParameterMap {
    struct Behaviour {
        std::string description; ///< such as "steady coexistence or x dies out"
        double share = 0;
        SharedPaths outlines; ///< in unit coordinates
    };
    std::array<Sweep, 2> sweeps;
    std::vector<Behaviour> behaviours;
    Raster raster;
    std::vector<BifurcationCurve> curves;
    std::vector<std::string> notes;
};

/// What is possible in the long run at each of `size`² pairs of values: the stable equilibria near
/// the view, and what becomes of four probing orbits and of one beside each unstable focus.
ParameterMap findParameterMap(const System& system, const std::array<Sweep, 2>& sweeps,
                              const CycleSearch& search, int size,
                              const Job<ParameterMap>& job = {});

} // namespace ecophase
