#include "core/analysis/Recurrence.h"

#include "core/orbit/Roots.h"

namespace ecophase {

double RecurrenceWatcher::gap(int back, int lag) const {
    const Peak& later = peaks_[peaks_.size() - 1 - back];
    const Peak& earlier = peaks_[peaks_.size() - 1 - back - lag];
    double largest = std::abs(later.rise - earlier.rise) * 1e-3;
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
        slope(0) > 0 ? narrowBracket(slope, {0, last, slope(0), slope(last)}, 1e-14).best() : 0;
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
        const bool isMultiple = lag > 1 && gap(0, 1) < 1e-2;
        if (worst < nearestGap_ && !isMultiple) {
            nearestGap_ = worst;
            nearest_ = candidate;
        }
        if (worst >= precision_ || isMultiple)
            continue;
        for (int back = 0; back + 2 * lag < maxima() && candidate.contraction == 0; back += lag)
            if (gap(back, lag) > 1e-5)
                candidate.contraction = gap(back, lag) / gap(back + lag, lag);
        period_ = candidate;
        return true;
    }
    return false;
}

} // namespace ecophase
