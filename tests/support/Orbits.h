#pragma once

#include "core/orbit/Orbit.h"
#include "tests/support/Check.h"

namespace ecophase::testing {

/// Reference values have seven or eight digits, so they are met at a tighter tolerance.
constexpr double tight = 1e-11;

inline Orbit follow(const System& system, const State& start, double duration,
                    double tolerance = defaultTolerance) {
    return integrate(
        system, start,
        {.duration = std::abs(duration), .backward = duration < 0, .tolerance = tolerance});
}

inline Orbit follow(const std::string& text, const State& start, double duration,
                    double tolerance = defaultTolerance) {
    return follow(systemOf(text), start, duration, tolerance);
}

inline std::vector<double> timesOf(const Orbit& orbit, Event::Kind kind) {
    std::vector<double> times;
    for (const Event& event : orbit.events)
        if (event.kind == kind)
            times.push_back(event.time);
    return times;
}

} // namespace ecophase::testing
