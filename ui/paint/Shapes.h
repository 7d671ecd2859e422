#pragma once

#include "ui/paint/Canvas.h"
#include "ui/plots/Drawing.h"

#include <QRectF>

#include <span>

namespace ecophase {

/// Where the unit square lies on a device.
struct Viewport {
    QRectF square;
    double scale = 1; ///< device pixels for each unit of a pen's width

    [[nodiscard]] Point toPixels(Point unit) const {
        return {square.left() + unit.x * square.width(),
                square.bottom() - unit.y * square.height()};
    }
    [[nodiscard]] Point toUnit(QPointF pixel) const {
        return {(pixel.x() - square.left()) / square.width(),
                (square.bottom() - pixel.y()) / square.height()};
    }
};

/// Clips the geometry itself, because Qt writes no clipping into SVG.
void paintShapes(Canvas& canvas, std::span<const Shape> shapes, const Viewport& viewport,
                 Color paper);
void paintSymbols(Canvas& canvas, Symbol symbol, const Path& centres, double radius, Color color,
                  Color paper);

} // namespace ecophase
