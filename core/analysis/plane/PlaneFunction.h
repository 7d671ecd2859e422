#pragma once

#include "core/model/Plane.h"
#include "core/numerics/Contour.h"

namespace ecophase {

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
