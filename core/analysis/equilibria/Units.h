#pragma once

#include "core/model/System.h"

namespace ecophase {

/// The sizes and the time at which the terms of a model balance, as in a nondimensionalization.
struct Units {
    State sizes;
    double time = 1;
};

/// By least squares in logarithms: the terms of each sum are alike in size, the argument of each
/// function is near 1, and each rate is its variable over the time. So they change with the user's
/// units exactly as a result does. What the equations leave open comes from the starts, or is 1.
Units unitsOf(const System& system);

/// Whether no orbit can take `variable` below 0 from where the others lie within `box`.
bool staysPositive(const System& system, const Box& box, int variable);

/// `view` grown by `margin` of its size, but not round an angle or across an invariant axis.
Box surroundings(const System& system, const Box& view, double margin);

/// With each angle brought into the turn that begins at the low end of `view`.
State wrapped(const Model& model, const Box& view, State state);
/// In shares of the view, and the short way round for an angle.
double distanceIn(const Model& model, const Box& view, const State& a, const State& b);

} // namespace ecophase
