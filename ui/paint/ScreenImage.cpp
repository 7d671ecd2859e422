#include "ui/paint/ScreenImage.h"

#include <QPaintEngine>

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
        raster_.paint(pixelsOf(target), drawing, inPixels);
        return;
    }
    target = QImage(pixels.size(), QImage::Format_RGB32);
    if (target.isNull())
        return;
    raster_.paint(pixelsOf(target), drawing, inPixels);
    painter.drawImage(toDevice.inverted().mapRect(QRectF(pixels)), target);
}

} // namespace ecophase
