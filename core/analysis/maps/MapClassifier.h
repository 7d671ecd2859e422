#pragma once

#include "core/analysis/attractors/Traps.h"
#include "core/analysis/periodic/Cycle.h"
#include "core/orbit/stepwise/Generations.h"

namespace ecophase {

// What becomes of the orbits of a map. States and boxes are extended, as in Generations.h.

/// Throws InputError if the map changes with time, and so has no cycles or attractors of its own.
void requireSteadyMap(const System& system);

/// Moves `state` on by `period` generations, and gives the product of the Jacobians on the way.
Matrix monodromyMatrix(Generations& map, State& state, int period);

/// The cycle of this period, or of one that divides it, that Newton's method reaches from `state`.
/// It has no orbit yet.
std::optional<Cycle> solveCycle(Generations& map, State state, int period, const Box& view);
/// The same for a state that is known to lie on one.
Cycle cycleThrough(Generations& map, State state, int period);

/// Where the orbit from `state` settles within about `generations`. The attractor's path holds its
/// points.
Attractor classifyMapOrbit(Generations& map, State state, const Box& view, int generations);

/// The index among `traps.attractors()` of where `state` leads within about 2,000 generations.
int findMapFate(Generations& map, State state, const Traps& traps);

/// The largest gap between two states, in shares of the view.
double gapIn(const Box& view, const State& a, const State& b);

} // namespace ecophase
