#pragma once

#include "core/model/Plane.h"
#include "core/orbit/Orbit.h"

#include <array>

namespace ecophase {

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

/// Takes a state and the model's time into a plot's unit square.
using Projection = std::function<Point(const double* state, double time)>;

Projection projectionOf(const Plane& plane);
Projection projectionOf(const SpaceView& space);

using OrbitPointer = std::shared_ptr<const Orbit>;

struct Arrow {
    Point at;
    Point heading; ///< in unit coordinates, of any length
    bool operator==(const Arrow&) const = default;
};

/// An orbit as it shows in one plot, in that plot's unit coordinates and in the order of time.
struct Track {
    struct Arc {
        Phase phase;
        SharedPaths paths;
    };
    OrbitPointer orbit;
    std::vector<Arc> arcs;
    SharedPaths jumps;
    std::vector<Arrow> arrowheads;
    std::vector<Phase> arrowheadPhases;
    Path switches;
    Path extinctions;
    Path dots; ///< of an orbit that goes from one to the next
};

/// Of the part of `orbit` after the elapsed time `from`.
Track trackOf(OrbitPointer orbit, const Projection& projection, const std::stop_token& stop = {},
              double from = 0);
/// The same, more quickly.
Track trackOf(OrbitPointer orbit, const Plane& plane, const std::stop_token& stop = {},
              double from = 0);

/// The state at the model's time `time`, if the orbit covers it.
std::optional<State> stateAt(const Orbit& orbit, double time);

} // namespace ecophase
