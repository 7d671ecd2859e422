#pragma once

#include "ui/plots/Figure.h"

#include <QRect>

#include <vector>

namespace ecophase {

/// Where each plot of each panel goes: the plane large, others beside it, the time series below
/// or, in a very wide area, beside it.
std::vector<std::vector<QRect>> arrangeFigure(const Figure& figure, const QRect& area);

} // namespace ecophase
