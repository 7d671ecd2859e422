#pragma once

#include "core/base/Range.h"

namespace ecophase::benchmarks {

// The Rosenzweig–MacArthur orbits that every contestant solves.

inline constexpr const char* typedModel =
    "x' = x(1 - x/K) - F y; y' = F y - m y; F = x/(1 + x); K = 6; m = 0.6; nonnegative x, y";
inline constexpr double span = 200;
inline constexpr Range firstPrey{0.5, 5.5};

inline std::vector<State> startsInARow(int count) {
    std::vector<State> starts;
    starts.reserve(count);
    for (int k = 0; k < count; ++k)
        starts.push_back({firstPrey.fromUnit(k / (count - 1.0)), 1});
    return starts;
}

} // namespace ecophase::benchmarks
