#include "core/analysis/plane/DirectionField.h"

#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// Streaks by the midpoint method, in unit coordinates.
struct StreakSettings {
    int count = 500;
    int steps = 48;
    double step = 0.004;       ///< of a particle of median speed
    double longestMove = 0.05; ///< a streak ends before a longer step
};
constexpr StreakSettings streaking;

/// In unit coordinates; 0 where the field has no value or a population would be negative.
template <typename Rate>
Point headingAt(const System& system, const Plane& plane, Point unit, Rate rateOf) {
    const Point data = plane.fromUnit(unit);
    const bool isTime = plane.horizontal == timeAxis;
    if ((!isTime && data.x < 0 && system.isNonnegative(plane.horizontal)) ||
        (data.y < 0 && system.isNonnegative(plane.vertical)))
        return {};
    const Point heading{(isTime ? 1 : rateOf(plane.horizontal)) / plane.x.slope(data.x),
                        rateOf(plane.vertical) / plane.y.slope(data.y)};
    return std::isfinite(heading.x * heading.x + heading.y * heading.y) ? heading : Point{};
}

} // namespace

DirectionField directionsOf(const System& system, const Plane& plane) {
    const Point inset{0.5 / DirectionField::columns, 0.5 / DirectionField::rows};
    const std::vector<Grid> rates = PlaneFunction(system, system.equations().field(), plane)
                                        .sample(DirectionField::rows, {inset, Point{1, 1} - inset});
    DirectionField field;
    field.headings.reserve(rates[0].values.size());
    for (int row = 0; row < DirectionField::rows; ++row)
        for (int column = 0; column < DirectionField::columns; ++column)
            field.headings.push_back(
                headingAt(system, plane, {(2 * column + 1) * inset.x, (2 * row + 1) * inset.y},
                          [&](int variable) { return rates[variable].at(column, row); }));
    return field;
}

Paths streaksOf(const System& system, const Plane& plane) {
    PlaneFunction field(system, system.equations().field(), plane);
    const auto heading = [&](Point unit) {
        const Evaluator& rates = field(unit);
        return headingAt(system, plane, unit, [&](int variable) { return rates[variable]; });
    };
    Paths streaks;
    std::vector<double> speeds;
    for (int k = 0; k < streaking.count; ++k) {
        const State seed = evenlySpread(k, 2);
        if (const double speed = heading({seed[0], seed[1]}).length(); speed > 0) {
            streaks.push_back({{seed[0], seed[1]}});
            speeds.push_back(speed);
        }
    }
    std::ranges::sort(speeds);
    const double step = speeds.empty() ? 0 : streaking.step / speeds[speeds.size() / 2];
    for (Path& streak : streaks) {
        while (countOf(streak) < streaking.steps && unitSquare.contains(streak.back())) {
            const Point at = streak.back();
            const Point move = heading(at + heading(at) * (step / 2)) * step;
            if (move.length() > streaking.longestMove)
                break;
            streak.push_back(at + move);
        }
    }
    return streaks;
}

} // namespace ecophase
