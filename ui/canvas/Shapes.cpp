#include "ui/canvas/Shapes.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace ecophase {
namespace {

/// Paths whose memory is used again, since a frame has thousands of short ones.
class PathPool {
public:
    /// An empty path, valid until the next is added.
    Path& add() {
        Path& path = used_ < paths_.size() ? paths_[used_] : paths_.emplace_back();
        ++used_;
        path.clear();
        return path;
    }
    /// Those added so far, valid until the next is added.
    std::span<const Path> take() { return {paths_.data(), std::exchange(used_, 0)}; }

private:
    Paths paths_;
    std::size_t used_ = 0;
};

/// Corners of a regular polygon around 0, or of its first `used` sides.
Path polygon(double radius, int sides, double firstTurn, int used = 0) {
    constexpr double turn = 2 * std::numbers::pi;
    const Point step{std::cos(turn / sides), std::sin(turn / sides)};
    Point spoke = Point{std::cos(turn * firstTurn), std::sin(turn * firstTurn)} * radius;
    Path corners(used > 0 ? used + 1 : sides);
    for (Point& corner : corners)
        corner = std::exchange(spoke, spoke * step.x + spoke.turned() * step.y);
    return corners;
}

void addArrowhead(PathPool& pool, Point tip, Point direction, double length, double halfWidth) {
    const Point base = tip - direction * length;
    pool.add() = {tip, base + direction.turned() * halfWidth, base + direction * (0.22 * length),
                  base - direction.turned() * halfWidth};
}

Point directionOf(Point heading, const Viewport& viewport) {
    const double size = std::max(std::abs(heading.x), std::abs(heading.y));
    const Point pixels{heading.x / size * viewport.square.width,
                       -heading.y / size * viewport.square.height};
    return pixels * (1 / pixels.length());
}

void addInPixels(PathPool& pool, const Path& path, const Viewport& viewport) {
    Path& pixels = pool.add() = path;
    for (Point& point : pixels)
        point = viewport.toPixels(point);
}

void paintField(Canvas& canvas, const Shape& shape, const Viewport& viewport, PathPool& pool) {
    const double spacing = 36 * std::pow(viewport.scale, 0.8);
    const int across = std::max(1, static_cast<int>(std::lround(DirectionField::columns * spacing /
                                                                viewport.square.width)));
    const int up = std::max(
        1, static_cast<int>(std::lround(DirectionField::rows * spacing / viewport.square.height)));
    const double half = 0.25 * spacing;
    const PixelBox room = viewport.square.shrunk(half / 2);
    std::vector<Arrow> arrows;
    for (int row = (DirectionField::rows % up + up) / 2; row < DirectionField::rows; row += up) {
        for (int column = (DirectionField::columns % across + across) / 2;
             column < DirectionField::columns; column += across) {
            const Point heading = shape.field->headings[row * DirectionField::columns + column];
            const Point centre = viewport.toPixels(
                {(column + 0.5) / DirectionField::columns, (row + 0.5) / DirectionField::rows});
            const Point direction = directionOf(heading, viewport);
            const auto covers = [&](const Path& gap) {
                return Rectangle{viewport.toPixels({gap[0].x, gap[1].y}),
                                 viewport.toPixels({gap[1].x, gap[0].y})}
                    .meets(centre - direction * half, centre + direction * half);
            };
            if (direction.isFinite() && room.contains(centre) &&
                std::ranges::none_of(shape.gaps, covers))
                arrows.push_back({centre, direction});
        }
    }
    const bool hasHeads = shape.kind == Shape::Kind::Arrows;
    for (const auto& [centre, direction] : arrows)
        pool.add() = {centre - direction * half,
                      centre + direction * (hasHeads ? 0.55 * half : half)};
    canvas.stroke(pool.take(), {shape.pen.color, shape.pen.width * viewport.scale});
    if (!hasHeads)
        return;
    for (const auto& [centre, direction] : arrows)
        addArrowhead(pool, centre + direction * half, direction, 0.72 * half, 0.3 * half);
    canvas.fillFigures(pool.take(), shape.pen.color);
}

void paintStroke(Canvas& canvas, const Shape& shape, const Viewport& viewport, PathPool& pool) {
    const Rectangle frame = unitSquare.grown(1e-4);
    for (const Path& path : *shape.paths) {
        if (std::ranges::all_of(path, [&](Point p) { return frame.contains(p); })) {
            addInPixels(pool, path, viewport);
            continue;
        }
        Paths parts;
        clipPath(path, frame, parts);
        for (const Path& part : parts)
            addInPixels(pool, part, viewport);
    }
    const double width = shape.pen.width * viewport.scale;
    canvas.stroke(pool.take(), {shape.pen.color, width, shape.pen.dash});
    const double length = 6 * viewport.scale + 2.8 * width;
    for (const Arrow& arrow : shape.marks)
        if (const Point direction = directionOf(arrow.heading, viewport);
            direction.isFinite() && frame.contains(arrow.at))
            addArrowhead(pool, viewport.toPixels(arrow.at) + direction * (length / 2), direction,
                         length, 0.42 * length);
    if (const std::span<const Path> heads = pool.take(); !heads.empty())
        canvas.fillFigures(heads, shape.pen.color);
}

} // namespace

void paintSymbols(Canvas& canvas, Symbol symbol, const Path& centres, double radius, Color color,
                  Color paper) {
    const double rim = 0.3 * radius;
    if (symbol == Symbol::Cross) {
        const double r = 0.8 * radius;
        for (const Point centre : centres)
            canvas.stroke(Paths{{centre - Point{r, r}, centre + Point{r, r}},
                                {centre - Point{r, -r}, centre + Point{r, -r}}},
                          {color, 1.5 * rim});
        return;
    }
    const bool isDiamond = symbol == Symbol::Diamond || symbol == Symbol::OpenDiamond;
    const bool isSquare = symbol == Symbol::Square || symbol == Symbol::OpenSquare;
    const int sides = isDiamond || isSquare        ? 4
                      : symbol == Symbol::Triangle ? 3
                      : radius < 4                 ? 12
                                                   : 28;
    const double turn = isSquare ? 0.125 : 0.75;
    const double enlarged = sides <= 4 ? 1.25 : 1;
    std::vector<std::pair<Path, Color>> coats{{polygon(enlarged * radius, sides, turn), color}};
    if (symbol != Symbol::Disc && symbol != Symbol::Diamond && symbol != Symbol::Square &&
        symbol != Symbol::Triangle)
        coats.emplace_back(polygon(enlarged * (radius - enlarged * rim), sides, turn,
                                   symbol == Symbol::HalfDisc ? sides / 2 : 0),
                           paper);
    if (symbol == Symbol::DottedRing)
        coats.emplace_back(polygon(rim, 12, 0), color);
    Path placed;
    for (const Point centre : centres) {
        for (const auto& [outline, paint] : coats) {
            placed = outline;
            for (Point& corner : placed)
                corner = corner + centre;
            canvas.fillFigures({&placed, 1}, paint);
        }
    }
}

void paintShapes(Canvas& canvas, std::span<const Shape> shapes, const Viewport& viewport,
                 Color paper) {
    const auto centreOf = [&](const Arrow& mark) { return viewport.toPixels(mark.at); };
    PathPool pool;
    for (const Shape& shape : shapes) {
        switch (shape.kind) {
        case Shape::Kind::Stroke: paintStroke(canvas, shape, viewport, pool); break;
        case Shape::Kind::Arrows:
        case Shape::Kind::Slopes: paintField(canvas, shape, viewport, pool); break;
        case Shape::Kind::Symbols:
            paintSymbols(canvas, shape.symbol, transformed(shape.marks, centreOf),
                         shape.pen.width * viewport.scale, shape.pen.color, paper);
            break;
        case Shape::Kind::Fill:
            for (const Path& outline : *shape.paths)
                addInPixels(pool, clipOutline(outline, unitSquare), viewport);
            canvas.fillArea(pool.take(), shape.pen.color);
        }
    }
}

} // namespace ecophase
