#pragma once

#include "ui/canvas/Viewport.h"
#include "ui/plots/Figure.h"

namespace ecophase {

/// Where each plot of each panel goes: the plane large, others beside it, the time series below
/// or, in a very wide area, beside it.
std::vector<std::vector<PixelBox>> arrangeFigure(const Figure& figure, const PixelBox& area);

} // namespace ecophase
