#pragma once

#include "core/analysis/equilibria/Equilibria.h"
#include "core/analysis/plane/Track.h"

namespace ecophase {

/// The one-dimensional invariant manifolds of a saddle, as orbits from just beside it along its
/// eigenvectors: forward for the unstable one, backward for the stable one. None with delays or
/// time in the field, and no stable one where the model cannot run backward.
std::vector<Orbit> traceManifolds(const System& system, const Equilibrium& saddle, const Box& view,
                                  double duration, const std::stop_token& stop = {});

/// Manifolds as they show in a plane.
struct ManifoldTracks {
    std::vector<Track> tracks;
};

} // namespace ecophase
