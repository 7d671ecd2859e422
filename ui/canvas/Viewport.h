#pragma once

#include "core/numerics/Geometry.h"

namespace ecophase {

/// A rectangle on a device, where y runs down.
struct PixelBox {
    double left = 0;
    double top = 0;
    double width = 0;
    double height = 0;
    bool operator==(const PixelBox&) const = default;

    [[nodiscard]] double right() const { return left + width; }
    [[nodiscard]] double bottom() const { return top + height; }
    [[nodiscard]] Point centre() const { return {left + width / 2, top + height / 2}; }
    [[nodiscard]] bool contains(Point p) const {
        return Rectangle{{left, top}, {right(), bottom()}}.contains(p);
    }
    [[nodiscard]] PixelBox shrunk(double margin) const {
        return {left + margin, top + margin, width - 2 * margin, height - 2 * margin};
    }
};

/// Where the unit square lies on a device.
struct Viewport {
    PixelBox square;
    double scale = 1; ///< device pixels for each unit of a pen's width

    [[nodiscard]] Point toPixels(Point unit) const {
        return {square.left + unit.x * square.width, square.bottom() - unit.y * square.height};
    }
    [[nodiscard]] Point toUnit(Point pixel) const {
        return {(pixel.x - square.left) / square.width,
                (square.bottom() - pixel.y) / square.height};
    }
    [[nodiscard]] PixelBox pixelsOf(const Rectangle& box) const {
        const Point low = toPixels(box.low);
        const Point high = toPixels(box.high);
        return {low.x, high.y, high.x - low.x, low.y - high.y};
    }
};

} // namespace ecophase
