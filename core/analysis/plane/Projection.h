#pragma once

#include "core/model/Plane.h"

#include <array>
#include <functional>

namespace ecophase {

/// A point this far outside a plot, in unit coordinates, is on its edge.
constexpr double onTheFrame = 1e-6;

/// A parallel view of three axes, turned by two angles in degrees. The view's box becomes a cube
/// that fits the unit square at any angle.
struct SpaceView {
    std::array<int, 3> axes{};
    std::array<Range, 3> ranges;
    double azimuth = 0;
    double elevation = 0;

    bool operator==(const SpaceView&) const = default;

    [[nodiscard]] Point projectUnit(const std::array<double, 3>& unit) const;
    /// Not finite outside the box.
    [[nodiscard]] Point project(const double* state, double time) const;
};

/// Maps a state and the model's time into a plot's unit square.
using Projection = std::function<Point(const double* state, double time)>;

Projection projectionOf(const Plane& plane);
Projection projectionOf(const SpaceView& space);

} // namespace ecophase
