#pragma once

#include "core/numerics/Roots.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/Trajectory.h"

#include <optional>
#include <utility>

namespace ecophase {

/// Locates the maxima of one variable on the steps of an orbit.
class PeakFinder {
public:
    explicit PeakFinder(int variable) : variable_(variable) {}

    /// The elapsed time of a maximum in `segment`, which must follow the one before.
    std::optional<double> look(const DenseSegment& segment) {
        const auto slope = [&](double share) { return segment.slopeAtShare(variable_, share); };
        const double last = (segment.end - segment.start) / segment.step;
        if (!std::exchange(rising_, slope(last) > 0) || rising_)
            return std::nullopt;
        const double share =
            slope(0) > 0
                ? narrowBracket(slope, {0, last, slope(0), slope(last)}, tolerance::rounding).best()
                : 0;
        return segment.start + share * segment.step;
    }

private:
    int variable_;
    bool rising_ = false;
};

} // namespace ecophase
