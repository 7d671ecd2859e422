#pragma once

#include "core/analysis/equilibria/Equilibria.h"

namespace ecophase {

/// The parts of the switching surfaces in `plane` onto which the field pushes from both sides.
Paths findSlidingSegments(const System& system, const Plane& plane);

/// The states on a switching surface at which the fields of the two sides are opposed, by Newton's
/// method from seeds on each surface. Stable ones attract across the surface and along it.
std::vector<Equilibrium> findPseudoEquilibria(const System& system, const Box& view, double time,
                                              const std::stop_token& stop);

} // namespace ecophase
