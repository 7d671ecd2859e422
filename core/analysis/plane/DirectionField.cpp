#include "core/analysis/plane/DirectionField.h"

#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// The step of a particle of median speed, in unit coordinates.
constexpr double streakStep = 0.004;

/// The field of a plane in its unit coordinates.
class UnitField {
public:
    UnitField(const System& system, const Plane& plane)
        : system_(system), plane_(plane), rates_(system, system.equations().field(), plane) {}

    Point at(Point unit) {
        const Evaluator& rates = rates_(unit);
        return headingAt(unit, [&](int variable) { return rates[variable]; });
    }

    [[nodiscard]] DirectionField directions() const {
        const Point inset{0.5 / DirectionField::columns, 0.5 / DirectionField::rows};
        const std::vector<Grid> rates =
            rates_.sample(DirectionField::rows, {inset, Point{1, 1} - inset});
        DirectionField field;
        field.headings.reserve(rates[0].values.size());
        for (int row = 0; row < DirectionField::rows; ++row)
            for (int column = 0; column < DirectionField::columns; ++column)
                field.headings.push_back(
                    headingAt({(2 * column + 1) * inset.x, (2 * row + 1) * inset.y},
                              [&](int variable) { return rates[variable].at(column, row); }));
        return field;
    }

private:
    /// 0 where the field has no value or a population would be negative.
    template <typename Rate>
    [[nodiscard]] Point headingAt(Point unit, Rate rateOf) const {
        const Point data = plane_.fromUnit(unit);
        const bool isTime = plane_.horizontal == timeAxis;
        if ((!isTime && data.x < 0 && system_.isNonnegative(plane_.horizontal)) ||
            (data.y < 0 && system_.isNonnegative(plane_.vertical)))
            return {};
        const Point heading{(isTime ? 1 : rateOf(plane_.horizontal)) / plane_.x.slope(data.x),
                            rateOf(plane_.vertical) / plane_.y.slope(data.y)};
        return std::isfinite(heading.x * heading.x + heading.y * heading.y) ? heading : Point{};
    }

    const System& system_;
    const Plane& plane_;
    PlaneFunction rates_;
};

} // namespace

DirectionField directionsOf(const System& system, const Plane& plane) {
    return UnitField(system, plane).directions();
}

Paths streaksOf(const System& system, const Plane& plane) {
    UnitField field(system, plane);
    constexpr int count = 500;
    constexpr int steps = 48;
    Paths streaks;
    std::vector<double> speeds;
    for (int k = 0; k < count; ++k) {
        const State seed = evenlySpread(k, 2);
        if (const double speed = field.at({seed[0], seed[1]}).length(); speed > 0) {
            streaks.push_back({{seed[0], seed[1]}});
            speeds.push_back(speed);
        }
    }
    std::ranges::sort(speeds);
    const double step = speeds.empty() ? 0 : streakStep / speeds[speeds.size() / 2];
    for (Path& streak : streaks) {
        while (countOf(streak) < steps && unitSquare.contains(streak.back())) {
            const Point at = streak.back();
            const Point move = field.at(at + field.at(at) * (step / 2)) * step;
            if (move.length() > 0.05)
                break;
            streak.push_back(at + move);
        }
    }
    return streaks;
}

} // namespace ecophase
