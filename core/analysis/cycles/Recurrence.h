#pragma once

#include "core/orbit/Orbit.h"

namespace ecophase {

/// Tells from an orbit's steps when it has become periodic, by comparing its states at the
/// maxima of one variable. Periods of up to eight maxima are recognised.
class RecurrenceWatcher {
public:
    /// The states must agree to `precision` times the size of the oscillation.
    RecurrenceWatcher(Box view, int variable, double precision)
        : view_(std::move(view)), variable_(variable), precision_(precision) {}

    struct Period {
        State state;
        double time = 0;
        double length = 0;
        int maxima = 1;
        /// The ratio of successive corrections while they stood above the noise.
        double contraction = 0;
    };

    /// True once the orbit is periodic.
    bool look(const Piece& piece);
    [[nodiscard]] const std::optional<Period>& period() const { return period_; }
    /// The closest that the orbit has come to repeating itself.
    [[nodiscard]] const std::optional<Period>& nearest() const { return nearest_; }
    [[nodiscard]] int maxima() const { return countOf(peaks_); }

private:
    struct Peak {
        State state;
        double time = 0;
        double rise = 0; ///< above the least value since the peak before, as a share of the view
    };
    [[nodiscard]] double gap(int back, int lag) const;

    Box view_;
    int variable_;
    double precision_;
    bool rising_ = false;
    double least_ = std::numeric_limits<double>::infinity();
    double nearestGap_ = 0.05;
    std::vector<Peak> peaks_;
    std::optional<Period> period_;
    std::optional<Period> nearest_;
};

} // namespace ecophase
