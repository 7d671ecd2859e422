#pragma once

#include "core/numerics/Linear.h"

#include <functional>
#include <stop_token>

namespace ecophase {

/// A point in coordinates that are scaled so that the area of interest has a size of about 1.
using Coordinates = std::vector<double>;

/// The first step is short, since nothing is known of the curve yet.
constexpr double firstArclength = 0.0025;

/// The control of the step size. Lengths are in `Coordinates`.
struct ArclengthStepSettings {
    double first = firstArclength;
    double longest = 0.02;
    double leastAlignment = 0.995; ///< the cosine of the sharpest turn in one step
    int budget = 3000;             ///< steps, failed ones included
    bool mayClose = true; ///< false where coordinates change their meaning from step to step
};

/// A curve of solutions, followed by pseudo-arclength continuation. Equilibria, cycles and curves
/// of special points each supply their own tangent and corrector.
class SolutionCurve {
public:
    /// Gets each step's two ends, and returns false to stop.
    using Visitor = std::function<bool(const Coordinates& from, const Coordinates& to)>;

    enum class Outcome { Stopped, Closed, Stalled, OutOfBudget };

    virtual ~SolutionCurve() = default;

    /// Of length 1, and on the side of `hint`.
    virtual Coordinates tangent(const Coordinates& at, const Coordinates& hint) = 0;
    /// The point of the curve in the plane through `guess` that is normal to `normal`.
    virtual std::optional<Coordinates> correct(Coordinates guess, const Coordinates& normal) = 0;
    /// Between steps, it may express both in better coordinates.
    virtual void adapt(Coordinates& /*at*/, Coordinates& /*direction*/) {}

    /// The point of the curve over the given share of the chord between two of its points.
    Coordinates pointBetween(const Coordinates& from, const Coordinates& to, double share);
    /// Where the test function, which has opposite signs at `from` and `to`, is 0.
    Coordinates locate(Coordinates from, Coordinates to,
                       const std::function<double(const Coordinates&)>& test);
    Outcome follow(const Coordinates& start, const Coordinates& heading, const Visitor& visit,
                   const std::stop_token& stop);

    ArclengthStepSettings pace; ///< a visitor may change it on the way
};

/// A few equations in one more unknown, differentiated by differences.
class ImplicitCurve final : public SolutionCurve {
public:
    using Residual = std::function<std::vector<double>(const Coordinates&)>;

    explicit ImplicitCurve(Residual residual) : residual_(std::move(residual)) {}

    [[nodiscard]] Matrix jacobian(const Coordinates& at) const;
    Coordinates tangent(const Coordinates& at, const Coordinates& hint) override;
    std::optional<Coordinates> correct(Coordinates guess, const Coordinates& normal) override;

private:
    Residual residual_;
};

} // namespace ecophase
