#pragma once

#include "core/analysis/fitting/FitProblem.h"

#include <algorithm>
#include <cmath>

namespace ecophase {

/// Maps the whole line into an unknown's bounds, with 0 at its guess and 1 a large step.
class FreeScale {
public:
    FreeScale(const Unknown& unknown, double guess) : low_(unknown.low), high_(unknown.high) {
        // From a bound itself no step would lead away.
        const double margin = 0.01 * (std::isfinite(high_ - low_) ? high_ - low_ : unknown.scale);
        guess_ = guess <= low_ ? low_ + margin : guess >= high_ ? high_ - margin : guess;
        unit_ = std::max(std::abs(guess_), unknown.scale / 4);
    }

    [[nodiscard]] double valueAt(double free) const {
        const double factor = std::exp(std::clamp(free, -100.0, 100.0));
        if (std::isfinite(high_ - low_)) {
            const double odds = factor * (guess_ - low_) / (high_ - guess_);
            return low_ + (high_ - low_) * (odds / (1 + odds));
        }
        return std::isfinite(low_)    ? low_ + (guess_ - low_) * factor
               : std::isfinite(high_) ? high_ - (high_ - guess_) / factor
                                      : guess_ + unit_ * free;
    }

    [[nodiscard]] double slopeAt(double value) const {
        return std::isfinite(high_ - low_) ? (value - low_) * (high_ - value) / (high_ - low_)
               : std::isfinite(low_)       ? value - low_
               : std::isfinite(high_)      ? high_ - value
                                           : unit_;
    }

private:
    double low_;
    double high_;
    double guess_;
    double unit_;
};

} // namespace ecophase
