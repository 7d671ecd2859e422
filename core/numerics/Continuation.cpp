#include "core/numerics/Continuation.h"

#include "core/base/Text.h"
#include "core/numerics/Roots.h"
#include "core/numerics/Tolerances.h"

#include <utility>

namespace ecophase {
namespace {

/// A special point is located to this share of a step that is already halved 8 times.
constexpr double locatedShare = 1e-8;

Matrix withLastRow(Matrix matrix, const Coordinates& row) {
    matrix.entries.insert(matrix.entries.end(), row.begin(), row.end());
    ++matrix.rows;
    return matrix;
}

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
    const Matrix slopes = jacobian(at);
    if (!allFinite(slopes.entries))
        return normalized(hint);
    Coordinates direction(at.size());
    direction.back() = 1;
    solveInPlace(withLastRow(slopes, hint), direction);
    return normalized(dot(direction, direction) > 0 ? direction : hint);
}

std::optional<Coordinates> ImplicitCurve::correct(Coordinates guess, const Coordinates& normal) {
    constexpr int mostIterations = 12;
    for (int i = 0; i < mostIterations; ++i) {
        const std::vector<double> residual = residual_(guess);
        const Matrix slopes = jacobian(guess);
        if (!allFinite(residual) || !allFinite(slopes.entries))
            return std::nullopt;
        Coordinates step = residual;
        step.push_back(0);
        solveInPlace(withLastRow(slopes, normal), step);
        guess = movedAlong(std::move(guess), -1, step);
        if (dot(step, step) >= tolerance::solvedState * tolerance::solvedState)
            continue;
        // A singular matrix can give no step though the equations are not met.
        for (int row = 0; row < slopes.rows; ++row) {
            double size = 0;
            for (int j = 0; j < slopes.columns; ++j)
                size += std::abs(slopes(row, j));
            if (std::abs(residual[row]) > tolerance::cancelled * size)
                return std::nullopt;
        }
        return guess;
    }
    return std::nullopt;
}

Coordinates SolutionCurve::pointBetween(const Coordinates& from, const Coordinates& to,
                                        double share) {
    const Coordinates onChord = between(from, to, share);
    return correct(onChord, normalized(movedAlong(to, -1, from))).value_or(onChord);
}

Coordinates SolutionCurve::locate(Coordinates from, Coordinates to,
                                  const std::function<double(const Coordinates&)>& test) {
    // A short chord hugs the curve, so that the corrector cannot stray onto a branch that crosses
    // it.
    const bool startsInside = test(from) >= 0;
    for (int i = 0; i < 8; ++i) {
        Coordinates middle = pointBetween(from, to, 0.5);
        ((test(middle) >= 0) == startsInside ? from : to) = std::move(middle);
    }
    const auto along = [&](double share) { return test(pointBetween(from, to, share)); };
    return pointBetween(
        from, to, narrowBracket(along, bracketOf(0, test(from), 1, test(to)), locatedShare).best());
}

SolutionCurve::Outcome SolutionCurve::follow(const Coordinates& start, const Coordinates& heading,
                                             const Visitor& visit, const std::stop_token& stop) {

    constexpr double shortest = 1e-8;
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
            distance(at, *next) > 1.015 * step / pace.leastAlignment) {
            step /= 2;
            hasFailed = true;
            if (step < shortest)
                return Outcome::Stalled;
            continue;
        }
        const bool closes = pace.mayClose && travelled > 4 * step &&
                            dot(direction, heading) > 0.9 &&
                            distanceToPath(start, {at, *next}) < 0.05 * step;
        if (!visit(at, closes ? start : *next))
            return Outcome::Stopped;
        if (closes)
            return Outcome::Closed;
        travelled += step;
        at = *next;
        direction = nextDirection;
        adapt(at, direction);
        step = std::min((std::exchange(hasFailed, false) ? 1 : 1.5) * step, pace.longest);
    }
    return Outcome::OutOfBudget;
}

} // namespace ecophase
