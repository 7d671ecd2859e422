#pragma once

#include "core/numerics/Geometry.h"

namespace ecophase {

/// Values at the nodes of a regular grid over the unit square, row by row from the bottom.
struct Grid {
    int columns = 0;
    int rows = 0;
    std::vector<double> values;

    [[nodiscard]] double at(int column, int row) const { return values[row * columns + column]; }
    [[nodiscard]] Point node(int column, int row) const {
        return {column / (columns - 1.0), row / (rows - 1.0)};
    }
    template <typename Function>
    [[nodiscard]] Grid mapped(Function function) const {
        Grid result = *this;
        for (double& value : result.values)
            value = function(value);
        return result;
    }
};

using UnitFunction = std::function<double(Point)>;

/// How far, in unit coordinates, a drawn curve may stray: a quarter pixel in a plot of 1,600.
constexpr double drawingTolerance = 1.5e-4;

/// The curves in the unit square where `function`, sampled in `grid`, passes through 0.
/// Marching squares gives their shape; every vertex is then solved for, and vertices are added
/// until the chords are within the drawing tolerance. Poles and jumps are left out.
/// A loop that fits between the grid's nodes is missed.
Paths traceZeros(const Grid& grid, const UnitFunction& function);

/// Closed outlines of the set where `function` is 0 or more, to be filled by the even-odd rule.
Paths traceArea(const Grid& grid, const UnitFunction& function);

struct Spot {
    Point unit;
    double clearance = 0;
};

/// The node that lies deepest inside the set where `grid` is 0 or more.
Spot deepestSpot(const Grid& grid);

} // namespace ecophase
