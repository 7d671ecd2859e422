#pragma once

#include "ui/canvas/FigureLayout.h"
#include "ui/canvas/ShapeRaster.h"

namespace ecophase {

/// The paper and the shapes of a figure in the screen's own pixels. The page letters over them.
class Backdrop {
public:
    /// `density` is the screen's pixels to one of `size`. Past a limit, fewer are used.
    const Pixels& paint(const FigureLayout& figure, Point size, double density);

private:
    struct Layout {
        int width = 0;
        int height = 0;
        Color paper;
        std::vector<PixelBox> areas;
        bool operator==(const Layout&) const = default;
    };

    Layout layout_;
    std::vector<std::uint32_t> memory_;
    Pixels pixels_;
    std::vector<ShapeRaster> rasters_; ///< one for each part
};

} // namespace ecophase
