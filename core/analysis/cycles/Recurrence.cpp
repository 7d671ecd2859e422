#include "core/analysis/cycles/Recurrence.h"

#include "core/analysis/equilibria/Units.h"

#include <algorithm>

namespace ecophase {
namespace {

/// Our own test for close returns. Gaps are shares of the oscillation.
struct RecurrenceSettings {
    double smallestRise = 1e-6; ///< a maximum that rises less, as a share of the view, is noise
    double usualRise = 0.2;     ///< stands for the rise at a mark that is no maximum
    double turnTime = 1e-13;    ///< the relative error of the time of an angle's turn
    int mostInAStep = 64;       ///< periods of a forcing that are marked in one step
    int mostMarks = 16;         ///< in one period
    double muchBetter = 0.2;    ///< a longer period must shrink the gap to this share
    double gapNoise = 1e-7;     ///< and by this much more
    double aboveNoise = 1e-5;   ///< larger gaps show how fast the orbit converges
};
constexpr RecurrenceSettings recurring;

} // namespace

RecurrenceWatcher::RecurrenceWatcher(const Model& model, Box view,
                                     std::optional<double> forcingPeriod)
    : model_(model), view_(std::move(view)), forcingPeriod_(forcingPeriod),
      least_(view_.size(), std::numeric_limits<double>::infinity()),
      turns_(view_.size(), std::nan("")), kinds_(2 * view_.size() + 1) {
    for (int i = 0; i < model.dimension(); ++i)
        peaks_.emplace_back(i);
    latest_ = forcingPeriod_ ? countOf(kinds_) - 1 : 0;
}

bool RecurrenceWatcher::look(const DenseSegment& segment) {
    const int n = model_.dimension();
    const int clock = 2 * n;
    int marked = -1;
    const auto mark = [&](int kind, double time, double rise = recurring.usualRise) {
        kinds_[kind].push_back({segment.state(time), time, rise});
        marked = kind;
    };
    for (int i = 0; i < n; ++i) {
        least_[i] = std::min(least_[i], segment.quartic(i)[0]);
        if (const std::optional<double> time = peaks_[i].look(segment)) {
            const double height = segment.value(i, *time);
            const double rise = (height - std::exchange(least_[i], height)) / view_[i].span();
            if (rise > recurring.smallestRise)
                mark(i, *time, rise);
        }
        const double turn = model_.variables()[i].period;
        if (turn == 0 || forcingPeriod_)
            continue;
        const double now = std::floor(segment.value(i, segment.end) / turn);
        if (const double before = std::exchange(turns_[i], now); std::abs(now - before) >= 1) {
            const auto height = [&](double time) {
                return segment.value(i, time) - turn * std::max(now, before);
            };
            const Bracket bracket =
                bracketOf(segment.start, height(segment.start), segment.end, height(segment.end));
            mark(n + i, narrowBracket(height, bracket, recurring.turnTime * segment.end).best());
        }
    }
    if (forcingPeriod_) {
        marked = -1;
        const auto next = [&] { return (countOf(kinds_[clock]) + 1) * *forcingPeriod_; };
        for (int k = 0; k < recurring.mostInAStep && next() <= segment.end; ++k)
            mark(clock, next());
    } else if (std::exchange(lastMode_, segment.phase.mode) < segment.phase.mode ||
               segment.afterJump) {
        mark(clock, segment.start);
    }
    latest_ = marked >= 0 ? marked : latest_;
    return marked >= 0;
}

const std::vector<RecurrenceWatcher::Mark>& RecurrenceWatcher::mainMarks() const {
    const auto totalRise = [](const std::vector<Mark>& kind) {
        double total = 0;
        for (const Mark& each : kind)
            total += each.rise;
        return total;
    };
    return forcingPeriod_ ? marks() : *std::ranges::max_element(kinds_, {}, totalRise);
}

double RecurrenceWatcher::gapAt(int back, int lag) const {
    const auto at = [this](int before) -> const Mark& {
        return marks()[marks().size() - 1 - before];
    };
    double rise = 0;
    for (int k = 0; k < lag; ++k)
        rise = std::max(rise, at(back + k).rise);
    return distanceIn(model_, view_, at(back).state, at(back + lag).state) / rise;
}

std::vector<RecurrenceWatcher::Repeat> RecurrenceWatcher::repeats(double gap) const {
    std::vector<Repeat> found;
    const int count = countOf(marks());
    for (int lag = 1; lag <= recurring.mostMarks && 2 * lag < count; ++lag) {
        const double began = marks()[count - 1 - lag].time;
        const double period = marks().back().time - began;
        const double slowing = std::abs(1 - (began - marks()[count - 1 - 2 * lag].time) / period);
        const Repeat repeat{began, period, lag,
                            std::max({gapAt(0, lag), gapAt(lag, lag), slowing})};
        if (repeat.gap >=
            (found.empty() ? gap : recurring.muchBetter * found.back().gap - recurring.gapNoise))
            continue;
        found.resize(std::min<std::size_t>(found.size(), 1));
        found.push_back(repeat);
    }
    return found;
}

double RecurrenceWatcher::contraction(int lag) const {
    for (int back = 0; back + 2 * lag < countOf(marks()); back += lag)
        if (gapAt(back, lag) > recurring.aboveNoise)
            return gapAt(back, lag) / gapAt(back + lag, lag);
    return 0;
}

std::vector<double> RecurrenceWatcher::lateMaxima(int variable) const {
    const std::vector<Mark>& all = kinds_[variable];
    std::vector<double> heights;
    for (std::size_t k = all.size() / 2; k < all.size(); ++k)
        heights.push_back(wrapped(model_, view_, all[k].state)[variable]);
    return heights;
}

} // namespace ecophase
