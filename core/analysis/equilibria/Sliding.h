#pragma once

#include "core/analysis/equilibria/Equilibria.h"

namespace ecophase {

/// Where Filippov sliding attracts: the parts of switching manifolds that both fields point into.
Paths findSlidingSegments(const System& system, const Plane& plane);

/// The states on a switching manifold at which the fields of the two sides are opposed, by Newton's
/// method from seeds on each manifold. Stable ones attract across it and along it.
std::vector<Equilibrium> findPseudoEquilibria(const System& system, const Box& view, double time,
                                              const std::stop_token& stop);

} // namespace ecophase
