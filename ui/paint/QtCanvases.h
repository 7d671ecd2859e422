#pragma once

#include "ui/canvas/Canvas.h"
#include "ui/paint/QtTypes.h"

#include <QRect>

#include <span>

class QPainter;

namespace ecophase {

/// Keeps vectors as vectors.
std::unique_ptr<TextCanvas> painterCanvas(QPainter& painter);
/// Paints the part `rows` of opaque 32-bit pixels, many times faster than QPainter.
std::unique_ptr<Canvas> rasterCanvas(QRgb* pixels, QSize size, const QRect& rows);

} // namespace ecophase
