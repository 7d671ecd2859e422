#include "ui/paint/QtCanvases.h"
#include "ui/paint/Type.h"

#include <QPainter>
#include <QPainterPath>

namespace ecophase {
namespace {

QPainterPath toPainterPath(std::span<const Path> paths, bool closed) {
    QPainterPath result;
    for (const Path& path : paths) {
        if (path.size() < 2)
            continue;
        result.moveTo(path[0].x, path[0].y);
        for (std::size_t i = 1; i < path.size(); ++i)
            result.lineTo(path[i].x, path[i].y);
        if (closed)
            result.closeSubpath();
    }
    return result;
}

class PainterCanvas final : public TextCanvas {
public:
    explicit PainterCanvas(QPainter& painter) : painter_(painter) {
        painter.setRenderHint(QPainter::Antialiasing);
    }

    void stroke(std::span<const Path> paths, const Pen& pen) override {
        QPen style(toQt(pen.color), pen.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        if (const std::vector<double> pattern = dashPattern(pen.dash); !pattern.empty())
            style.setDashPattern({pattern.begin(), pattern.end()});
        painter_.setPen(style);
        painter_.setBrush(Qt::NoBrush);
        // The rasterizer takes quadratic time on one very long path.
        constexpr std::ptrdiff_t longest = 2000;
        Paths batch;
        std::ptrdiff_t points = 0;
        for (const Path& path : paths) {
            for (auto from = path.begin(); path.end() - from > 1;) {
                const auto to = from + std::min(longest, path.end() - from - 1);
                batch.emplace_back(from, to + 1);
                points += to - from;
                from = to;
                if (points >= longest) {
                    painter_.drawPath(toPainterPath(std::exchange(batch, {}), false));
                    points = 0;
                }
            }
        }
        if (!batch.empty())
            painter_.drawPath(toPainterPath(batch, false));
    }

    void fillArea(std::span<const Path> outlines, Color color) override {
        fill(outlines, color, Qt::OddEvenFill);
    }
    void fillFigures(std::span<const Path> outlines, Color color) override {
        fill(outlines, color, Qt::WindingFill);
    }

    [[nodiscard]] FontMetrics metrics() const override { return widthOf; }

    void letter(const TextBox::Run& run, Color color, bool runsUp) override {
        painter_.setPen(toQt(color));
        paintRun(painter_, run, runsUp);
    }

    void plate(const PixelBox& box, double radius, Color fill, std::optional<Color> rim) override {
        painter_.setPen(rim ? QPen(toQt(*rim), 1) : QPen(Qt::NoPen));
        painter_.setBrush(toQt(fill));
        painter_.drawRoundedRect(toQt(box), radius, radius);
    }

private:
    void fill(std::span<const Path> outlines, Color color, Qt::FillRule rule) {
        QPainterPath path = toPainterPath(outlines, true);
        path.setFillRule(rule);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(toQt(color));
        if (!path.isEmpty())
            painter_.drawPath(path);
    }

    QPainter& painter_;
};

} // namespace

std::unique_ptr<TextCanvas> painterCanvas(QPainter& painter) {
    return std::make_unique<PainterCanvas>(painter);
}

} // namespace ecophase
