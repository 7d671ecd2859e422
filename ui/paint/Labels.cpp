#include "ui/paint/Labels.h"

#include "ui/paint/Type.h"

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
                                           const QRectF& bounds) {
    std::vector<PlacedLabel> labels = placeLabels(
        drawing, {viewport.square.width(), viewport.square.height()},
        {viewport.toUnit(bounds.bottomLeft()), viewport.toUnit(bounds.topRight())}, widthOf);
    for (Shape& shape : drawing.shapes) {
        if (!shape.field)
            continue;
        shape.gaps.clear();
        for (const PlacedLabel& label : labels)
            shape.gaps.push_back({label.box.low, label.box.high});
    }
    return labels;
}

QRectF pixelsOf(const Rectangle& box, const Viewport& viewport) {
    const Point low = viewport.toPixels(box.low);
    const Point high = viewport.toPixels(box.high);
    return {QPointF(low.x, high.y), QPointF(high.x, low.y)};
}

void paintLabels(QPainter& painter, const Drawing& drawing, const std::vector<PlacedLabel>& labels,
                 const Viewport& viewport) {
    const std::unique_ptr<Canvas> canvas = painterCanvas(painter);
    for (const PlacedLabel& placed : labels)
        if (placed.leadsTo)
            paintLeader(*canvas, drawing.labels[placed.index],
                        viewport.toPixels(nearestIn(placed.box, *placed.leadsTo)),
                        viewport.toPixels(*placed.leadsTo), viewport.scale);
    for (const PlacedLabel& placed : labels) {
        const QRectF box = pixelsOf(placed.box, viewport);
        const Label& label = drawing.labels[placed.index];
        if (placed.coversInk && label.room == 0) {
            QColor plate = toQt(drawing.theme.paper());
            plate.setAlphaF(0.8F);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(Qt::NoPen);
            painter.setBrush(plate);
            painter.drawRoundedRect(box, 3 * viewport.scale, 3 * viewport.scale);
        }
        paintText(painter, placed.text,
                  {box.center().x() - placed.text.width / 2, box.top() + placed.text.ascent},
                  label.color);
    }
}

} // namespace ecophase
