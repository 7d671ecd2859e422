#pragma once

#include "core/base/Point.h"
#include "core/model/System.h"

#include <optional>

namespace ecophase {

/// In place of a variable's index, for an axis that shows time.
constexpr int timeAxis = -1;

/// The part of the state space that a plot shows. Its *unit* coordinates run from 0 to 1.
struct Plane {
    int horizontal = 0;
    int vertical = 1;
    Range x;
    Range y;
    State rest; ///< values for the variables that are on neither axis
    double time = 0;
    Point turns; ///< the period of each axis that is an angle, and else 0

    bool operator==(const Plane&) const = default;

    [[nodiscard]] Point toUnit(Point p) const { return {x.toUnit(p.x), y.toUnit(p.y)}; }
    [[nodiscard]] Point fromUnit(Point p) const { return {x.fromUnit(p.x), y.fromUnit(p.y)}; }
    [[nodiscard]] Paths toUnit(Paths paths) const;
    [[nodiscard]] Paths fromUnit(Paths paths) const;
    /// A map's one variable across, and its next value up.
    [[nodiscard]] bool isCobweb() const { return horizontal == vertical; }
    [[nodiscard]] State stateAt(Point p) const;
    [[nodiscard]] double timeAt(Point p) const { return horizontal == timeAxis ? p.x : time; }
    [[nodiscard]] Point project(const State& state, double when = 0) const {
        return {horizontal == timeAxis ? when : state[horizontal], state[vertical]};
    }
    /// Without the part where a nonnegative variable is below 0; nothing if that is all of it.
    [[nodiscard]] std::optional<Plane> admissible(const System& system) const;
};

} // namespace ecophase
