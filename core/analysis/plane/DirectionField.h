#pragma once

#include "core/analysis/plane/PlaneFunction.h"

namespace ecophase {

/// The direction of the field at the centres of a grid, in unit coordinates; a figure shows as
/// many of them as it has room for. A heading is 0 where there is nothing to draw.
struct DirectionField {
    static constexpr int columns = PlaneFunction::columns;
    static constexpr int rows = 72;
    std::vector<Point> headings;
};

DirectionField directionsOf(const System& system, const Plane& plane);

/// Short runs of the flow in unit coordinates, each as positions at equal steps of time. They
/// follow the arrows, so with delays, modes or hidden variables they are no true orbits.
Paths streaksOf(const System& system, const Plane& plane);

} // namespace ecophase
