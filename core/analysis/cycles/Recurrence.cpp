#include "core/analysis/cycles/Recurrence.h"

#include "core/numerics/Roots.h"

namespace ecophase {
namespace {

/// The rise before a peak counts this much, so that states which coincide are told apart.
constexpr double weightOfRise = 1e-3;
/// A peak is located to this share of its step.
constexpr double locatedPeak = 1e-14;
/// Successive peaks that agree to this share of their size need no longer period.
constexpr double nearlyOnePeak = 1e-2;
/// Corrections above this share of the oscillation show how fast it converges.
constexpr double aboveNoise = 1e-5;

} // namespace

double RecurrenceWatcher::gap(int back, int lag) const {
    const Peak& later = peaks_[peaks_.size() - 1 - back];
    const Peak& earlier = peaks_[peaks_.size() - 1 - back - lag];
    double largest = std::abs(later.rise - earlier.rise) * weightOfRise;
    for (std::size_t i = 0; i < view_.size(); ++i)
        largest = std::max(largest, std::abs(later.state[i] - earlier.state[i]) / view_[i].span());
    return largest / later.rise;
}

bool RecurrenceWatcher::look(const Piece& piece) {
    constexpr int mostMaxima = 8;
    constexpr double smallestRise = 1e-4;
    const double* c = piece.coefficients + static_cast<std::ptrdiff_t>(variable_) * Piece::terms;
    const auto slope = [c](double s) {
        return c[1] + s * (2 * c[2] + s * (3 * c[3] + s * 4 * c[4]));
    };
    const double last = (piece.end - piece.start) / piece.step;
    least_ = std::min(least_, c[0]);
    const bool wasRising = std::exchange(rising_, slope(last) > 0);
    if (!wasRising || rising_)
        return false;
    const double share =
        slope(0) > 0 ? narrowBracket(slope, {0, last, slope(0), slope(last)}, locatedPeak).best()
                     : 0;
    const double time = piece.start + share * piece.step;
    const State state = piece.state(time);
    const double rise =
        (state[variable_] - std::exchange(least_, state[variable_])) / view_[variable_].span();
    if (!(rise > smallestRise))
        return false;
    peaks_.push_back({state, time, rise});

    for (int lag = 1; lag <= mostMaxima && 2 * lag < maxima(); ++lag) {
        const double worst = std::max(gap(0, lag), gap(lag, lag));
        Period candidate{state, time, time - peaks_[peaks_.size() - 1 - lag].time, lag, 0};
        // A longer period must be clearly better, since every multiple of a period fits too.
        const bool isMultiple = lag > 1 && gap(0, 1) < nearlyOnePeak;
        if (worst < nearestGap_ && !isMultiple) {
            nearestGap_ = worst;
            nearest_ = candidate;
        }
        if (worst >= precision_ || isMultiple)
            continue;
        for (int back = 0; back + 2 * lag < maxima() && candidate.contraction == 0; back += lag)
            if (gap(back, lag) > aboveNoise)
                candidate.contraction = gap(back, lag) / gap(back + lag, lag);
        period_ = candidate;
        return true;
    }
    return false;
}

} // namespace ecophase
