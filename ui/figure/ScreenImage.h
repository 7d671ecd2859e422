#pragma once

#include "ui/figure/Shapes.h"

#include <QImage>

namespace ecophase {

/// The shapes of a drawing as pixels. It keeps the still ones from frame to frame, and paints
/// bands of rows side by side.
class ScreenImage {
public:
    /// `viewport` is in device pixels, of which there are `ratio` for each of `size`.
    const QImage& paint(const Drawing& drawing, const Viewport& viewport, QSize size, double ratio);

private:
    std::vector<Shape> stillShapes_;
    QRectF stillSquare_;
    Theme stillTheme_;
    bool hasCopy_ = false;
    QImage still_;
    QImage whole_;
};

} // namespace ecophase
