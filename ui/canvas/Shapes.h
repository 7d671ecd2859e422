#pragma once

#include "ui/canvas/Canvas.h"
#include "ui/plots/Drawing.h"

namespace ecophase {

/// Clips the geometry itself, so that no canvas has to.
void paintShapes(Canvas& canvas, std::span<const Shape> shapes, const Viewport& viewport,
                 Color paper);
void paintSymbols(Canvas& canvas, Symbol symbol, const Path& centres, double radius, Color color,
                  Color paper);

} // namespace ecophase
