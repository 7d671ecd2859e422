#include "ui/plots/Finishing.h"

#include "core/base/Translation.h"

#include <algorithm>

namespace ecophase {
namespace {

Path outlineOf(const Rectangle& box) {
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}, box.low};
}

/// Takes the part `source` of a plot to its magnified copy in `frame`.
struct Lens {
    Rectangle source;
    Rectangle frame;

    [[nodiscard]] Point scaled(Point step) const {
        const Point from = source.high - source.low;
        const Point to = frame.high - frame.low;
        return {step.x * to.x / from.x, step.y * to.y / from.y};
    }
    Point operator()(Point p) const { return frame.low + scaled(p - source.low); }

    [[nodiscard]] Shape magnified(Shape shape) const {
        Paths paths;
        for (std::size_t k = 0; shape.paths && k < shape.paths->size(); ++k) {
            if (shape.kind == Shape::Kind::Fill)
                paths.push_back(clipOutline((*shape.paths)[k], source));
            else
                clipPath((*shape.paths)[k], source, paths);
        }
        shape.paths = share(mapped(std::move(paths), *this));
        std::erase_if(shape.marks, [&](const Arrow& mark) { return !source.contains(mark.at); });
        for (Arrow& mark : shape.marks)
            mark = {(*this)(mark.at), scaled(mark.heading)};
        return shape;
    }
};

/// Takes from a shape what the inset hides, so that labels need not avoid it.
void hideUnder(Shape& shape, const Rectangle& frame) {
    std::erase_if(shape.marks, [&](const Arrow& mark) { return frame.contains(mark.at); });
    if (shape.kind == Shape::Kind::Stroke &&
        std::ranges::any_of(*shape.paths, [&](const Path& path) {
            return std::ranges::any_of(path, [&](Point p) { return frame.contains(p); });
        }))
        shape.paths = share(keepWhere(*shape.paths, [&](Point p) { return !frame.contains(p); }));
}

void addInset(Drawing& drawing, const std::vector<Shape>& original, const Lens& lens) {
    const Pen rim{drawing.theme.grey(0.7), 1.1};
    for (Shape& shape : drawing.shapes)
        hideUnder(shape, lens.frame);
    drawing.stroke(share({outlineOf(lens.source)}), rim);
    // The two lines from corner to corner that cross neither rectangle.
    const Path from = outlineOf(lens.source);
    const Path to = outlineOf(lens.frame);
    for (const auto& [k, outward] :
         {std::pair{0, Point{-1, -1}}, {1, {1, -1}}, {2, {1, 1}}, {3, {-1, 1}}})
        if (const Point step = to[k] - from[k]; step.x * outward.x * step.y * outward.y < 0)
            drawing.line(from[k], to[k], {drawing.theme.grey(0.5), 0.8});
    drawing.fill(share({to}), drawing.theme.paper());
    for (const Shape& shape : original)
        if (!shape.field)
            drawing.shapes.push_back(lens.magnified(shape));
    drawing.stroke(share({to}), rim);
    drawing.insets.push_back(lens.frame);
    for (Label& label : drawing.labels) {
        if (label.isInInset || label.isCentred || label.along || !lens.source.contains(label.at))
            continue;
        label.at = lens(label.at);
        label.isInInset = true;
    }
}

} // namespace

Rectangle frameOf(const Inset& inset) {
    const double half = inset.size / 2;
    const Point centre{std::clamp(inset.at.x, half, 1 - half),
                       std::clamp(inset.at.y, half, 1 - half)};
    return Rectangle{centre, centre}.grown(half);
}

Rectangle sourceOf(const Inset& inset, const Drawing& drawing) {
    const Point a = drawing.toUnit(inset.from);
    const Point b = drawing.toUnit(inset.to);
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
}

void finish(Sheet& sheet, const std::string& plot) {
    std::vector<Shape> original;
    for (const Inset& inset : sheet.scene.insets) {
        const Lens lens{sourceOf(inset, sheet), frameOf(inset)};
        const Point power = lens.scaled({1, 1});
        // After a zoom, the part may be out of sight or large enough already.
        if (inset.plot != plot || !power.isFinite() || !(std::max(power.x, power.y) > 1.2) ||
            !unitSquare.grown(0.01).contains(lens.source.low) ||
            !unitSquare.grown(0.01).contains(lens.source.high))
            continue;
        if (original.empty())
            original = sheet.shapes;
        addInset(sheet, original, lens);
    }
    for (const MovedLabel& moved : sheet.scene.movedLabels)
        for (Label& label : sheet.labels)
            if (moved.plot == plot && label.text == moved.label)
                label.fixedAt = label.at + moved.by;
    for (int k = 0; k < countOf(sheet.scene.notes); ++k) {
        const Note& note = sheet.scene.notes[k];
        if (note.plot == plot && sheet.toUnit(note.at).isFinite())
            sheet.labels.push_back({.at = sheet.toUnit(note.tip.value_or(note.at)),
                                    .text = shownWords(note.text),
                                    .color = sheet.theme.ink(),
                                    .isCentred = !note.tip,
                                    .hasFormulas = true,
                                    .fixedAt = sheet.toUnit(note.at),
                                    .note = k});
    }
}

} // namespace ecophase
