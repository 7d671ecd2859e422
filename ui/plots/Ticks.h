#pragma once

#include "core/base/Range.h"

namespace ecophase {

/// About `count` round values: evenly spaced, or powers of ten where a logarithmic range is wide.
std::vector<double> ticksIn(const Range& range, int count);

} // namespace ecophase
