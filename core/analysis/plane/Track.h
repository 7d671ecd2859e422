#pragma once

#include "core/analysis/plane/Projection.h"
#include "core/orbit/Orbit.h"

namespace ecophase {

using OrbitPointer = std::shared_ptr<const Orbit>;

struct Arrow {
    Point at;
    Point heading; ///< in unit coordinates, of any length
    bool operator==(const Arrow&) const = default;
};

/// An orbit as it shows in one plot, in that plot's unit coordinates and in the order of time.
struct Track {
    struct Stretch {
        Phase phase;
        SharedPaths paths;
    };
    OrbitPointer orbit;
    std::vector<Stretch> stretches;
    SharedPaths jumps;
    std::vector<Arrow> arrowheads;
    std::vector<Phase> arrowheadPhases;
    Path switches;
    Path extinctions;
    Path dots; ///< of an orbit that goes from one to the next
};

/// Of the part of `orbit` after the elapsed time `from`.
Track trackOf(OrbitPointer orbit, const Projection& projection, const std::stop_token& stop = {},
              double from = 0);
/// The same, more quickly.
Track trackOf(OrbitPointer orbit, const Plane& plane, const std::stop_token& stop = {},
              double from = 0);

/// The state at the model's time `time`, if the orbit covers it.
std::optional<State> stateAt(const Orbit& orbit, double time);

} // namespace ecophase
