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
        const double* c =
            segment.coefficients + static_cast<std::ptrdiff_t>(variable_) * DenseSegment::terms;
        const auto slope = [c](double s) {
            return c[1] + s * (2 * c[2] + s * (3 * c[3] + s * 4 * c[4]));
        };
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
