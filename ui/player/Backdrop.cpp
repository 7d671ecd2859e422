#include "ui/player/Backdrop.h"

namespace ecophase {

const Pixels& Backdrop::paint(const FigureLayout& figure, Point size, double density) {
    constexpr double mostPixels = 12e6;
    const double scale = std::min(density, std::sqrt(mostPixels / (size.x * size.y)));
    const auto scaled = [scale](double length) {
        return static_cast<int>(std::lround(length * scale));
    };
    Layout layout{scaled(size.x), scaled(size.y), figure.paper(), {}};
    for (const FigureLayout::Part& part : figure.parts())
        layout.areas.push_back(part.plot.hasRoom() ? part.plot.area() : PixelBox{});
    // Each plot covers its own area, and the paper between them stays.
    if (layout_ != layout) {
        memory_.resize(static_cast<std::size_t>(layout.width) * layout.height);
        pixels_ = {memory_.data(), layout.width, layout.height, layout.width, true};
        pixels_.fill(layout.paper);
        rasters_.assign(layout.areas.size(), {});
        layout_ = layout;
    }
    for (std::size_t k = 0; k < rasters_.size(); ++k) {
        const PixelBox& area = layout.areas[k];
        const PixelRange range{std::max(scaled(area.left), 0), std::max(scaled(area.top), 0),
                               std::min(scaled(area.right()), layout.width) - 1,
                               std::min(scaled(area.bottom()), layout.height) - 1};
        if (range.right < range.left || range.bottom < range.top)
            continue;
        const PlotLayout& plot = figure.parts()[k].plot;
        const auto [square, penScale] = plot.viewport();
        rasters_[k].paint(pixels_.part(range), plot.drawing(),
                          {{square.left * scale - range.left, square.top * scale - range.top,
                            square.width * scale, square.height * scale},
                           penScale * scale});
    }
    return pixels_;
}

} // namespace ecophase
