#pragma once

#include "ui/paint/Shapes.h"

namespace ecophase {

/// Paints each label at the clearest of several places where it meets no other label and no symbol,
/// and leaves it out if there is none. Returns the rectangles that were used.
std::vector<QRectF> paintLabels(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                                const QRectF& bounds);

/// Flows the legend and the notes into rows of `width` from `topLeft`, and returns their height.
/// Without a painter it only measures.
double flowHeader(QPainter* painter, const Drawing& drawing, QPointF topLeft, double width);

void paintMessage(QPainter& painter, const Drawing& drawing, const QRectF& bounds);

} // namespace ecophase
