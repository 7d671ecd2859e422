#include "ui/plots/Drawing.h"

namespace ecophase {

SharedPaths Drawing::toUnit(Paths paths) const {
    return share(mapped(std::move(paths), [this](Point p) { return toUnit(p); }));
}

void Drawing::fill(SharedPaths outlines, const Color& color) {
    if (outlines && !outlines->empty())
        shapes.push_back({Shape::Kind::Fill, {color}, std::move(outlines)});
}

void Drawing::stroke(SharedPaths paths, const Pen& pen, std::vector<Arrow> arrowheads) {
    if (paths && !paths->empty())
        shapes.push_back({Shape::Kind::Stroke, pen, std::move(paths), std::move(arrowheads)});
}

void Drawing::mark(const Path& points, Symbol symbol, const Color& color, double radius) {
    Shape shape{Shape::Kind::Symbols, {color, radius}, nullptr, {}, symbol};
    for (const Point point : points)
        if (unitSquare.grown(1e-3).contains(point))
            shape.marks.push_back({point, {}});
    if (!shape.marks.empty())
        shapes.push_back(std::move(shape));
}

void Drawing::markValues(const Path& points, Symbol symbol, const Color& color, double radius) {
    mark(transformed(points, [this](Point p) { return toUnit(p); }), symbol, color, radius);
}

Label& Drawing::addLabel(Point at, std::string text, Color color, double size) {
    return labels.emplace_back(Label{at, std::move(text), color, size});
}

void Drawing::explain(const std::string& text, Shape::Kind kind, const Pen& pen, Symbol symbol) {
    constexpr std::size_t mostEntries = 24;
    if (legend.size() < mostEntries && std::ranges::count(legend, text, &LegendEntry::text) == 0)
        legend.push_back({text, kind, pen, symbol});
}

void Drawing::explain(const std::string& text, const Pen& pen) {
    explain(text, Shape::Kind::Stroke, pen);
}

void Drawing::leaveBlank(std::string reason) {
    hasAxes = false;
    message = std::move(reason);
}

void Drawing::overlay(const std::function<void()>& draw) {
    std::size_t next = shapes.size();
    draw();
    while (next < shapes.size())
        shapes[next++].isOverlay = true;
}

} // namespace ecophase
