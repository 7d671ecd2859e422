#include "core/analysis/maps/MapClassifier.h"

#include "core/base/Errors.h"
#include "core/base/Translation.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/dynamics/Spectrum.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace ecophase {

namespace {

/// Our own classifier: a close return starts Newton's method for a cycle, and otherwise the largest
/// Lyapunov exponent tells chaos from an invariant circle. Distances are shares of the view, and
/// exponents are per generation.
struct MapClassifierSettings {
    // Cycles.
    int firstTransient = 64; ///< generations before returns are sought
    int transientGrowth = 4; ///< the factor on that, and its ratio to the longest period tried
    int longestPeriod = 1024;
    double nearReturn = 1e-4; ///< an orbit that comes back this near may be cyclic
    double cycleReach = 1e-3; ///< the cycle that is solved for must be this near
    int mostTries = 3;        ///< of Newton's method after each transient
    int mostRounds = 40;      ///< of it
    double longestStep = 0.25;
    double closed = 1e-7;             ///< the gap after a period, for a solution
    double shorterPeriod = 1e-6;      ///< the gap after a divisor of it, for that to be the period
    double exactZero = 1e-11 * 1e-11; ///< a smaller coordinate of a solution is 0
    double onTheCircle = 1e-9;        ///< a multiplier this near the unit circle is on it
    // Orbits that reach no cycle. A ratio is of the sizes of their two halves.
    double escapedSize = 1e6;
    double faintExponent = 0.004; ///< a smaller one cannot be told from 0
    double clearExponent = 0.04;  ///< a smaller one is measured again,
    int longLook = 16'000;        ///< over this many generations
    int longestSlowPeriod = 16;   ///< powers of 2 up to this are tried for a slow approach
    double slowReach = 0.02;      ///< to such a cycle, or any for a fixed point
    double shrinking = 0.99;      ///< if the ratio is below this
    double circleDrift = 0.02;    ///< of the ratio from 1, on an invariant circle
    double smallestCircle = 1e-3;
    // Traps.
    double pointRadius = 1e-5;    ///< of a cycle's, in each coordinate
    double cloudCell = 1.0 / 128; ///< of that of chaos or an invariant circle
    int looks = 120;              ///< at whether an orbit is trapped
    int betweenLooks = 17;        ///< generations; a prime, to keep out of step with cycles
    int looksInACloud = 12;       ///< in a row, since transient chaos may last long
};
constexpr MapClassifierSettings mapFate;

/// Takes one step, and tells whether the orbit has left all bounds or has no value.
std::optional<Attractor::Kind> advanceChecked(Generations& map, State& state) {
    map.advance(state);
    // Not `dot`, whose call would cost a quarter of the time of basins.
    const double size = std::inner_product(state.begin(), state.end(), state.begin(), 0.0);
    if (size < escapeSize * escapeSize)
        return std::nullopt;
    return std::isnan(size) ? Attractor::Kind::Undefined : Attractor::Kind::Escape;
}

Attractor attractorOf(Generations& map, const Cycle& cycle) {
    Attractor found{.kind =
                        cycle.period == 1 ? Attractor::Kind::Equilibrium : Attractor::Kind::Cycle,
                    .state = cycle.state,
                    .extent = cycle.extent,
                    .period = cycle.period == 1 ? 0 : cycle.period,
                    .radius = mapFate.pointRadius * std::sqrt(map.size())};
    for (State state = cycle.state; countOf(found.path) < cycle.period; map.advance(state))
        found.path.push_back(state);
    return found;
}

std::optional<Attractor> stableCycleNear(Generations& map, const State& state, int period,
                                         const Box& view, double reach) {
    const std::optional<Cycle> cycle = solveCycle(map, state, period, view);
    return cycle && cycle->isStable() && gapIn(view, cycle->state, state) <= reach
               ? std::optional(attractorOf(map, *cycle))
               : std::nullopt;
}

/// For an orbit that has not come to a cycle.
Attractor wanderingFrom(Generations& map, State state, const Box& view, int generations) {
    Attractor found{.state = state, .radius = mapFate.cloudCell};
    State deviation(state.size(), 1);
    std::array<Box, 2> halves;
    for (int k = 0; k < generations; ++k) {
        State next = product(map.jacobian(state), deviation);
        const double growth = norm(next);
        if (growth > 0 && std::isfinite(growth)) {
            found.exponent += k > 0 ? std::log(growth) / generations : 0;
            deviation = normalized(std::move(next));
        }
        map.advance(state);
        include(halves.at(2 * k / generations), state);
        found.path.push_back(state);
    }
    found.extent = hullOf(halves[0], halves[1]);
    const double size = sizeIn(view, halves[1]);
    if (!(size < mapFate.escapedSize))
        return {.kind = Attractor::Kind::Escape};
    // On a closed curve, deviations swell and shrink for long enough to look like faint chaos.
    if (generations < mapFate.longLook && found.exponent > mapFate.faintExponent / 2 &&
        found.exponent < mapFate.clearExponent)
        return wanderingFrom(map, state, view, mapFate.longLook);
    if (found.exponent > mapFate.faintExponent && size > tolerance::smallestOscillation) {
        found.kind = Attractor::Kind::Chaos;
        return found;
    }
    // Near a bifurcation the approach is very slow.
    const double ratio = size / sizeIn(view, halves[0]);
    for (int period = 1; period <= mapFate.longestSlowPeriod; period *= 2)
        if (auto slow =
                stableCycleNear(map, state, period, view,
                                period == 1 && ratio < mapFate.shrinking ? 1 : mapFate.slowReach))
            return std::move(*slow);
    if (map.size() > 1 && std::abs(found.exponent) <= mapFate.faintExponent &&
        std::abs(ratio - 1) < mapFate.circleDrift && size > mapFate.smallestCircle) {
        found.kind = Attractor::Kind::Torus;
        return found;
    }
    return {};
}

} // namespace

double gapIn(const Box& view, const State& a, const State& b) {
    double gap = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        if (const double own = std::abs(a[i] - b[i]) / view[i].span();
            !(own <= gap) && !std::isnan(gap))
            gap = own;
    return gap;
}

void requireSteadyMap(const System& system) {
    if (system.model->dependsOnTime())
        throw InputError(
            tr("This map changes with time, so its cycles and attractors are not sought."));
}

Matrix monodromyMatrix(Generations& map, State& state, int period) {
    Matrix whole = identity(map.size());
    for (int k = 0; k < period; ++k) {
        whole = product(map.jacobian(state), whole);
        map.advanceFreely(state);
    }
    return whole;
}

Cycle cycleThrough(Generations& map, State state, int period) {
    Cycle cycle{.state = state, .period = 1.0 * period};
    State moving = state;
    const Matrix jacobian = monodromyMatrix(map, moving, period);
    cycle.multipliers =
        allFinite(jacobian.entries) ? multipliersOf(jacobian) : std::vector<Complex>{};
    const double largest = cycle.multipliers.empty() ? 1 : std::abs(cycle.multipliers[0]);
    cycle.stability = largest < 1 - mapFate.onTheCircle   ? Cycle::Stability::Stable
                      : largest > 1 + mapFate.onTheCircle ? Cycle::Stability::Unstable
                                                          : Cycle::Stability::Neutral;
    for (int k = 0; k < period; ++k, map.advanceFreely(state))
        include(cycle.extent, state);
    return cycle;
}

std::optional<Cycle> solveCycle(Generations& map, State state, int period, const Box& view) {
    for (int round = 0;; ++round) {
        State step = state;
        Matrix jacobian = monodromyMatrix(map, step, period);
        const double miss = gapIn(view, step, state);
        if (round == mapFate.mostRounds || !allFinite(step) || !allFinite(jacobian.entries))
            return std::nullopt;
        jacobian.addToDiagonal(-1);
        step = movedAlong(state, -1, step);
        solveInPlace(jacobian, step);
        const double length = gapIn(view, step, State(step.size()));
        state = movedAlong(
            state, std::min(1.0, mapFate.longestStep / std::max(length, tolerance::underflow)),
            step);
        if (length < tolerance::solvedState && miss < mapFate.closed)
            break;
    }
    for (int i = 0; i < map.size(); ++i)
        state[i] = std::abs(state[i]) < mapFate.exactZero * view[i].span() ? 0 : state[i];
    State moving = state;
    for (int least = 1; least <= period; ++least) {
        map.advance(moving);
        if (period % least == 0 && gapIn(view, moving, state) < mapFate.shorterPeriod)
            return cycleThrough(map, state, least);
    }
    return std::nullopt;
}

Attractor classifyMapOrbit(Generations& map, State state, const Box& view, int generations) {
    for (int count = mapFate.firstTransient; count <= generations;
         count *= mapFate.transientGrowth) {
        for (int k = 0; k < count; ++k)
            if (const auto end = advanceChecked(map, state))
                return {.kind = *end};
        const State first = state;
        for (int period = 1, tries = 0;
             period <= std::min(count / mapFate.transientGrowth, mapFate.longestPeriod) &&
             tries < mapFate.mostTries;
             ++period) {
            map.advance(state);
            if (!(gapIn(view, state, first) < mapFate.nearReturn))
                continue;
            ++tries;
            if (auto found = stableCycleNear(map, state, period, view, mapFate.cycleReach))
                return std::move(*found);
        }
    }
    return wanderingFrom(map, std::move(state), view, generations);
}

int findMapFate(Generations& map, State state, const Traps& traps) {
    for (int look = 0, last = -1, stay = 0; look < mapFate.looks; ++look) {
        for (int k = 0; k < mapFate.betweenLooks; ++k)
            if (const auto end = advanceChecked(map, state))
                return end == Attractor::Kind::Escape ? traps.escape() : traps.undefined();
        const int near = traps.near(state.data());
        stay = near == std::exchange(last, near) ? stay + 1 : 1;
        // A map can come back from far away in one step, so that is no escape.
        if (near >= 0 && near != traps.escape() &&
            (traps.attractors()[near].kind <= Attractor::Kind::Cycle ||
             stay >= mapFate.looksInACloud))
            return near;
    }
    return traps.undecided();
}

} // namespace ecophase
