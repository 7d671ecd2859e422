#pragma once

#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "ui/canvas/Viewport.h"
#include "ui/plots/Theme.h"

#include <QColor>
#include <QFont>
#include <QRectF>
#include <QString>

namespace ecophase {

// What plots describe without Qt, as Qt's own types.

inline QString toQt(const std::string& text) {
    return QString::fromStdString(text);
}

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

QFont fontOf(const Theme& theme, double relativeSize = 1);

/// Of a plot, a layer or a table.
template <typename Description>
auto titleOf(const Description& description) -> decltype(QString(description.title)) {
    return toQt(tr(description.title));
}

} // namespace ecophase
