#include "ui/paint/ScreenImage.h"

#include "core/base/Parallel.h"

#include <QPaintEngine>

#include <thread>

namespace ecophase {
namespace {

/// The pixels `area` of what `painter` paints on, shared with it. Null unless they are plain 32-bit
/// ones in memory, as a window's usually are.
QImage pixelsUnder(const QPainter& painter, const QRect& area) {
    QPaintDevice* device = painter.paintEngine()->paintDevice();
    auto* image = painter.paintEngine()->type() == QPaintEngine::Raster
                      ? dynamic_cast<QImage*>(device)
                      : nullptr;
    if (image == nullptr || !image->isDetached() || !image->rect().contains(area) ||
        (image->format() != QImage::Format_RGB32 &&
         image->format() != QImage::Format_ARGB32_Premultiplied))
        return {};
    return {image->scanLine(area.top()) + sizeof(QRgb) * area.left(), area.width(), area.height(),
            image->bytesPerLine(), QImage::Format_RGB32};
}

} // namespace

void ScreenImage::paint(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                        const QRect& area, const QRegion& exposed) {
    const QTransform toDevice = painter.deviceTransform();
    const QRect pixels = toDevice.mapRect(area);
    const Viewport inPixels{
        fromQt(toDevice.mapRect(toQt(viewport.square)).translated(-pixels.topLeft())),
        viewport.scale * toDevice.m11()};
    // Painting in place saves a pass over every pixel.
    QImage target = (QRegion(area) - exposed).isEmpty() ? pixelsUnder(painter, pixels) : QImage();
    if (!target.isNull()) {
        paintPixels(target, drawing, inPixels);
        return;
    }
    target = QImage(pixels.size(), QImage::Format_RGB32);
    if (target.isNull())
        return;
    paintPixels(target, drawing, inPixels);
    painter.drawImage(toDevice.inverted().mapRect(QRectF(pixels)), target);
}

void ScreenImage::paintPixels(QImage& target, const Drawing& drawing, const Viewport& viewport) {
    const std::span<const Shape> stillShapes = std::span(drawing.shapes).first(drawing.stillCount);
    const bool isUnchanged = stillSize_ == target.size() && stillSquare_ == viewport.square &&
                             stillTheme_ == drawing.theme &&
                             std::ranges::equal(stillShapes, stillShapes_);
    // While a slider moves nothing stays, so a copy is made only of what has stayed once.
    const bool isKept = isUnchanged && hasCopy_;
    hasCopy_ = isUnchanged;
    const int width = target.width();
    if (isUnchanged)
        still_.resize(static_cast<std::size_t>(width) * target.height());
    auto* const pixels = reinterpret_cast<QRgb*>(target.bits());
    const int pixelsInRow = static_cast<int>(target.bytesPerLine() / 4);
    const Color paper = drawing.theme.paper();
    static const int bands =
        std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, 4);
    const auto paintBand = [&](int band) {
        const int top = target.height() * band / bands;
        const int end = target.height() * (band + 1) / bands;
        const std::unique_ptr<Canvas> canvas =
            rasterCanvas(pixels, {pixelsInRow, end}, {0, top, width, end - top});
        if (isKept) {
            for (std::ptrdiff_t y = top; y < end; ++y)
                std::copy_n(&still_[y * width], width, pixels + y * pixelsInRow);
        } else {
            QImage(reinterpret_cast<uchar*>(pixels) + top * target.bytesPerLine(), width, end - top,
                   target.bytesPerLine(), QImage::Format_RGB32)
                .fill(toQt(paper));
            paintShapes(*canvas, stillShapes, viewport, paper);
            for (std::ptrdiff_t y = top; y < end && isUnchanged; ++y)
                std::copy_n(pixels + y * pixelsInRow, width, &still_[y * width]);
        }
        paintShapes(*canvas, std::span(drawing.shapes).subspan(drawing.stillCount), viewport,
                    paper);
    };
    forEachInParallel(bands, bands, paintBand);
    stillShapes_.assign(stillShapes.begin(), stillShapes.end());
    stillSize_ = target.size();
    stillSquare_ = viewport.square;
    stillTheme_ = drawing.theme;
}

} // namespace ecophase
