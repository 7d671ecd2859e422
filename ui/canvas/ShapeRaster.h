#pragma once

#include "ui/canvas/Pixels.h"
#include "ui/canvas/Shapes.h"

#include <tuple>

namespace ecophase {

/// The shapes of a drawing as pixels. It keeps the still ones from frame to frame, and paints
/// bands of rows side by side.
class ShapeRaster {
public:
    /// Covers all of `target`, in whose pixels `viewport` is.
    void paint(const Pixels& target, const Drawing& drawing, const Viewport& viewport);

private:
    std::vector<Shape> stillShapes_;
    std::tuple<int, int, PixelBox, Theme> stillLayout_; ///< width, height, unit square and theme
    bool hasCopy_ = false;
    std::vector<std::uint32_t> still_;
};

} // namespace ecophase
