#include "ui/plots/lettering/Coverings.h"

#include <algorithm>

namespace ecophase {

Covering::Covering(int side)
    : side_(side), sums_(static_cast<std::size_t>(side + 1) * (side + 1)) {}

int Covering::cellOf(double unit) const {
    const double place = unit * side_;
    return place >= side_ ? side_ - 1 : place > 0 ? static_cast<int>(place) : 0;
}

void Covering::addLine(const Path& path, std::size_t stride) {
    for (std::size_t i = 1; i < path.size(); i += stride) {
        const Point step = path[i] - path[i - 1];
        const double length = std::max(std::abs(step.x), std::abs(step.y));
        const int parts = 1 + static_cast<int>((length < 2 ? length : 2) * side_);
        const Point each = step * (1.0 / parts);
        Point point = path[i - 1];
        for (int part = 0; part < parts; ++part, point = point + each)
            if (unitSquare.contains(point))
                at(cellOf(point.x), cellOf(point.y)) = 1;
    }
}

void Covering::accumulate() {
    for (int row = 0; row < side_; ++row)
        for (int column = 0, inRow = 0; column < side_; ++column) {
            inRow += at(column, row);
            at(column, row) = inRow + at(column, row - 1);
        }
}

Covering Covering::ofInk(const Drawing& drawing) {
    // A crowded plot is sampled evenly, so that the order of its shapes does not matter.
    constexpr std::size_t mostPoints = 12'000;
    std::vector<const Path*> paths;
    std::size_t points = 0;
    for (const Shape& shape : drawing.shapes)
        if (shape.kind == Shape::Kind::Stroke && !shape.isOverlay)
            for (const Path& path : *shape.paths)
                points += paths.emplace_back(&path)->size();
    Covering ink(128);
    for (const Path* path : paths)
        ink.addLine(*path, path->size() < 50 ? 1 : 1 + points / mostPoints);
    ink.accumulate();
    return ink;
}

Covering Covering::outside(const Paths& outlines) {
    Covering result(64);
    const int side = result.side_;
    for (const Path& outline : outlines) {
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Point a = outline[i];
            const Point b = outline[(i + 1) % outline.size()];
            for (int row = result.cellOf(std::min(a.y, b.y));
                 row <= result.cellOf(std::max(a.y, b.y)); ++row)
                if (const double y = (row + 0.5) / side; (a.y < y) != (b.y < y))
                    if (const double x = a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y) + 0.5 / side;
                        x < 1)
                        result.at(result.cellOf(x), row) ^= 1;
        }
    }
    for (int row = 0; row < side; ++row)
        for (int column = 0, isOutside = 1; column < side; ++column)
            result.at(column, row) = isOutside ^= result.at(column, row);
    result.accumulate();
    return result;
}

int Covering::countIn(const Rectangle& box) const {
    const int left = cellOf(box.low.x);
    const int right = cellOf(box.high.x) + 1;
    const int bottom = cellOf(box.low.y) * (side_ + 1);
    const int top = (cellOf(box.high.y) + 1) * (side_ + 1);
    return sums_[top + right] - sums_[top + left] - sums_[bottom + right] + sums_[bottom + left];
}

} // namespace ecophase
