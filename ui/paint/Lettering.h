#pragma once

#include "ui/paint/Shapes.h"

#include <QPainter>

namespace ecophase {

/// Flows the title, legend and notes into rows of `width` from `topLeft`, and returns their height.
/// Without a painter it only measures.
double flowHeader(QPainter* painter, const Drawing& drawing, QPointF topLeft, double width);

/// The header of a whole figure, likewise.
int paintHeading(QPainter* painter, const Drawing& heading, int width);

void paintMessage(QPainter& painter, const Drawing& drawing, const QRectF& bounds);

} // namespace ecophase
