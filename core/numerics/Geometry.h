#pragma once

#include "core/base/Point.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <vector>

namespace ecophase {

struct Rectangle {
    Point low;
    Point high;

    [[nodiscard]] bool contains(Point p) const {
        return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
    }
    /// Whether it overlaps the rectangle with the corners `a` and `b`.
    [[nodiscard]] bool meets(Point a, Point b) const {
        return std::max(a.x, b.x) >= low.x && std::min(a.x, b.x) <= high.x &&
               std::max(a.y, b.y) >= low.y && std::min(a.y, b.y) <= high.y;
    }
    [[nodiscard]] Rectangle grown(double margin) const {
        return {low - Point{margin, margin}, high + Point{margin, margin}};
    }
};

constexpr Rectangle unitSquare{{0, 0}, {1, 1}};

class Segment {
public:
    Segment(Point from, Point to) : from_(from), along_(to - from) {
        const double square = along_.x * along_.x + along_.y * along_.y;
        dual_ = square > tolerance::underflow ? along_ * (1 / square) : Point{};
    }

    [[nodiscard]] double squaredDistanceTo(Point point) const {
        const Point offset = point - from_;
        const Point gap =
            offset - along_ * std::clamp(offset.x * dual_.x + offset.y * dual_.y, 0.0, 1.0);
        return gap.x * gap.x + gap.y * gap.y;
    }

private:
    Point from_;
    Point along_;
    Point dual_;
};

inline double distanceToSegment(Point point, Point from, Point to) {
    return std::sqrt(Segment(from, to).squaredDistanceTo(point));
}
/// Adds the parts of `path` inside `box` to `parts`. A point that is not finite breaks the path.
void clipPath(const Path& path, const Rectangle& box, Paths& parts);
/// The part of a closed outline inside `box`.
Path clipOutline(Path outline, const Rectangle& box);
/// Drops the points that move the path by less than `tolerance`.
Path simplified(const Path& path, double tolerance);
/// The parts of `paths` on which `keep` holds, with their ends found by bisection.
Paths keepWhere(const Paths& paths, const std::function<bool(Point)>& keep);

} // namespace ecophase
