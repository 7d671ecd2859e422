#pragma once

#include "core/analysis/equilibria/Equilibria.h"

namespace ecophase {

// The stability of equilibria that their eigenvalues leave open, in a model without delays. Each
// method works outward from the equilibrium until the answer stands above the noise.

/// For a pair ±iω with a first Lyapunov coefficient of 0, where all else decays: a weak focus if
/// small oscillations change from turn to turn, and a centre if they close at every size tried.
Equilibrium::Type typeOfWeakFocus(const System& system, const Equilibrium& equilibrium,
                                  double omega);

/// With one eigenvalue of 0, by the direction of the flow along the slow curve on each side that an
/// orbit can reach. With more, by whether orbits from all round come in. False unless it is shown.
bool degeneratePointAttracts(const System& system, const Equilibrium& equilibrium, int zeros);

} // namespace ecophase
