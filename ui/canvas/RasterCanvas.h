#pragma once

#include "ui/canvas/Canvas.h"
#include "ui/canvas/Pixels.h"

#include <memory>

namespace ecophase {

/// Paints the part `clip` of `pixels`, many times faster than QPainter or a browser's canvas.
std::unique_ptr<Canvas> rasterCanvas(const Pixels& pixels, const PixelRange& clip);

} // namespace ecophase
