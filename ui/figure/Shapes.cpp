#include "ui/figure/Shapes.h"

#include <numbers>

namespace ecophase {
namespace {

/// Corners of a regular polygon, or of its first `used` sides.
Path polygon(Point centre, double radius, int sides, double firstTurn, int used = 0) {
    constexpr double turn = 2 * std::numbers::pi;
    const Point step{std::cos(turn / sides), std::sin(turn / sides)};
    Point spoke = Point{std::cos(turn * firstTurn), std::sin(turn * firstTurn)} * radius;
    Path corners(used > 0 ? used + 1 : sides);
    for (Point& corner : corners) {
        corner = centre + spoke;
        spoke = spoke * step.x + spoke.turned() * step.y;
    }
    return corners;
}

Path arrowhead(Point tip, Point direction, double length, double halfWidth) {
    const Point base = tip - direction * length;
    return {tip, base + direction.turned() * halfWidth, base + direction * (0.22 * length),
            base - direction.turned() * halfWidth};
}

Point directionOf(Point heading, const Viewport& viewport) {
    const double size = std::max(std::abs(heading.x), std::abs(heading.y));
    const Point pixels{heading.x / size * viewport.square.width(),
                       -heading.y / size * viewport.square.height()};
    return pixels * (1 / pixels.length());
}

void moveToPixels(Paths& paths, const Viewport& viewport) {
    paths = mapped(std::move(paths), [&](Point p) { return viewport.toPixels(p); });
}

void paintField(Canvas& canvas, const Shape& shape, const Viewport& viewport) {
    const double spacing = 36 * std::pow(viewport.scale, 0.8);
    const int across = std::max(1, static_cast<int>(std::lround(DirectionField::columns * spacing /
                                                                viewport.square.width())));
    const int up = std::max(1, static_cast<int>(std::lround(DirectionField::rows * spacing /
                                                            viewport.square.height())));
    const double half = 0.25 * spacing;
    const QRectF room = viewport.square.adjusted(half / 2, half / 2, -half / 2, -half / 2);
    Paths shafts;
    Paths heads;
    for (int row = (DirectionField::rows % up + up) / 2; row < DirectionField::rows; row += up) {
        for (int column = (DirectionField::columns % across + across) / 2;
             column < DirectionField::columns; column += across) {
            const Point heading = shape.field->headings[row * DirectionField::columns + column];
            const Point centre = viewport.toPixels(
                {(column + 0.5) / DirectionField::columns, (row + 0.5) / DirectionField::rows});
            const Point direction = directionOf(heading, viewport);
            if (!direction.isFinite() || !room.contains(centre.x, centre.y))
                continue;
            const bool hasHead = shape.kind == Shape::Kind::Arrows;
            shafts.push_back(
                {centre - direction * half, centre + direction * (hasHead ? 0.55 * half : half)});
            if (hasHead)
                heads.push_back(
                    arrowhead(centre + direction * half, direction, 0.72 * half, 0.3 * half));
        }
    }
    canvas.stroke(shafts, {shape.pen.color, shape.pen.width * viewport.scale});
    canvas.fill(heads, shape.pen.color, true);
}

void paintStroke(Canvas& canvas, const Shape& shape, const Viewport& viewport) {
    Paths parts;
    for (const Path& path : *shape.paths)
        clipPath(path, unitSquare.grown(1e-4), parts);
    moveToPixels(parts, viewport);
    const double width = shape.pen.width * viewport.scale;
    canvas.stroke(parts, {shape.pen.color, width, shape.pen.dash});
    Paths heads;
    const double length = 6 * viewport.scale + 2.8 * width;
    for (const Arrow& arrow : shape.marks)
        if (const Point direction = directionOf(arrow.heading, viewport);
            direction.isFinite() && unitSquare.grown(1e-4).contains(arrow.at))
            heads.push_back(arrowhead(viewport.toPixels(arrow.at) + direction * (length / 2),
                                      direction, length, 0.42 * length));
    if (!heads.empty())
        canvas.fill(heads, shape.pen.color, true);
}

} // namespace

void paintSymbol(Canvas& canvas, Symbol symbol, Point centre, double radius, const QColor& color,
                 const QColor& paper) {
    const double rim = 0.3 * radius;
    if (symbol == Symbol::Cross) {
        const double r = 0.8 * radius;
        canvas.stroke({{centre - Point{r, r}, centre + Point{r, r}},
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
    const double stretch = sides <= 4 ? 1.25 : 1;
    canvas.fill({polygon(centre, stretch * radius, sides, turn)}, color, true);
    if (symbol == Symbol::Disc || symbol == Symbol::Diamond || symbol == Symbol::Square ||
        symbol == Symbol::Triangle)
        return;
    canvas.fill({polygon(centre, stretch * (radius - stretch * rim), sides, turn,
                         symbol == Symbol::HalfDisc ? sides / 2 : 0)},
                paper, true);
    if (symbol == Symbol::DottedRing)
        canvas.fill({polygon(centre, rim, 12, 0)}, color, true);
}

void paintShapes(Canvas& canvas, std::span<const Shape> shapes, const Viewport& viewport,
                 const QColor& paper) {
    for (const Shape& shape : shapes) {
        switch (shape.kind) {
        case Shape::Kind::Stroke: paintStroke(canvas, shape, viewport); break;
        case Shape::Kind::Arrows:
        case Shape::Kind::Slopes: paintField(canvas, shape, viewport); break;
        case Shape::Kind::Symbols:
            for (const Arrow& mark : shape.marks)
                paintSymbol(canvas, shape.symbol, viewport.toPixels(mark.at),
                            shape.pen.width * viewport.scale, shape.pen.color, paper);
            break;
        case Shape::Kind::Fill: {
            Paths outlines;
            for (const Path& outline : *shape.paths)
                outlines.push_back(clipOutline(outline, unitSquare));
            moveToPixels(outlines, viewport);
            canvas.fill(outlines, shape.pen.color, false);
        }
        }
    }
}

} // namespace ecophase
