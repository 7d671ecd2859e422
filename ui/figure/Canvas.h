#pragma once

#include "ui/figure/Theme.h"
#include <QRect>

class QPainter;

namespace ecophase {

/// The two primitives that every shape is made of, in pixels.
class Canvas {
public:
    virtual ~Canvas() = default;
    virtual void stroke(const Paths& paths, const Pen& pen) = 0;
    /// By the even-odd rule, unless the outlines are `separate` figures that may overlap.
    virtual void fill(const Paths& outlines, const QColor& color, bool separate) = 0;
};

/// Lengths of dashes and gaps in turn, in pen widths; none for a solid line.
std::vector<double> dashPattern(Dash dash);

/// Keeps vectors as vectors.
std::unique_ptr<Canvas> painterCanvas(QPainter& painter);
/// Paints the part `rows` of opaque 32-bit pixels with AGG, which strokes wide lines many times
/// faster than QPainter.
std::unique_ptr<Canvas> rasterCanvas(QRgb* pixels, QSize size, const QRect& rows);

} // namespace ecophase
