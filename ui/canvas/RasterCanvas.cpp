#include "ui/canvas/RasterCanvas.h"

#include "ui/canvas/Coverage.h"

#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>

#include <bit>

namespace ecophase {
namespace {

using AggPixels = std::conditional_t<std::endian::native == std::endian::little, agg::pixfmt_bgra32,
                                     agg::pixfmt_argb32>;

class RasterCanvas final : public Canvas {
public:
    RasterCanvas(const Pixels& pixels, const PixelRange& clip)
        : pixels_(pixels), clip_(clip), coverage_(clip) {}

    void stroke(std::span<const Path> paths, const Pen& pen) override {
        const std::vector<double> pattern = dashPattern(pen.dash);
        for (const Path& path : paths) {
            if (pattern.empty())
                coverage_.addLine(path, pen.width);
            else
                addDashes(path, pen.width, pattern);
        }
        coverage_.print(pen.color, pixels_);
    }

    void fillFigures(std::span<const Path> outlines, Color color) override {
        for (const Path& outline : outlines)
            coverage_.addOutline(outline);
        coverage_.print(color, pixels_);
    }

    void fillArea(std::span<const Path> outlines, Color color) override {
        areas_.clip_box(clip_.left, clip_.top, clip_.right + 1, clip_.bottom + 1);
        areas_.filling_rule(agg::fill_even_odd);
        for (const Path& outline : outlines)
            for (const Point& point : outline)
                areas_.add_vertex(point.x, point.y,
                                  &point == outline.data() ? agg::path_cmd_move_to
                                                           : agg::path_cmd_line_to);
        agg::rendering_buffer buffer(reinterpret_cast<agg::int8u*>(pixels_.first), pixels_.width,
                                     pixels_.height, 4 * pixels_.inRow);
        AggPixels pixels(buffer);
        agg::renderer_base<AggPixels> renderer(pixels);
        renderer.clip_box(clip_.left, clip_.top, clip_.right, clip_.bottom);
        const auto alpha = static_cast<unsigned>(std::lround(255 * color.opacity));
        const agg::rgba8 ink(agg::rgb8_packed(pixels_.valueOf(color)), alpha);
        agg::render_scanlines_aa_solid(areas_, scanline_, renderer, ink);
    }

private:
    void addDashes(const Path& path, double width, const std::vector<double>& pattern) {
        std::size_t part = 0;
        double left = pattern[0] * width;
        for (std::size_t i = 1; i < path.size(); ++i) {
            const Point step = path[i] - path[i - 1];
            const double length = step.length();
            for (double done = 0; done < length;) {
                const double next = std::min(done + left, length);
                if (part % 2 == 0)
                    coverage_.addLine(std::array{path[i - 1] + step * (done / length),
                                                 path[i - 1] + step * (next / length)},
                                      width);
                left = next < length ? pattern[++part % pattern.size()] * width
                                     : left - (length - done);
                done = next;
            }
        }
    }

    Pixels pixels_;
    PixelRange clip_;
    Coverage coverage_;
    agg::rasterizer_scanline_aa<> areas_;
    agg::scanline_p8 scanline_;
};

} // namespace

std::unique_ptr<Canvas> rasterCanvas(const Pixels& pixels, const PixelRange& clip) {
    return std::make_unique<RasterCanvas>(pixels, clip);
}

} // namespace ecophase
