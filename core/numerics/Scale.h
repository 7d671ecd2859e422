#pragma once

#include "core/base/Range.h"

namespace ecophase {

// The one source of scale: a tolerance on states is a share of a box, which is the view where
// the user chose one and otherwise comes from the model.

/// A state in units of the view: 0 to 1 inside it.
State toUnit(const Box& view, const State& state);
State fromUnit(const Box& view, const State& unit);
/// A velocity or a difference of states, in shares of the view.
State overSpans(const Box& view, State change);
/// The same box with linear axes.
Box linearBox(Box view);
/// `view` with `margin` times its size added on each side.
Box grownBox(Box view, double margin);
bool contains(const Box& view, const State& state, double margin = 0);
/// Point number `index` of a Kronecker sequence, which fills the unit cube evenly.
State evenlySpread(int index, int dimension);

/// Widens `box` to hold `state`; an empty one becomes that point.
void include(Box& box, const State& state);
Box hullOf(Box box, const Box& other);
/// The largest span of `extent`, as a share of the view.
double sizeIn(const Box& view, const Box& extent);

} // namespace ecophase
