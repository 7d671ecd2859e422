#include "core/engine/Projection.h"

#include "core/analysis/Contour.h"

#include <numbers>

namespace ecophase {
namespace {

struct Sample {
    double argument;
    Point point;
};

void subdivide(const std::function<Point(double)>& curve, const Sample& from, const Sample& to,
               int depth, Path& path) {
    constexpr int deepest = 24;
    constexpr double longestChord = 0.1;
    const double argument = (from.argument + to.argument) / 2;
    const Sample middle{argument, curve(argument)};
    const Point a = from.point;
    const Point b = to.point;
    bool splits = a.isFinite() != b.isFinite() || a.isFinite() != middle.point.isFinite();
    if (!splits && a.isFinite()) {
        const double sag = distanceToSegment(middle.point, a, b);
        const double chord = (b - a).length();
        const Rectangle near = unitSquare.grown(2 * sag + 0.1 * chord);
        const bool isInSight =
            std::max(a.x, b.x) >= near.low.x && std::min(a.x, b.x) <= near.high.x &&
            std::max(a.y, b.y) >= near.low.y && std::min(a.y, b.y) <= near.high.y;
        // The middle is kept, which leaves a quarter of its sag. An S-bend has none, hence the
        // chord.
        splits = isInSight && (sag > 3 * drawingTolerance || chord > longestChord);
    }
    if (splits && depth < deepest && path.size() < 2'000'000) {
        subdivide(curve, from, middle, depth + 1, path);
        subdivide(curve, middle, to, depth + 1, path);
    } else {
        path.insert(path.end(), {middle.point, b});
    }
}

} // namespace

SpaceView SpaceView::of(const Setup& setup, const Scene& scene) {
    const std::array<int, 3>& axes = setup.spaceAxes;
    return {axes,
            {setup.rangeOf(axes[0]), setup.rangeOf(axes[1]), setup.rangeOf(axes[2])},
            scene.azimuth,
            scene.elevation};
}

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
        if (!(unit[k] > -1e-6 && unit[k] < 1 + 1e-6))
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

void sampleCurve(const std::function<Point(double)>& curve, double from, double to, Path& path) {
    const Sample first{from, curve(from)};
    if (path.empty() || !((path.back() - first.point).length() < 1e-9))
        path.push_back(first.point);
    subdivide(curve, first, {to, curve(to)}, 0, path);
}

Paths visibleParts(const Path& path) {
    Paths parts;
    clipPath(path, unitSquare.grown(0.01), parts);
    for (Path& part : parts)
        part = simplified(part, drawingTolerance);
    return parts;
}

} // namespace ecophase
