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

/// Distances are shares of the view, and exponents are per generation.
struct MapClassifierSettings {
    static constexpr double onTheCircle = 1e-9; ///< a multiplier this near the unit circle is on it
    static constexpr double nearReturn = 1e-4; ///< an orbit that comes back this near may be cyclic
    static constexpr double faintExponent = 0.004; ///< a smaller one cannot be told from 0
    static constexpr int longLook = 16'000;        ///< generations, for an exponent close to that
    static constexpr double pointRadius = 1e-5;    ///< of a cycle's trap, in each coordinate
    static constexpr double cloudCell = 1.0 / 128; ///< of the trap of chaos or a torus
    static constexpr int looks = 120;              ///< at whether an orbit is trapped
    static constexpr int betweenLooks =
        17; ///< generations; a prime, to keep out of step with cycles
    /// An orbit may wander near a former chaotic set for long before it settles elsewhere.
    static constexpr int looksInACloud = 12;
};
using Settings = MapClassifierSettings;

/// Takes one step, and tells whether the orbit has left all bounds or has no value.
std::optional<Attractor::Kind> advanceChecked(Generations& map, State& state) {
    map.advance(state);
    // Not `dot`, whose call would cost a quarter of the time of basins.
    const double size = std::inner_product(state.begin(), state.end(), state.begin(), 0.0);
    if (size < 1e200)
        return std::nullopt;
    return std::isnan(size) ? Attractor::Kind::Undefined : Attractor::Kind::Escape;
}

Attractor attractorOf(Generations& map, const Cycle& cycle) {
    Attractor found{.kind =
                        cycle.period == 1 ? Attractor::Kind::Equilibrium : Attractor::Kind::Cycle,
                    .state = cycle.state,
                    .extent = cycle.extent,
                    .period = cycle.period == 1 ? 0 : cycle.period,
                    .radius = Settings::pointRadius * std::sqrt(map.size())};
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
    Attractor found{.state = state, .radius = Settings::cloudCell};
    State deviation(state.size(), 1);
    std::array<Box, 2> halves;
    for (int k = 0; k < generations; ++k) {
        State next = product(map.jacobian(state), deviation);
        const double growth = std::sqrt(dot(next, next));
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
    if (!(size < 1e6))
        return {.kind = Attractor::Kind::Escape};
    // On a closed curve, deviations swell and shrink for long enough to look like faint chaos.
    if (generations < Settings::longLook && found.exponent > Settings::faintExponent / 2 &&
        found.exponent < 10 * Settings::faintExponent)
        return {.kind = Attractor::Kind::Undecided, .state = state};
    if (found.exponent > Settings::faintExponent && size > tolerance::smallestOscillation) {
        found.kind = Attractor::Kind::Chaos;
        return found;
    }
    // Near a bifurcation the approach is very slow.
    const double ratio = size / sizeIn(view, halves[0]);
    for (const int period : {1, 2, 4, 8, 16})
        if (auto slow =
                stableCycleNear(map, state, period, view, period == 1 && ratio < 0.99 ? 1 : 0.02))
            return std::move(*slow);
    if (map.size() > 1 && std::abs(found.exponent) <= Settings::faintExponent &&
        std::abs(ratio - 1) < 0.02 && size > tolerance::onTracedCurve) {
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

Matrix returnJacobian(Generations& map, State& state, int period) {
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
    const Matrix jacobian = returnJacobian(map, moving, period);
    cycle.multipliers =
        allFinite(jacobian.entries) ? multipliersOf(jacobian) : std::vector<Complex>{};
    const double largest = cycle.multipliers.empty() ? 1 : std::abs(cycle.multipliers[0]);
    cycle.stability = largest < 1 - Settings::onTheCircle   ? Cycle::Stability::Stable
                      : largest > 1 + Settings::onTheCircle ? Cycle::Stability::Unstable
                                                            : Cycle::Stability::Neutral;
    for (int k = 0; k < period; ++k, map.advanceFreely(state))
        include(cycle.extent, state);
    return cycle;
}

std::optional<Cycle> solveCycle(Generations& map, State state, int period, const Box& view) {
    constexpr int mostRounds = 40;
    for (int round = 0;; ++round) {
        State step = state;
        Matrix jacobian = returnJacobian(map, step, period);
        const double miss = gapIn(view, step, state);
        if (round == mostRounds || !allFinite(step) || !allFinite(jacobian.entries))
            return std::nullopt;
        for (int i = 0; i < map.size(); ++i) {
            jacobian(i, i) -= 1;
            step[i] = state[i] - step[i];
        }
        solveInPlace(jacobian, step);
        const double length = gapIn(view, step, State(step.size()));
        state =
            movedAlong(state, std::min(1.0, 0.25 / std::max(length, tolerance::underflow)), step);
        if (length < tolerance::solvedState && miss < tolerance::sameSolution)
            break;
    }
    for (int i = 0; i < map.size(); ++i)
        state[i] = std::abs(state[i]) < tolerance::zeroState * tolerance::zeroState * view[i].span()
                       ? 0
                       : state[i];
    State moving = state;
    for (int least = 1; least <= period; ++least) {
        map.advance(moving);
        if (period % least == 0 && gapIn(view, moving, state) < 10 * tolerance::sameSolution)
            return cycleThrough(map, state, least);
    }
    return std::nullopt;
}

Attractor classifyMapOrbit(Generations& map, State state, const Box& view, int generations) {
    constexpr int longestPeriod = 1024;
    for (int count = 64; count <= generations; count *= 4) {
        for (int k = 0; k < count; ++k)
            if (const auto end = advanceChecked(map, state))
                return {.kind = *end};
        const State first = state;
        for (int period = 1, tries = 0; period <= std::min(count / 4, longestPeriod) && tries < 3;
             ++period) {
            map.advance(state);
            if (!(gapIn(view, state, first) < Settings::nearReturn))
                continue;
            ++tries;
            if (auto found = stableCycleNear(map, state, period, view, 10 * Settings::nearReturn))
                return std::move(*found);
        }
    }
    Attractor fate = wanderingFrom(map, std::move(state), view, generations);
    return fate.kind == Attractor::Kind::Undecided && !fate.state.empty()
               ? wanderingFrom(map, fate.state, view, Settings::longLook)
               : fate;
}

int findMapFate(Generations& map, State state, const Traps& traps) {
    for (int look = 0, last = -1, stay = 0; look < Settings::looks; ++look) {
        for (int k = 0; k < Settings::betweenLooks; ++k)
            if (const auto end = advanceChecked(map, state))
                return end == Attractor::Kind::Escape ? traps.escape() : traps.undefined();
        const int near = traps.near(state.data());
        stay = near == std::exchange(last, near) ? stay + 1 : 1;
        // A map can come back from far away in one step, so that is no escape.
        if (near >= 0 && near != traps.escape() &&
            (traps.attractors()[near].kind <= Attractor::Kind::Cycle ||
             stay >= Settings::looksInACloud))
            return near;
    }
    return traps.undecided();
}

} // namespace ecophase
