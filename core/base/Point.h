#pragma once

#include <cmath>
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

} // namespace ecophase
