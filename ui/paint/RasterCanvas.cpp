#include "ui/paint/Coverage.h"
#include "ui/paint/QtCanvases.h"

#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>

namespace ecophase {
namespace {

#if Q_BYTE_ORDER == Q_LITTLE_ENDIAN
using Pixels = agg::pixfmt_bgra32;
#else
using Pixels = agg::pixfmt_argb32;
#endif

agg::rgba8 toAgg(Color color) {
    return {static_cast<unsigned>(color.red()), static_cast<unsigned>(color.green()),
            static_cast<unsigned>(color.blue()),
            static_cast<unsigned>(std::lround(255 * color.opacity))};
}

class RasterCanvas final : public Canvas {
public:
    RasterCanvas(QRgb* pixels, QSize size, const QRect& rows)
        : pixels_(pixels), width_(size.width()), rows_(rows), coverage_(rows) {}

    void stroke(std::span<const Path> paths, const Pen& pen) override {
        const std::vector<double> pattern = dashPattern(pen.dash);
        for (const Path& path : paths) {
            if (pattern.empty())
                coverage_.addLine(path, pen.width);
            else
                addDashes(path, pen.width, pattern);
        }
        coverage_.print(pen.color, pixels_, width_);
    }

    void fillFigures(std::span<const Path> outlines, Color color) override {
        for (const Path& outline : outlines)
            coverage_.addOutline(outline);
        coverage_.print(color, pixels_, width_);
    }

    void fillArea(std::span<const Path> outlines, Color color) override {
        areas_.clip_box(rows_.left(), rows_.top(), rows_.right() + 1, rows_.bottom() + 1);
        areas_.filling_rule(agg::fill_even_odd);
        for (const Path& outline : outlines)
            for (const Point& point : outline)
                areas_.add_vertex(point.x, point.y,
                                  &point == outline.data() ? agg::path_cmd_move_to
                                                           : agg::path_cmd_line_to);
        agg::rendering_buffer buffer(reinterpret_cast<agg::int8u*>(pixels_), width_,
                                     rows_.bottom() + 1, 4 * width_);
        Pixels pixels(buffer);
        agg::renderer_base<Pixels> renderer(pixels);
        renderer.clip_box(rows_.left(), rows_.top(), rows_.right(), rows_.bottom());
        agg::render_scanlines_aa_solid(areas_, scanline_, renderer, toAgg(color));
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

    QRgb* pixels_;
    int width_;
    QRect rows_;
    Coverage coverage_;
    agg::rasterizer_scanline_aa<> areas_;
    agg::scanline_p8 scanline_;
};

} // namespace

std::unique_ptr<Canvas> rasterCanvas(QRgb* pixels, QSize size, const QRect& rows) {
    return std::make_unique<RasterCanvas>(pixels, size, rows);
}

} // namespace ecophase
