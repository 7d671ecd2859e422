#pragma once

#include <cmath>
#include <functional>
#include <memory>
#include <vector>

namespace ecophase {

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
    [[nodiscard]] double length() const { return std::sqrt(x * x + y * y); }
    [[nodiscard]] bool isFinite() const { return std::isfinite(x) && std::isfinite(y); }
    /// A quarter turn counter-clockwise.
    [[nodiscard]] Point turned() const { return {-y, x}; }
};

using Path = std::vector<Point>;
using Paths = std::vector<Path>;
/// Shared and immutable, so that a figure can tell by the address what has not changed.
using SharedPaths = std::shared_ptr<const Paths>;

inline SharedPaths share(Paths paths) {
    return std::make_shared<const Paths>(std::move(paths));
}

template <typename Function>
Paths mapped(Paths paths, Function function) {
    for (Path& path : paths)
        for (Point& point : path)
            point = function(point);
    return paths;
}

struct Rectangle {
    Point low;
    Point high;

    [[nodiscard]] bool contains(Point p) const {
        return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
    }
    [[nodiscard]] Rectangle grown(double margin) const {
        return {low - Point{margin, margin}, high + Point{margin, margin}};
    }
};

constexpr Rectangle unitSquare{{0, 0}, {1, 1}};

double distanceToSegment(Point point, Point from, Point to);
/// Adds the parts of `path` inside `box` to `parts`. A point that is not finite breaks the path.
void clipPath(const Path& path, const Rectangle& box, Paths& parts);
/// The part of a closed outline inside `box`.
Path clipOutline(Path outline, const Rectangle& box);
/// Drops the points that move the path by less than `tolerance`.
Path simplified(const Path& path, double tolerance);
/// The stretches of `paths` on which `keep` holds, with their ends found by bisection.
Paths keepWhere(const Paths& paths, const std::function<bool(Point)>& keep);

} // namespace ecophase
