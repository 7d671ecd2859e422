#pragma once

#include "ui/paint/Shapes.h"
#include "ui/plots/lettering/Placement.h"

#include <QPainter>

namespace ecophase {

/// Places the labels inside `bounds`, and clears the direction field where they stand.
std::vector<PlacedLabel> makeRoomForLabels(Drawing& drawing, const Viewport& viewport,
                                           const QRectF& bounds);

QRectF pixelsOf(const Rectangle& box, const Viewport& viewport);

void paintLabels(QPainter& painter, const Drawing& drawing, const std::vector<PlacedLabel>& labels,
                 const Viewport& viewport);

} // namespace ecophase
