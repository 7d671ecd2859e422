#pragma once

#include "core/numerics/Linear.h"

#include <functional>
#include <stop_token>

namespace ecophase {

/// A point in coordinates that are scaled so that the area of interest has a size of about 1.
using Coordinates = std::vector<double>;

/// A curve given by equations in more unknowns, followed by pseudo-arclength continuation.
class ImplicitCurve {
public:
    using Residual = std::function<std::vector<double>(const Coordinates&)>;
    /// Gets each step's two ends, and returns false to stop.
    using Visitor = std::function<bool(const Coordinates& from, const Coordinates& to)>;

    enum class Outcome { Stopped, Closed, Stalled, OutOfBudget };

    explicit ImplicitCurve(Residual residual) : residual_(std::move(residual)) {}

    [[nodiscard]] Matrix jacobian(const Coordinates& at) const;
    /// Of length 1, and on the side of `hint`.
    [[nodiscard]] Coordinates tangent(const Coordinates& at, const Coordinates& hint) const;
    /// The point of the curve in the plane through `guess` that is normal to `normal`.
    [[nodiscard]] std::optional<Coordinates> correct(Coordinates guess,
                                                     const Coordinates& normal) const;
    /// The point of the curve over the given share of the chord between two of its points.
    [[nodiscard]] Coordinates pointBetween(const Coordinates& from, const Coordinates& to,
                                           double share) const;
    /// Where `test`, which has opposite signs at `from` and `to`, is 0.
    [[nodiscard]] Coordinates locate(Coordinates from, Coordinates to,
                                     const std::function<double(const Coordinates&)>& test) const;

    /// Steps are at most 0.02 long and turn by at most 0.1 radians; there are at most 3,000.
    Outcome follow(const Coordinates& start, const Coordinates& heading, const Visitor& visit,
                   const std::stop_token& stop) const;

private:
    Residual residual_;
};

} // namespace ecophase
