#include "core/analysis/attractors/Measures.h"

#include "core/numerics/Roots.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <cmath>

namespace ecophase {

namespace {

/// Our own search for a period: the last peak of one variable is compared with earlier ones, and
/// the orbit is lengthened until they repeat. A gap is a share of how far a variable swings; for a
/// map, of its value.
struct MeasureSettings {
    double stepTolerance = 1e-11; ///< at most
    int mostExtensions = 5;
    int extension = 3;           ///< the factor on the duration each time
    int parts = 3;               ///< of a segment, each of which is searched for a turn
    double leastPeak = 1e-8;     ///< above its neighbours, as a share of its value
    std::size_t fewestPeaks = 3; ///< of the variable that is used
    int mostPeaksInPeriod = 64;
    double sizePerSwing = 1000;        ///< a swing counts as at least the variable's size over this
    double repeatGap = 1e-7;           ///< an orbit repeats if it comes back this close
    double halfGap = 1000 * repeatGap; ///< and has half the period if it is this close halfway
    double wholeLag = 1e-7;            ///< a lag this share short of a period is 0
    // For maps.
    double generationsToSettle = 20'000;
    int longestPeriod = 1024;
    int fewestPeriods = 3;     ///< in the orbit
    double mapGap = 1e-10;     ///< after one period
    double mapLaterGap = 1e-9; ///< after several
    double mapHalfGap = 100 * repeatGap;
};
constexpr MeasureSettings measuring;

/// Where a variable turns, or jumps, or the interval ends.
struct Turn {
    double time = 0;
    double value = 0;
    int segment = 0;
};

/// Between two of these that follow each other, the variable only rises or only falls.
std::vector<Turn> turnsOf(const Trajectory& path, int variable, Range time) {
    std::vector<Turn> turns;
    const auto add = [&](const Turn& turn) {
        const std::size_t count = turns.size();
        // A plateau counts where it begins, whatever rounding does on it.
        if (count > 0 &&
            std::abs(turn.value - turns.back().value) <= tolerance::rounding * std::abs(turn.value))
            return;
        const bool goesOn =
            count >= 2 && (turn.value - turns[count - 1].value) *
                                  (turns[count - 1].value - turns[count - 2].value) >=
                              0;
        if (goesOn)
            turns.back() = turn;
        else
            turns.push_back(turn);
    };
    for (int k = 0; k < path.size(); ++k) {
        const DenseSegment segment = path[k];
        const Range span{std::max(segment.start, time.low), std::min(segment.end, time.high)};
        if (span.low >= span.high)
            continue;
        const auto slope = [&](double at) {
            return segment.slopeAtShare(variable, (at - segment.start) / segment.step);
        };
        if (turns.empty() || segment.afterJump)
            add({span.low, segment.value(variable, span.low), k});
        for (int part = 0; part < measuring.parts; ++part) {
            const double from = span.fromUnit(1.0 * part / measuring.parts);
            const double to = span.fromUnit((part + 1.0) / measuring.parts);
            if (slope(from) * slope(to) >= 0)
                continue;
            const double at = narrowBracket(slope, bracketOf(from, slope(from), to, slope(to)),
                                            tolerance::rounding * segment.step)
                                  .best();
            add({at, segment.value(variable, at), k});
        }
        add({span.high, segment.value(variable, span.high), k});
    }
    return turns;
}

Range hullOf(const std::vector<Turn>& turns) {
    const auto [low, high] = std::ranges::minmax(turns, {}, &Turn::value);
    return {low.value, high.value};
}

/// Those that stand out from the rounding.
std::vector<Turn> peaksAmong(const std::vector<Turn>& turns) {
    std::vector<Turn> peaks;
    for (std::size_t k = 1; k + 1 < turns.size(); ++k)
        if (turns[k].value - std::max(turns[k - 1].value, turns[k + 1].value) >
            measuring.leastPeak * std::abs(turns[k].value))
            peaks.push_back(turns[k]);
    return peaks;
}

double meanOf(const Trajectory& path, int variable, Range time) {
    double sum = 0;
    for (int k = 0; k < path.size(); ++k) {
        const DenseSegment segment = path[k];
        const double* c = segment.quartic(variable);
        const auto integral = [&](double at) {
            const double s =
                (std::clamp(at, segment.start, segment.end) - segment.start) / segment.step;
            return segment.step * s *
                   (c[0] + s * (c[1] / 2 +
                                s * (c[2] / 3 + s * (c[3] / 4 + s * c[4] / DenseSegment::terms))));
        };
        sum += integral(time.high) - integral(time.low);
    }
    return sum / time.span();
}

/// Looks for a period among the peaks of one variable.
class Repeats {
public:
    Repeats(const System& system, const Trajectory& path) : system_(system), path_(path) {
        const Range lateHalf{path.end() / 2, path.end()};
        for (int i = 0; i < system.dimension(); ++i) {
            const std::vector<Turn> turns = turnsOf(path, i, {0, path.end()});
            const Range whole = hullOf(turns);
            const Range late = hullOf(turnsOf(path, i, lateHalf));
            const double size = std::max(std::abs(whole.low), std::abs(whole.high));
            const double turn = system.model->variables()[i].period;
            swings_.push_back((turn > 0 ? std::min(late.span(), turn) : late.span()) +
                              size / measuring.sizePerSwing);
            if (late.span() <= tolerance::smallestOscillation * size)
                continue;
            moves = true;
            if (peaks_.size() < measuring.fewestPeaks) {
                peaks_ = peaksAmong(turns);
                leadSwing_ = late.span() / swings_.back();
            }
        }
    }

    /// The earliest period that is just like the last two.
    [[nodiscard]] std::optional<Range> find() const {
        const int last = countOf(peaks_) - 1;
        for (int count = 1; count <= measuring.mostPeaksInPeriod && 2 * count <= last; ++count) {
            if (gap(last, last - count) > measuring.repeatGap ||
                gap(last, last - 2 * count) > 2 * measuring.repeatGap)
                continue;
            // Nearing its cycle from either side in turn, an orbit is closest after two periods.
            if (count % 2 == 0 && gap(last, last - count / 2) < measuring.halfGap)
                count /= 2;
            int first = last - count;
            while (first >= count && gap(last, first - count) <= measuring.repeatGap)
                first -= count;
            return Range{peaks_[first].time, peaks_[first + count].time};
        }
        return std::nullopt;
    }

    bool moves = false;

private:
    [[nodiscard]] double gap(int one, int other) const {
        double worst = 0;
        for (int i = 0; i < system_.dimension(); ++i) {
            const double turn = system_.model->variables()[i].period;
            const double apart = path_[peaks_[one].segment].value(i, peaks_[one].time) -
                                 path_[peaks_[other].segment].value(i, peaks_[other].time);
            if (apart != 0)
                worst = std::max(worst, std::abs(turn > 0 ? std::remainder(apart, turn) : apart) /
                                            swings_[i]);
        }
        // A swing that is fading away must not pass because it has become small.
        return worst / leadSwing_;
    }

    const System& system_;
    const Trajectory& path_;
    std::vector<Turn> peaks_;
    std::vector<double> swings_;
    double leadSwing_ = 1;
};

/// Of the segments from `first` up to `end`, of an orbit that holds each state.
Measures heldMeasures(const Orbit& orbit, int first, int end, bool isPeriod) {
    const Trajectory& path = orbit.trajectory;
    const Range time{path[first].start, path[end - 1].end};
    Measures found{isPeriod ? std::optional(time.span()) : std::nullopt,
                   {orbit.timeAt(time.low), orbit.timeAt(time.high)}};
    for (int i = 0; i < countOf(orbit.start); ++i) {
        std::vector<Turn> values;
        values.reserve(end - first);
        for (int k = first; k < end; ++k)
            values.push_back({path[k].start, path[k].value(i, 0), k});
        found.mean.push_back(meanOf(path, i, time));
        found.low.push_back(hullOf(values).low);
        found.high.push_back(hullOf(values).high);
        const double peak = orbit.timeAt(std::ranges::max(values, {}, &Turn::value).time);
        found.firstPeak = i == 0 ? peak : found.firstPeak;
        found.lag.push_back(isPeriod ? std::fmod(peak - found.firstPeak + time.span(), time.span())
                                     : std::nan(""));
    }
    return found;
}

/// The earliest whole period, as segments, of a map's orbit that ends on a cycle.
std::optional<std::pair<int, int>> periodOfMap(const Orbit& orbit) {
    const Trajectory& path = orbit.trajectory;
    const int last = path.size() - 1;
    const Measures whole = heldMeasures(orbit, 0, path.size(), false);
    const auto areAlike = [&](int one, int other, double share) {
        for (int i = 0; i < countOf(orbit.start); ++i) {
            const double size =
                std::max(std::abs(path[one].value(i, 0)),
                         measuring.repeatGap * std::max(-whole.low[i], whole.high[i]));
            if (std::abs(path[one].value(i, 0) - path[other].value(i, 0)) > share * size)
                return false;
        }
        return true;
    };
    for (int period = 1;
         period <= measuring.longestPeriod && measuring.fewestPeriods * period <= last; ++period) {
        if (!areAlike(last, last - period, measuring.mapGap) ||
            !areAlike(last - 1, last - 1 - 2 * period, measuring.mapLaterGap))
            continue;
        if (period % 2 == 0 && areAlike(last, last - period / 2, measuring.mapHalfGap))
            period /= 2;
        int first = last - period;
        while (first >= period && areAlike(last, first - period, measuring.mapLaterGap))
            first -= period;
        return std::pair{first, first + period};
    }
    return std::nullopt;
}

Measures measureHeld(const System& system, const Orbit& first, OrbitOptions options,
                     const std::stop_token& stop) {
    options.duration = std::max(options.duration, measuring.generationsToSettle);
    const Orbit longer = options.seed ? Orbit{} : integrate(system, first.start, options, stop);
    if (const auto period = !options.seed && longer.end.reason == EndReason::Time
                                ? periodOfMap(longer)
                                : std::nullopt;
        period && period->second - period->first > 1)
        return heldMeasures(longer, period->first, period->second, true);
    Measures found = heldMeasures(first, 0, first.trajectory.size(), false);
    found.note = first.end.explanation;
    return found;
}

Measures measuresOver(const System& system, const Orbit& orbit, Range time, bool isPeriod) {
    Measures found{isPeriod ? std::optional(time.span()) : std::nullopt,
                   {orbit.timeAt(time.low), orbit.timeAt(time.high)}};
    std::optional<double> lead;
    for (int i = 0; i < countOf(orbit.start); ++i) {
        const std::vector<Turn> turns = turnsOf(orbit.trajectory, i, time);
        const Range hull = hullOf(turns);
        found.mean.push_back(meanOf(orbit.trajectory, i, time));
        found.low.push_back(system.isNonnegative(i) ? std::max(hull.low, 0.0) : hull.low);
        found.high.push_back(hull.high);
        std::optional<double> peak;
        if (isPeriod && hull.span() > tolerance::smallestOscillation * std::abs(hull.high))
            peak = std::ranges::max(turns, {}, &Turn::value).time;
        for (const Turn& each : isPeriod ? std::vector<Turn>{} : peaksAmong(turns))
            if (!peak && each.time >= lead.value_or(0))
                peak = each.time;
        if (!lead)
            lead = peak;
        const double lag = peak ? *peak - lead.value_or(0) : std::nan("");
        const double turned =
            lag - time.span() * std::floor(lag / time.span() + measuring.wholeLag);
        found.lag.push_back(isPeriod ? std::max(turned, 0.0) : lag);
    }
    found.firstPeak = orbit.timeAt(lead.value_or(0));
    if (isPeriod && found.firstPeak >= found.time.high)
        found.firstPeak = found.time.low;
    return found;
}

} // namespace

Measures measureOrbit(const System& system, const State& start, OrbitOptions options,
                      const std::stop_token& stop) {
    options.tolerance = std::min(options.tolerance, measuring.stepTolerance);
    const Orbit first = integrate(system, start, options, stop);
    if (first.trajectory.end() <= 0)
        return {.time = {options.startTime, options.startTime},
                .mean = start,
                .low = start,
                .high = start,
                .lag = State(start.size(), std::nan("")),
                .note = first.end.explanation};
    if (first.motion != Motion::Smooth)
        return measureHeld(system, first, options, stop);
    const double lastIntervention =
        options.interventions.empty() ? 0 : options.interventions.back().time - options.startTime;
    Orbit longer;
    const Orbit* orbit = &first;
    for (int round = 0; orbit->end.reason == EndReason::Time; ++round) {
        const Repeats repeats(system, orbit->trajectory);
        if (const std::optional<Range> period = repeats.find();
            period && period->low >= lastIntervention)
            return measuresOver(system, *orbit, *period, true);
        options.stepBudget -= orbit->steps;
        if (!repeats.moves || round == measuring.mostExtensions ||
            options.stepBudget < measuring.extension * orbit->steps)
            break;
        options.duration *= measuring.extension;
        longer = integrate(system, start, options, stop);
        orbit = &longer;
    }
    Measures found = measuresOver(system, first, {0, first.trajectory.end()}, false);
    found.note = first.end.explanation;
    return found;
}

} // namespace ecophase
