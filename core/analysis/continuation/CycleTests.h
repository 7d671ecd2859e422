#pragma once

#include "core/analysis/continuation/Diagram.h"
#include "core/analysis/periodic/CycleCurve.h"

namespace ecophase {

/// Changes its sign where a multiplier passes 1 (a fold or branch point), -1 (period doubling), or
/// where two have the product 1 (torus).
double testOf(Bifurcation::Kind kind, const Cycle& cycle);
/// Whether the multipliers are where `kind` needs them. A test also changes sign at a jump, and the
/// torus test at two real multipliers.
bool isAt(Bifurcation::Kind kind, const Cycle& cycle);

/// The saddles that `cycle` passes within `reach`, as a share of its size; the nearest first.
std::vector<State> saddlesOn(const System& system, const Cycle& cycle, const Box& view,
                             double reach);
/// The slowest rate at which orbits come to a saddle or leave it.
double slowestRate(const System& system, const State& saddle);

} // namespace ecophase
