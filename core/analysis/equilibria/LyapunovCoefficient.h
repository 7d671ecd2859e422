#pragma once

#include "core/model/System.h"

namespace ecophase {

/// The first Lyapunov coefficient at an equilibrium with eigenvalues ±iω; below 0 the cycle that
/// is born there is stable. Kuznetsov's projection formula with exact second and third derivatives,
/// a unit eigenvector, and the division by ω. Exactly 0 where it is lost in rounding.
double firstLyapunovCoefficient(const System& system, const State& state, double omega);

} // namespace ecophase
