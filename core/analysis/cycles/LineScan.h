#pragma once

#include "core/analysis/periodic/Cycle.h"

namespace ecophase {

struct FixedPoint {
    double coordinate = 0;
    /// In the section's own direction of time, by the signs of the gain on its two sides. Where the
    /// Poincaré map reverses its line, it can be unstable whatever they say.
    Cycle::Stability stability = Cycle::Stability::Stable;
};

struct LineScan {
    std::vector<FixedPoint> fixedPoints;
    bool hasGaps = false; ///< some orbit did not return, or the map jumps
};

/// The fixed points of the Poincaré map P of a one-dimensional section, from its *gain* P(s) - s at
/// the rising `coordinates`. The scan closes in on the last orbits that return at all, and on dips
/// of the gain toward 0. Where orbits cannot cross, it skips what lies between a start and its
/// return.
LineScan scanLine(const System& system, const Section& section,
                  const std::vector<double>& coordinates, const Box& view,
                  const ReturnSettings& limits);

} // namespace ecophase
