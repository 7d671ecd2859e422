#include "core/analysis/periodic/Verification.h"

#include "core/analysis/equilibria/Units.h"
#include "core/numerics/Scale.h"

#include <utility>

namespace ecophase {
namespace {

/// A stretch must end within this share of the cycle's size, or of a logarithm's range.
constexpr double lands = 1e-3;
/// The sum of the multipliers must agree to this share of the size of the map.
constexpr double spreadsAlike = 0.02;
/// The solver holds no population below the exponential of this.
constexpr double rarest = -600;

class StretchChecker {
public:
    StretchChecker(const CycleSetting& setting, const Loop& loop)
        : setting_(setting), loop_(loop), times_(loop.times()), n_(loop.dimension()) {
        const double size =
            std::max(sizeIn(setting.view, loop.extent()), tolerance::smallestOscillation);
        for (int i = 0; i < n_; ++i)
            sizes_.push_back(
                std::max(loop.rangeOf(i).span(), size * (loop.forms[i] == Loop::Form::Logarithm
                                                             ? 1
                                                             : 0.1 * setting.view[i].span())));
    }

    [[nodiscard]] bool isHeld(int from, int to) const {
        for (int node = Loop::degree * from; node <= Loop::degree * to; ++node)
            for (int i = 0; i < n_; ++i)
                if (loop_.forms[i] == Loop::Form::Logarithm && loop_.node(node)[i] < rarest)
                    return false;
        return true;
    }

    /// Where the orbit from the start of one interval, shifted in one variable, is at the start of
    /// another: in shares of the sizes, from where the loop is.
    [[nodiscard]] std::optional<State> miss(int from, int to, int shifted = -1) const {
        State start(n_);
        for (int i = 0; i < n_; ++i)
            start[i] =
                loop_.natural(i, loop_.node(Loop::degree * from)[i] +
                                     (i == shifted ? tolerance::centralShift * sizes_[i] : 0));
        const Orbit orbit = integrate(
            setting_.system, start,
            {.duration = std::abs(times_[to] - times_[from]),
             .startTime = times_[from],
             .backward = to < from,
             .tolerance = shifted < 0 && !isExact ? defaultTolerance : tolerance::searchOrbit / 10,
             .stepBudget = 20'000,
             .keepTrajectory = false},
            setting_.stop);
        State result = orbit.end.state;
        for (int i = 0; i < n_; ++i)
            result[i] =
                ((loop_.forms[i] == Loop::Form::Logarithm ? std::log(result[i]) : result[i]) -
                 loop_.node(Loop::degree * to)[i]) /
                sizes_[i];
        return orbit.end.reason == EndReason::Time && allFinite(result) ? std::optional(result)
                                                                        : std::nullopt;
    }

    /// Along a repelling stretch, an orbit can only be followed backward or a little way.
    [[nodiscard]] bool landsRight(int from, int to) const {
        const auto isSmall = [](const std::optional<State>& gap) {
            return gap && dot(*gap, *gap) < lands * lands;
        };
        if (!isHeld(from, to) || isSmall(miss(from, to)) || isSmall(miss(to, from)))
            return true;
        return to - from > 1 && landsRight(from, (from + to) / 2) &&
               landsRight((from + to) / 2, to);
    }

    /// The derivative of the stretch's end by its start.
    [[nodiscard]] std::optional<Matrix> spread(int from, int to) const {
        const std::optional<State> centre = isHeld(from, to) ? miss(from, to) : std::nullopt;
        Matrix map(n_, n_);
        for (int j = 0; j < n_; ++j) {
            std::optional<State> beside;
            if (centre)
                beside = miss(from, to, j);
            for (int i = 0; i < n_; ++i)
                map(i, j) =
                    beside ? ((*beside)[i] - (*centre)[i]) / tolerance::centralShift : 1 / lands;
        }
        // Differences no longer tell where a stretch spreads too much.
        return std::sqrt(dot(map.entries, map.entries)) < 0.1 / lands ? std::optional(map)
                                                                      : std::nullopt;
    }

    bool isExact = false;

private:
    const CycleSetting& setting_;
    const Loop& loop_;
    std::vector<double> times_;
    int n_;
    State sizes_;
};

bool orbitsAgree(const CycleSetting& setting, const Cycle& cycle, bool withMultipliers) {
    constexpr int stretches = 6;
    const int count = cycle.loop->intervals();
    StretchChecker checker(setting, *cycle.loop);
    for (int k = 0; k < stretches; ++k)
        if (!checker.landsRight(k * count / stretches, (k + 1) * count / stretches))
            return false;
    if (!withMultipliers)
        return true;
    checker.isExact = true;
    Matrix total = identity(setting.system.dimension());
    double largest = 1;
    for (int k = 0; k < stretches; ++k) {
        const std::optional<Matrix> map =
            checker.spread(k * count / stretches, (k + 1) * count / stretches);
        if (!map)
            return true;
        total = product(*map, total);
        largest = std::max(largest, std::sqrt(dot(total.entries, total.entries)));
    }
    double gap = setting.system.model->dependsOnTime() ? 0 : 1;
    for (const Complex value : cycle.multipliers)
        gap += value.real();
    for (int i = 0; i < total.rows; ++i)
        gap -= total(i, i);
    return std::abs(gap) < spreadsAlike * largest * largest;
}

bool finerMeshAgrees(CycleSetting setting, const Cycle& cycle) {
    const Loop& loop = *cycle.loop;
    const std::vector<double> demand(loop.intervals(), 1);
    setting.sweeps.clear();
    const CycleCurve::Departure finer =
        collocate(setting, resampled(loop, evenWidths(loop, demand, loop.intervals() * 4 / 3)));
    const std::optional<Coordinates> at = finer.curve->solve(finer.start, {});
    const std::optional<Cycle> again = at ? finer.curve->cycleAt(*at) : std::nullopt;
    return again && std::abs(again->period - cycle.period) < lands * cycle.period &&
           std::abs(std::abs(again->multiplier()) - std::abs(cycle.multiplier())) <
               spreadsAlike * std::max(1.0, std::abs(cycle.multiplier()));
}

std::optional<Cycle> accepted(CycleCurve& curve, const Coordinates& at) {
    std::optional<Cycle> cycle = curve.cycleAt(at);
    const CycleSetting& setting = curve.setting();
    // A forced model's constant solutions count too.
    if (!cycle ||
        (!setting.system.model->dependsOnTime() &&
         sizeIn(setting.view, cycle->extent) < tolerance::smallestOscillation) ||
        !isConfirmed(setting, *cycle, true))
        return std::nullopt;
    cycle->addOrbit();
    return cycle;
}

} // namespace

bool isConfirmed(const CycleSetting& setting, const Cycle& cycle, bool withMultipliers) {
    if (cycle.loop)
        return setting.system.isDelayed() ? !withMultipliers || finerMeshAgrees(setting, cycle)
                                          : orbitsAgree(setting, cycle, withMultipliers);
    // An entry's orbit ends on the event itself, on either side of a reset.
    const Trajectory& path = cycle.orbit->trajectory;
    const double lap = 0.01 * cycle.period;
    const Orbit longer = integrate(setting.system, cycle.state,
                                   {.duration = cycle.period + lap,
                                    .backward = cycle.orbit->direction < 0,
                                    .tolerance = tolerance::rounding,
                                    .stepBudget = 400'000,
                                    .keepTrajectory = false,
                                    .mode = cycle.orbit->firstPhase.mode},
                                   setting.stop);
    return distanceIn(*setting.system.model, setting.view, longer.end.state,
                      path.segmentAt(lap).state(lap)) <
           lands * std::max(sizeIn(setting.view, cycle.extent), tolerance::smallestOscillation);
}

std::optional<Cycle> solveCycle(const System& system, const CycleSearch& search, const Loop& guess,
                                double tolerance) {
    const CycleCurve::Departure problem =
        collocate({system, search.view, {}, search.duration, search.stop, {}, tolerance}, guess);
    std::optional<Coordinates> at = problem.curve->solve(problem.start, {});
    std::vector<Coordinates> none;
    for (std::size_t round = 0, size = 0;
         at && round < 6 && std::exchange(size, at->size()) != at->size(); ++round)
        problem.curve->refit(*at, none);
    return at ? accepted(*problem.curve, *at) : std::nullopt;
}

std::optional<Cycle> solveCycle(const System& system, const CycleSearch& search,
                                const Section& section, const State& guess) {
    const CycleCurve::Departure problem =
        shoot({system, search.view, {}, search.duration, search.stop}, section, guess);
    const std::optional<Coordinates> at = problem.curve->solve(problem.start, {});
    return at ? accepted(*problem.curve, *at) : std::nullopt;
}

} // namespace ecophase
