#include "core/numerics/Continuation.h"

#include "core/base/Text.h"
#include "core/numerics/Roots.h"
#include "core/numerics/Tolerances.h"

#include <utility>

namespace ecophase {
namespace {

/// Pseudo-arclength continuation: a predictor along the tangent, and a Newton corrector across it.
/// See Allgower and Georg (1990), Numerical Continuation Methods.
struct PseudoArclengthSettings {
    int mostIterations = 12;  ///< of the corrector
    double residual = 1e-8;   ///< the most that it may leave, over the size of the Jacobian's row
    double shortest = 1e-8;   ///< the step at which the curve has stalled
    double growth = 1.5;      ///< of the step after two successes in a row
    double overshoot = 1.015; ///< how much further than the sharpest turn explains a step may land
    double closingSteps = 4;  ///< a closed curve is longer than this many steps
    double closingAlignment = 0.9; ///< the least cosine between its first and last tangents
    double closingGap = 0.05;      ///< how near its last chord passes the start, in steps
    int bisections = 8;            ///< of a step that holds a zero of a test function
    double locatedShare = 1e-8;    ///< the share of what is left to which that zero is located
};
constexpr PseudoArclengthSettings arclength;

} // namespace

Matrix ImplicitCurve::jacobian(const Coordinates& at) const {
    constexpr double shift = tolerance::centralShift;
    Matrix result(countOf(at) - 1, countOf(at));
    Coordinates moved = at;
    for (int j = 0; j < result.columns; ++j) {
        moved[j] = at[j] + shift;
        std::vector<double> above = residual_(moved);
        moved[j] = at[j] - shift;
        std::vector<double> below = residual_(moved);
        moved[j] = at[j];
        // At the edge of the domain only one side has a value.
        const bool twoSided = allFinite(above) && allFinite(below);
        if (!twoSided)
            (allFinite(above) ? below : above) = residual_(at);
        for (int i = 0; i < result.rows; ++i)
            result(i, j) = (above[i] - below[i]) / (twoSided ? 2 * shift : shift);
    }
    return result;
}

Coordinates ImplicitCurve::tangent(const Coordinates& at, const Coordinates& hint) {
    Matrix slopes = jacobian(at);
    if (!allFinite(slopes.entries))
        return normalized(hint);
    Coordinates direction = unitVector(countOf(at), countOf(at) - 1);
    slopes.appendRow(hint);
    solveInPlace(slopes, direction);
    return normalized(dot(direction, direction) > 0 ? direction : hint);
}

std::optional<Coordinates> ImplicitCurve::correct(Coordinates guess, const Coordinates& normal) {
    for (int i = 0; i < arclength.mostIterations; ++i) {
        const std::vector<double> residual = residual_(guess);
        Matrix slopes = jacobian(guess);
        if (!allFinite(residual) || !allFinite(slopes.entries))
            return std::nullopt;
        Coordinates step = residual;
        step.push_back(0);
        slopes.appendRow(normal);
        solveInPlace(slopes, step);
        guess = movedAlong(std::move(guess), -1, step);
        if (dot(step, step) >= tolerance::solvedState * tolerance::solvedState)
            continue;
        // A singular matrix can give no step though the equations are not met.
        for (int row = 0; row < countOf(residual); ++row) {
            double size = 0;
            for (int j = 0; j < slopes.columns; ++j)
                size += std::abs(slopes(row, j));
            if (std::abs(residual[row]) > arclength.residual * size)
                return std::nullopt;
        }
        return guess;
    }
    return std::nullopt;
}

Coordinates SolutionCurve::pointBetween(const Coordinates& from, const Coordinates& to,
                                        double share) {
    const Coordinates onChord = between(from, to, share);
    return correct(onChord, directionFrom(from, to)).value_or(onChord);
}

Coordinates SolutionCurve::locate(Coordinates from, Coordinates to,
                                  const std::function<double(const Coordinates&)>& test) {
    // Bisection first: from a short chord, the corrector cannot stray onto a crossing branch.
    const bool startsInside = test(from) >= 0;
    for (int i = 0; i < arclength.bisections; ++i) {
        Coordinates middle = pointBetween(from, to, 0.5);
        ((test(middle) >= 0) == startsInside ? from : to) = std::move(middle);
    }
    const auto along = [&](double share) { return test(pointBetween(from, to, share)); };
    return pointBetween(
        from, to,
        narrowBracket(along, bracketOf(0, test(from), 1, test(to)), arclength.locatedShare).best());
}

SolutionCurve::Outcome SolutionCurve::follow(const Coordinates& start, const Coordinates& heading,
                                             const Visitor& visit, const std::stop_token& stop) {
    Coordinates at = start;
    Coordinates direction = heading;
    double step = pace.first;
    double travelled = 0;
    bool hasFailed = false;
    for (int i = 0; i < pace.budget; ++i) {
        if (stop.stop_requested())
            return Outcome::Stopped;
        const std::optional<Coordinates> next = correct(movedAlong(at, step, direction), direction);
        const Coordinates nextDirection = next ? tangent(*next, direction) : direction;
        if (!next || dot(direction, nextDirection) < pace.leastAlignment ||
            distance(at, *next) > arclength.overshoot * step / pace.leastAlignment) {
            step /= 2;
            hasFailed = true;
            if (step < arclength.shortest)
                return Outcome::Stalled;
            continue;
        }
        const bool closes = pace.mayClose && travelled > arclength.closingSteps * step &&
                            dot(direction, heading) > arclength.closingAlignment &&
                            distanceToPath(start, {at, *next}) < arclength.closingGap * step;
        if (!visit(at, closes ? start : *next))
            return Outcome::Stopped;
        if (closes)
            return Outcome::Closed;
        travelled += step;
        at = *next;
        direction = nextDirection;
        adapt(at, direction);
        step =
            std::min((std::exchange(hasFailed, false) ? 1 : arclength.growth) * step, pace.longest);
    }
    return Outcome::OutOfBudget;
}

} // namespace ecophase
