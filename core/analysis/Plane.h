#pragma once

#include "core/analysis/Geometry.h"
#include "core/model/System.h"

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

    bool operator==(const Plane&) const = default;

    [[nodiscard]] Point toUnit(Point p) const { return {x.toUnit(p.x), y.toUnit(p.y)}; }
    [[nodiscard]] Point fromUnit(Point p) const { return {x.fromUnit(p.x), y.fromUnit(p.y)}; }
    [[nodiscard]] Paths toUnit(Paths paths) const;
    [[nodiscard]] Paths fromUnit(Paths paths) const;
    [[nodiscard]] State stateAt(Point p) const;
    [[nodiscard]] double timeAt(Point p) const { return horizontal == timeAxis ? p.x : time; }
    [[nodiscard]] Point project(const State& state, double when = 0) const {
        return {horizontal == timeAxis ? when : state[horizontal], state[vertical]};
    }
    /// Without the part where a nonnegative variable is below 0; nothing if that is all of it.
    [[nodiscard]] std::optional<Plane> admissible(const System& system) const;
};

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

/// A program as a function of a plane's unit coordinates.
class PlaneFunction {
public:
    PlaneFunction(const System& system, const Program& program, Plane plane);

    const Evaluator& operator()(Point unit);
    /// A grid for each output, fine enough to show the shape of a curve.
    [[nodiscard]] std::vector<Grid> sample() const { return sample(80, unitSquare); }
    /// The same with `rows` rows, and with the corner nodes at the corners of `area`.
    [[nodiscard]] std::vector<Grid> sample(int rows, const Rectangle& area) const;

    static constexpr int columns = 96;

private:
    Plane plane_;
    Evaluator evaluator_;
    State state_;
};

} // namespace ecophase
