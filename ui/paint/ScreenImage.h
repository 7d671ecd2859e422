#pragma once

#include "ui/canvas/Shapes.h"
#include "ui/paint/QtCanvases.h"

#include <QImage>

namespace ecophase {

/// The shapes of a drawing as pixels. It keeps the still ones from frame to frame, and paints
/// bands of rows side by side.
class ScreenImage {
public:
    /// Covers `area`, which like `viewport` is in the painter's coordinates. Nothing outside
    /// `exposed` is touched.
    void paint(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
               const QRect& area, const QRegion& exposed);

private:
    /// `viewport` is in the pixels of `target`.
    void paintPixels(QImage& target, const Drawing& drawing, const Viewport& viewport);

    std::vector<Shape> stillShapes_;
    QSize stillSize_;
    PixelBox stillSquare_;
    Theme stillTheme_;
    bool hasCopy_ = false;
    std::vector<QRgb> still_;
};

} // namespace ecophase
