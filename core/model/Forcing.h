#pragma once

#include "core/model/System.h"

#include <limits>

namespace ecophase {

/// How a model depends on time.
struct Forcing {
    /// After this time the equations repeat. Nothing if they do not, or do not depend on time.
    std::optional<double> period;
    /// Of the quickest wave in them; infinite if there is none.
    double shortest = std::numeric_limits<double>::infinity();
};

/// Reads the periods of the sines and steps in t from the formulas. Multiples of the longest, up to
/// twelve times, are then tested on the equations at sample states.
Forcing forcingOf(const System& system);

/// Whether no switch, mode or reset can interrupt an orbit.
bool isSmooth(const System& system);
/// Whether it has modes or resets.
bool isHybrid(const System& system);

} // namespace ecophase
