#pragma once

#include "core/base/Intervention.h"
#include "core/base/Observations.h"
#include "core/model/System.h"

#include <algorithm>
#include <limits>

namespace ecophase {

/// A parameter or a start value that a fit may adjust.
struct Unknown {
    std::string name;
    int parameter = -1; ///< one of these two is an index
    int variable = -1;
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
    double scale = 1; ///< a usual size, for when its value is 0

    bool operator==(const Unknown&) const = default;
};

/// One orbit beside data. The present values are the first guess.
struct FitProblem {
    System system;
    State start;
    double startTime = 0;
    /// Expressions of the parameters, by the variable whose start they give.
    std::map<int, std::string> startFormulas;
    Interventions interventions;
    Comparison comparison;
    std::vector<Unknown> unknowns;

    bool operator==(const FitProblem&) const = default;

    /// Of the unknowns.
    [[nodiscard]] std::vector<double> values() const;
    /// With other values of the unknowns, and the start that its formulas then give.
    [[nodiscard]] FitProblem at(const std::vector<double>& newValues) const;
};

/// An unbounded coordinate for a bounded unknown (a logarithm or a logit), with 0 at its guess and
/// 1 a large step.
class FreeScale {
public:
    FreeScale(const Unknown& unknown, double guess) : low_(unknown.low), high_(unknown.high) {
        const double margin =
            offBound * (std::isfinite(high_ - low_) ? high_ - low_ : unknown.scale);
        guess_ = guess <= low_ ? low_ + margin : guess >= high_ ? high_ - margin : guess;
        unit_ = std::max(std::abs(guess_), unknown.scale / leastUnits);
    }

    [[nodiscard]] double valueAt(double free) const {
        const double factor = std::exp(std::clamp(free, -farthest, farthest));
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
    static constexpr double offBound = 0.01; ///< of the scale; no step would lead off a bound
    static constexpr double leastUnits = 4;  ///< in the scale of an unknown without bounds
    static constexpr double farthest = 100;

    double low_;
    double high_;
    double guess_;
    double unit_;
};

} // namespace ecophase
