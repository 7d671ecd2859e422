#include "ui/figure/Canvas.h"

#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_outline_aa.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_outline_aa.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>

namespace ecophase {
namespace {

#if Q_BYTE_ORDER == Q_LITTLE_ENDIAN
using PlainPixels = agg::pixfmt_bgra32;
#else
using PlainPixels = agg::pixfmt_argb32;
#endif

/// Works on whole pixels of an opaque image, where AGG goes byte by byte.
class Pixels : public PlainPixels {
public:
    using PlainPixels::PlainPixels;

    void blend_hline(int x, int y, unsigned length, const agg::rgba8& color, agg::int8u cover) {
        if (color.a == 255 && cover == 255)
            std::fill_n(at(x, y), length, qRgb(color.r, color.g, color.b));
        else
            blend(at(x, y), 1, length, color, &cover, 0);
    }
    void blend_solid_hspan(int x, int y, unsigned length, const agg::rgba8& color,
                           const agg::int8u* covers) {
        blend(at(x, y), 1, length, color, covers, 1);
    }
    void blend_solid_vspan(int x, int y, unsigned length, const agg::rgba8& color,
                           const agg::int8u* covers) {
        blend(at(x, y), stride() / 4, length, color, covers, 1);
    }

private:
    QRgb* at(int x, int y) { return reinterpret_cast<QRgb*>(row_ptr(y)) + x; }

    /// Red and blue share one multiplication.
    static void blend(QRgb* pixel, int step, unsigned length, agg::rgba8 color,
                      const agg::int8u* cover, int coverStep) {
        const QRgb ink = qRgb(color.r, color.g, color.b);
        for (; length > 0; --length, pixel += step, cover += coverStep) {
            const unsigned share = (*cover * color.a * 258U + 0x4000) >> 16U; // 0 to 256
            const unsigned redBlue =
                (ink & 0xFF00FFU) * share + (*pixel & 0xFF00FFU) * (256 - share) + 0x800080;
            const unsigned green =
                (ink & 0xFF00U) * share + (*pixel & 0xFF00U) * (256 - share) + 0x8000;
            *pixel = 0xFF000000U | (redBlue >> 8U & 0xFF00FFU) | (green >> 8U & 0xFF00U);
        }
    }
};
using Renderer = agg::renderer_base<Pixels>;

agg::rgba8 toAgg(const QColor& color) {
    return {static_cast<unsigned>(color.red()), static_cast<unsigned>(color.green()),
            static_cast<unsigned>(color.blue()), static_cast<unsigned>(color.alpha())};
}

Paths cutIntoDashes(const Paths& paths, const Pen& pen) {
    const std::vector<double> pattern = dashPattern(pen.dash);
    Paths dashes;
    for (const Path& path : paths) {
        std::size_t part = 0;
        double left = pattern[0] * pen.width;
        dashes.push_back({path.front()});
        for (std::size_t i = 1; i < path.size(); ++i) {
            const Point step = path[i] - path[i - 1];
            const double length = step.length();
            double done = 0;
            for (; length - done > left; left = pattern[++part % pattern.size()] * pen.width) {
                done += left;
                (part % 2 == 0 ? dashes.back() : dashes.emplace_back())
                    .push_back(path[i - 1] + step * (done / length));
            }
            left -= length - done;
            if (part % 2 == 0)
                dashes.back().push_back(path[i]);
        }
    }
    return dashes;
}

class RasterCanvas final : public Canvas {
public:
    RasterCanvas(QRgb* pixels, QSize size, const QRect& rows)
        : buffer_(reinterpret_cast<agg::int8u*>(pixels), size.width(), size.height(),
                  4 * size.width()),
          pixels_(buffer_), renderer_(pixels_), top_(rows.top()), bottom_(rows.bottom() + 1) {
        renderer_.clip_box(rows.left(), rows.top(), rows.right(), rows.bottom());
        areas_.clip_box(rows.left(), top_, rows.right() + 1, bottom_);
    }

    void stroke(const Paths& paths, const Pen& pen) override {
        if (pen.dash != Dash::Solid) {
            stroke(cutIntoDashes(paths, pen), {pen.color, pen.width});
            return;
        }
        if (std::exchange(profileWidth_, pen.width) != pen.width)
            profile_.width(pen.width);
        agg::renderer_outline_aa<Renderer> outline(renderer_, profile_);
        agg::rasterizer_outline_aa<agg::renderer_outline_aa<Renderer>> lines(outline);
        outline.color(toAgg(pen.color));
        const double margin = pen.width + 3;
        lines.round_cap(pen.width > 1.5); // On a thinner line a cap costs much and does not show.
        lines.line_join(agg::outline_round_join);
        for (const Path& path : paths) {
            // AGG drops segments shorter than a pixel and a half, and with them a whole dot.
            if (path.size() <= 3 && (path.back() - path.front()).length() < 1.6) {
                const Point middle = (path.front() + path.back()) * 0.5;
                const double r = 0.8 * pen.width;
                fill({{middle + Point{r, 0}, middle + Point{0, r}, middle - Point{r, 0},
                       middle - Point{0, r}}},
                     pen.color, true);
                continue;
            }
            bool isOpen = false;
            for (std::size_t i = 1; i < path.size(); ++i) {
                const bool shows = std::max(path[i - 1].y, path[i].y) > top_ - margin &&
                                   std::min(path[i - 1].y, path[i].y) < bottom_ + margin;
                if (shows && !isOpen)
                    lines.move_to_d(path[i - 1].x, path[i - 1].y);
                if (shows)
                    lines.line_to_d(path[i].x, path[i].y);
                if (shows ? i + 1 == path.size() : isOpen)
                    lines.render(false);
                isOpen = shows;
            }
        }
    }

    void fill(const Paths& outlines, const QColor& color, bool separate) override {
        areas_.reset();
        areas_.filling_rule(separate ? agg::fill_non_zero : agg::fill_even_odd);
        for (const Path& outline : outlines) {
            if (std::ranges::all_of(outline, [this](Point p) { return p.y < top_; }) ||
                std::ranges::all_of(outline, [this](Point p) { return p.y > bottom_; }))
                continue;
            for (const Point& point : outline)
                areas_.add_vertex(point.x, point.y,
                                  &point == outline.data() ? agg::path_cmd_move_to
                                                           : agg::path_cmd_line_to);
        }
        agg::render_scanlines_aa_solid(areas_, scanline_, renderer_, toAgg(color));
    }

private:
    agg::rendering_buffer buffer_;
    Pixels pixels_;
    Renderer renderer_;
    double top_;
    double bottom_;
    agg::line_profile_aa profile_;
    double profileWidth_ = 0;
    agg::rasterizer_scanline_aa<> areas_;
    agg::scanline_p8 scanline_;
};

} // namespace

std::unique_ptr<Canvas> rasterCanvas(QRgb* pixels, QSize size, const QRect& rows) {
    return std::make_unique<RasterCanvas>(pixels, size, rows);
}

} // namespace ecophase
