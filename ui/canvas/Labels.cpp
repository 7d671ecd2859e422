#include "ui/canvas/Labels.h"

namespace ecophase {

namespace {

void paintLeader(Canvas& canvas, const Label& label, Point from, Point to, double scale) {
    const Point way = (to - from) * (1 / (to - from).length());
    if (!way.isFinite())
        return;
    if (label.note < 0) {
        canvas.stroke(Paths{{from + way * scale, to - way * (6 * scale)}},
                      {label.color, 1.05 * scale});
        return;
    }
    const Point neck = to - way * (11 * scale);
    const Point across = Point{-way.y, way.x} * (3.8 * scale);
    canvas.stroke(Paths{{from + way * (2 * scale), neck + way * scale}},
                  {label.color, 1.3 * scale});
    canvas.fillFigures(Paths{{to, neck + across, neck - across}}, label.color);
}

} // namespace

std::vector<PlacedLabel> makeRoomForLabels(Drawing& drawing, const Viewport& viewport,
                                           const PixelBox& bounds, FontMetrics metrics) {
    std::vector<PlacedLabel> labels =
        placeLabels(drawing, {viewport.square.width, viewport.square.height},
                    {viewport.toUnit({bounds.left, bounds.bottom()}),
                     viewport.toUnit({bounds.right(), bounds.top})},
                    metrics);
    for (Shape& shape : drawing.shapes) {
        if (!shape.field)
            continue;
        shape.gaps.clear();
        for (const PlacedLabel& label : labels)
            shape.gaps.push_back({label.box.low, label.box.high});
    }
    return labels;
}

void paintLabels(TextCanvas& canvas, const Drawing& drawing, const std::vector<PlacedLabel>& labels,
                 const Viewport& viewport) {

    for (const PlacedLabel& placed : labels)
        if (placed.leadsTo)
            paintLeader(canvas, drawing.labels[placed.index],
                        viewport.toPixels(nearestIn(placed.box, *placed.leadsTo)),
                        viewport.toPixels(*placed.leadsTo), viewport.scale);
    for (const PlacedLabel& placed : labels) {
        const PixelBox box = viewport.pixelsOf(placed.box);
        const Label& label = drawing.labels[placed.index];
        if (placed.coversInk && label.room == 0)
            canvas.plate(box, 3 * viewport.scale, {drawing.theme.paper().rgb, 0.8F}, std::nullopt);
        canvas.write(placed.text,
                     {box.centre().x - placed.text.width / 2, box.top + placed.text.ascent},
                     label.color);
    }
}

} // namespace ecophase
