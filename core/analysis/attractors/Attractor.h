#pragma once

#include "core/model/System.h"

namespace ecophase {

/// Where an orbit can end up.
struct Attractor {
    enum class Kind {
        Equilibrium,
        Cycle,
        Torus,
        Chaos,
        Heteroclinic, ///< a loop of saddles, each turn of which takes longer
        Continuum,    ///< a curve of equilibria
        Extinction,   ///< in finite time
        Escape,
        Undefined,
        Undecided
    };

    Kind kind = Kind::Undecided;
    State state;       ///< a point of it; for the last three kinds, a start that leads there
    int variable = -1; ///< the one that dies out first
    std::string name;
    double share = 0;
    Box extent;
    int region = -1;
    double period = 0;
    double exponent = 0; ///< the largest Lyapunov exponent of chaos

    /// An orbit has reached it when it stays within `radius` of this path for the time `dwell`.
    std::vector<State> path;
    double radius = 0; ///< as a share of the view
    double dwell = 0;
};

std::string_view nameOf(Attractor::Kind kind);
/// Such as "to (1, 2)" or "y dies out".
std::string titleOf(const Attractor& attractor, const Model& model);

/// From `state` to the nearest point of `path`, in shares of the view.
double distanceToPathIn(const Model& model, const Box& view, const State& state,
                        const std::vector<State>& path);

} // namespace ecophase
