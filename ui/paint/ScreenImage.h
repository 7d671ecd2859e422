#pragma once

#include "ui/canvas/ShapeRaster.h"
#include "ui/paint/QtCanvases.h"

#include <QImage>

namespace ecophase {

/// Brings the shapes of a drawing into the pixels under a painter.
class ScreenImage {
public:
    /// Covers `area`, which like `viewport` is in the painter's coordinates. Nothing outside
    /// `exposed` is touched.
    void paint(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
               const QRect& area, const QRegion& exposed);

private:
    ShapeRaster raster_;
};

} // namespace ecophase
