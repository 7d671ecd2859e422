#include "core/analysis/plane/Projection.h"

#include "core/numerics/Contour.h"

#include <numbers>

namespace ecophase {

Point SpaceView::projectUnit(const std::array<double, 3>& unit) const {
    constexpr double radian = std::numbers::pi / 180;
    constexpr double scale = 0.56;
    const double x = unit[0] - 0.5;
    const double y = unit[1] - 0.5;
    const double across = x * std::cos(azimuth * radian) + y * std::sin(azimuth * radian);
    const double away = y * std::cos(azimuth * radian) - x * std::sin(azimuth * radian);
    const double up =
        (unit[2] - 0.5) * std::cos(elevation * radian) + away * std::sin(elevation * radian);
    return {0.5 + scale * across, 0.52 + scale * up};
}

Point SpaceView::project(const double* state, double time) const {
    std::array<double, 3> unit{};
    for (std::size_t k = 0; k < unit.size(); ++k) {
        unit[k] = ranges[k].toUnit(axes[k] == timeAxis ? time : state[axes[k]]);
        if (!(unit[k] > -onTheFrame && unit[k] < 1 + onTheFrame))
            return {std::nan(""), 0};
    }
    return projectUnit(unit);
}

Projection projectionOf(const Plane& plane) {
    return [plane](const double* state, double time) {
        return plane.toUnit(
            {plane.horizontal == timeAxis ? time : state[plane.horizontal], state[plane.vertical]});
    };
}

Projection projectionOf(const SpaceView& space) {
    return [space](const double* state, double time) { return space.project(state, time); };
}

} // namespace ecophase
