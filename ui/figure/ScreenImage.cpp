#include "ui/figure/ScreenImage.h"

#include "core/orbit/Parallel.h"

#include <thread>

namespace ecophase {

const QImage& ScreenImage::paint(const Drawing& drawing, const Viewport& viewport, QSize size,
                                 double ratio) {
    const std::span<const Shape> stillShapes = std::span(drawing.shapes).first(drawing.stillCount);
    const bool isUnchanged = still_.size() == size * ratio && stillSquare_ == viewport.square &&
                             stillTheme_ == drawing.theme &&
                             std::ranges::equal(stillShapes, stillShapes_);
    // While a slider moves nothing stays, so a copy is made only of what has stayed once.
    const bool isKept = isUnchanged && hasCopy_;
    hasCopy_ = isUnchanged;
    if (still_.size() != size * ratio) {
        still_ = QImage(size * ratio, QImage::Format_RGB32);
        whole_ = QImage(size * ratio, QImage::Format_RGB32);
    }
    whole_.setDevicePixelRatio(ratio);
    auto* const still = reinterpret_cast<QRgb*>(still_.bits());
    auto* const whole = reinterpret_cast<QRgb*>(whole_.bits());
    const QColor paper = drawing.theme.paper();
    static const int bands =
        std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, 4);
    const auto paintBand = [&](int band) {
        const int top = whole_.height() * band / bands;
        const QRect rows(0, top, whole_.width(), whole_.height() * (band + 1) / bands - top);
        const std::ptrdiff_t first = static_cast<std::ptrdiff_t>(top) * rows.width();
        const std::ptrdiff_t count = static_cast<std::ptrdiff_t>(rows.height()) * rows.width();
        const std::unique_ptr<Canvas> canvas = rasterCanvas(whole, whole_.size(), rows);
        if (isKept) {
            std::copy_n(still + first, count, whole + first);
        } else {
            QImage(reinterpret_cast<uchar*>(whole + first), rows.width(), rows.height(),
                   QImage::Format_RGB32)
                .fill(paper);
            paintShapes(*canvas, stillShapes, viewport, paper);
            if (isUnchanged)
                std::copy_n(whole + first, count, still + first);
        }
        paintShapes(*canvas, std::span(drawing.shapes).subspan(drawing.stillCount), viewport,
                    paper);
    };
    forEachInParallel(bands, bands, paintBand);
    stillShapes_.assign(stillShapes.begin(), stillShapes.end());
    stillSquare_ = viewport.square;
    stillTheme_ = drawing.theme;
    return whole_;
}

} // namespace ecophase
