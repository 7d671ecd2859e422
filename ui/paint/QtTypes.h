#pragma once

#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "ui/canvas/Pixels.h"
#include "ui/canvas/Viewport.h"

#include <QColor>
#include <QFont>
#include <QImage>
#include <QRectF>
#include <QStringList>

namespace ecophase {

// What plots describe without Qt, as Qt's own types.

inline QString toQt(const std::string& text) {
    return QString::fromStdString(text);
}

QStringList toQt(const std::vector<std::string>& texts);
QColor toQt(Color color);
inline QPointF toQt(Point point) {
    return {point.x, point.y};
}
inline QRectF toQt(const PixelBox& box) {
    return {box.left, box.top, box.width, box.height};
}
inline Point fromQt(QPointF point) {
    return {point.x(), point.y()};
}
inline PixelBox fromQt(const QRectF& box) {
    return {box.left(), box.top(), box.width(), box.height()};
}

/// `image` has 32 bits to a pixel.
inline Pixels pixelsOf(QImage& image) {
    return {reinterpret_cast<QRgb*>(image.bits()), image.width(), image.height(),
            static_cast<int>(image.bytesPerLine() / 4)};
}

QFont fontOf(const Theme& theme, double relativeSize = 1);

/// Of a plot, a layer or a table.
template <typename Description>
auto titleOf(const Description& description) -> decltype(QString(description.title)) {
    return toQt(tr(description.title));
}

} // namespace ecophase
