#include "ui/canvas/ShapeRaster.h"

#include "core/base/Parallel.h"
#include "ui/canvas/RasterCanvas.h"

#include <thread>

namespace ecophase {

void ShapeRaster::paint(const Pixels& target, const Drawing& drawing, const Viewport& viewport) {
    const std::span<const Shape> stillShapes = std::span(drawing.shapes).first(drawing.stillCount);
    const int width = target.width;
    const std::tuple layout(width, target.height, viewport.square, drawing.theme);
    const bool isUnchanged =
        stillLayout_ == layout && std::ranges::equal(stillShapes, stillShapes_);
    // While a slider moves every shape changes, so pixels are cached only once a frame repeats.
    const bool isKept = isUnchanged && hasCopy_;
    hasCopy_ = isUnchanged;
    if (isUnchanged)
        still_.resize(static_cast<std::size_t>(width) * target.height);
    const Color paper = drawing.theme.paper();
    static const int bands =
        std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, 4);
    const auto paintBand = [&](int band) {
        const PixelRange rows{0, target.height * band / bands, width - 1,
                              target.height * (band + 1) / bands - 1};
        const std::unique_ptr<Canvas> canvas = rasterCanvas(target, rows);
        if (isKept) {
            for (std::ptrdiff_t y = rows.top; y <= rows.bottom; ++y)
                std::copy_n(&still_[y * width], width, target.row(y));
        } else {
            target.part(rows).fill(paper);
            paintShapes(*canvas, stillShapes, viewport, paper);
            for (std::ptrdiff_t y = rows.top; y <= rows.bottom && isUnchanged; ++y)
                std::copy_n(target.row(y), width, &still_[y * width]);
        }
        paintShapes(*canvas, std::span(drawing.shapes).subspan(drawing.stillCount), viewport,
                    paper);
    };
    forEachInParallel(bands, bands, paintBand);
    stillShapes_.assign(stillShapes.begin(), stillShapes.end());
    stillLayout_ = layout;
}

} // namespace ecophase
