#include "core/orbit/DelayHistory.h"

#include <algorithm>
#include <limits>

namespace ecophase {
namespace {

/// Steps end on the breakpoints, at which a lag carries an earlier discontinuity forward.
struct BreakpointSettings {
    double sameTime = 1e-13;           ///< times that differ by this share are one breakpoint
    double shortestLag = 8 * sameTime; ///< as a share of the time; a shorter one makes none
    int order = 5; ///< of the method, which a jump in a higher derivative does not harm
    std::size_t mostPending = 2000; ///< beyond this, only new discontinuities are tracked
};
constexpr BreakpointSettings breakpoint;

} // namespace

DelayHistory::DelayHistory(const System& system, const State& start, double startTime)
    : lags_(system.lags()), start_(start), startTime_(startTime),
      history_(system.bind(system.model->history())),
      guessCoefficients_(start.size() * DenseSegment::terms) {
    guess_.dimension = countOf(start);
    guess_.coefficients = guessCoefficients_.data();
    addDiscontinuity(0);
}

void DelayHistory::allowFor(const System& later) {
    for (const double lag : later.lags())
        if (!std::ranges::binary_search(lags_, lag))
            lags_.insert(std::ranges::upper_bound(lags_, lag), lag);
    addDiscontinuity(0);
}

double DelayHistory::at(int variable, double time, double bias) {
    if (time + bias < 0) {
        history_.run(startTime_ + std::min(time, 0.0), start_.data());
        return history_[variable];
    }
    if (steps_.empty() || time + bias > steps_.end())
        return guess_.value(variable, time);
    return steps_.segmentAt(time + bias).value(variable, time);
}

double DelayHistory::value(int variable, double lag, double time, const double* state) {
    if (lag == 0)
        return state[variable];
    // Where the past jumps, a step must see the side of the jump that it covers itself.
    const double bias =
        (time - guess_.start < guess_.step / 2 ? 4 : -4) * breakpoint.sameTime * time;
    const double earlier = at(variable, time - lag, bias);
    if (lag >= guess_.step)
        return earlier;
    // Only the difference is taken from the guess, so the shorter the lag, the less it matters.
    return state[variable] + (earlier - guess_.value(variable, time));
}

void DelayHistory::beginStep(const Step& step) {
    guess_.start = step.time;
    guess_.step = step.size;
    std::ranges::fill(guessCoefficients_, 0.0);
    for (std::size_t i = 0; i < start_.size(); ++i) {
        guessCoefficients_[i * DenseSegment::terms] = step.from[i];
        if (std::isfinite(step.fromRates[i]))
            guessCoefficients_[i * DenseSegment::terms + 1] = step.size * step.fromRates[i];
    }
}

void DelayHistory::refineGuess(const double* coefficients) {
    std::copy_n(coefficients, guessCoefficients_.size(), guessCoefficients_.begin());
}

void DelayHistory::record(const DenseSegment& segment) {
    steps_.append(segment);
    steps_.forgetBefore(segment.start - lags_.back());
}

void DelayHistory::addDiscontinuity(double time, int smoothness) {
    // Each passage through a lag moves the jump to the next derivative.
    if (smoothness >= breakpoint.order ||
        (smoothness > 0 && breakpoints_.size() > breakpoint.mostPending))
        return;
    for (const double lag : lags_) {
        const double next = time + lag;
        if (lag <= breakpoint.shortestLag * time)
            continue;
        const auto near = breakpoints_.lower_bound(next * (1 - breakpoint.sameTime));
        if (near != breakpoints_.end() && near->first <= next * (1 + breakpoint.sameTime))
            near->second = std::min(near->second, smoothness + 1);
        else
            breakpoints_[next] = smoothness + 1;
    }
}

double DelayHistory::nextBreakpoint() const {
    return breakpoints_.empty() ? std::numeric_limits<double>::infinity()
                                : breakpoints_.begin()->first;
}

bool DelayHistory::passBreakpoints(double time) {
    bool passed = false;
    while (nextBreakpoint() <= time * (1 + breakpoint.sameTime)) {
        const auto [when, smoothness] = *breakpoints_.begin();
        breakpoints_.erase(breakpoints_.begin());
        addDiscontinuity(when, smoothness);
        passed = true;
    }
    return passed;
}

} // namespace ecophase
