#pragma once

#include "core/base/Range.h"

#include <string>

namespace ecophase {

struct Tick {
    double value = 0;
    std::string text;
    bool operator==(const Tick&) const = default;
};

/// About `count` round values: evenly spaced, or powers of ten where a logarithmic range is wide.
std::vector<double> ticksIn(const Range& range, int count);
Tick tickAt(double value);

} // namespace ecophase
