#pragma once

#include "core/document/Setup.h"

namespace ecophase {

/// A parallel view of three axes, turned by two angles in degrees. The view's box becomes a cube
/// that fits the unit square at any angle.
struct SpaceView {
    std::array<int, 3> axes{};
    std::array<Range, 3> ranges;
    double azimuth = 0;
    double elevation = 0;

    static SpaceView of(const Setup& setup, const Scene& scene);
    bool operator==(const SpaceView&) const = default;

    [[nodiscard]] Point projectUnit(const std::array<double, 3>& unit) const;
    /// Not finite outside the box.
    [[nodiscard]] Point project(const double* state, double time) const;
};

/// Maps a state and the model's time into a plot's unit square.
using Projection = std::function<Point(const double* state, double time)>;

Projection projectionOf(const Plane& plane);
Projection projectionOf(const SpaceView& space);

/// Adds the points of `curve` from `from` to `to`, as many as it takes to look smooth inside the
/// unit square and few outside it. A point that is not finite stands for a gap.
void sampleCurve(const std::function<Point(double)>& curve, double from, double to, Path& path);

/// The visible parts of a sampled path, without points that would not show.
Paths visibleParts(const Path& path);

} // namespace ecophase
