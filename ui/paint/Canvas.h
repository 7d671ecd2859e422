#pragma once

#include "ui/paint/QtTypes.h"

#include <QRect>

#include <span>

class QPainter;

namespace ecophase {

/// The primitives that every shape is made of, in pixels.
class Canvas {
public:
    virtual ~Canvas() = default;
    virtual void stroke(std::span<const Path> paths, const Pen& pen) = 0;
    /// By the even-odd rule.
    virtual void fillArea(std::span<const Path> outlines, Color color) = 0;
    /// Small figures, such as arrowheads, which all turn the same way and may overlap.
    virtual void fillFigures(std::span<const Path> outlines, Color color) = 0;
};

/// Lengths of dashes and gaps in turn, in pen widths; none for a solid line.
std::vector<double> dashPattern(Dash dash);

/// Keeps vectors as vectors.
std::unique_ptr<Canvas> painterCanvas(QPainter& painter);
/// Paints the part `rows` of opaque 32-bit pixels, many times faster than QPainter.
std::unique_ptr<Canvas> rasterCanvas(QRgb* pixels, QSize size, const QRect& rows);

} // namespace ecophase
