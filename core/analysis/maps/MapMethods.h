#pragma once

#include "core/analysis/attractors/Exponents.h"
#include "core/analysis/continuation/Diagram.h"
#include "core/analysis/cycles/Cycles.h"
#include "core/analysis/cycles/PoincareMap.h"

namespace ecophase {

// For a model with generations, the results that a differential equation gets by other methods.
// All but `mapExponents` throw InputError for a map that changes with time.

/// Those that attract some of a spread of starts, and those of period `period`, or of the periods
/// up to 8 if that is 0, that Newton's method reaches from them.
Cycles findMapCycles(const System& system, const Box& view, int period,
                     const std::stop_token& stop);

/// By the method of Benettin and others, as in `exponentsAlong`.
Exponents mapExponents(const System& system, const State& start, int generations,
                       const std::stop_token& stop);

/// The first variable in each generation against the one before.
PoincareMap mapReturns(const System& system, const Box& view, const std::optional<State>& start);

/// The values of each variable in the last `kept` of `generations`, from `start`, for each of the
/// swept values in turn: [variable][generation · values + value].
std::vector<std::vector<double>> sweepOrbits(const System& system, int parameter,
                                             const std::vector<double>& values, const State& start,
                                             int generations, int kept,
                                             const std::stop_token& stop = {});

/// Fixed points and cycles up to period 32 by continuation, over the dots of where orbits settle.
Diagram mapDiagram(const System& system, const Box& view, const Sweep& sweep,
                   const Job<Diagram>& job);

/// The model's first start, and then others that are spread over the view.
std::vector<State> mapStarts(const System& system, const Box& view, int count);

} // namespace ecophase
