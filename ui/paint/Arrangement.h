#pragma once

#include <QRect>

#include <string>
#include <vector>

namespace ecophase {

/// Where each of `plots` goes: the plane large, others beside it, the time series below or,
/// in a very wide area, beside it.
std::vector<QRect> arrangePlots(const std::vector<std::string>& plots, QSize size);

} // namespace ecophase
