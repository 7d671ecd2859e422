#include "core/analysis/maps/Fate.h"

#include "core/base/Errors.h"
#include "core/base/Translation.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <cmath>

namespace ecophase {

namespace {

/// A multiplier this close to the unit circle lies on it.
constexpr double onTheCircle = 1e-9;
/// An orbit that comes back this close may be on its way to a cycle.
constexpr double nearReturn = 1e-4;
/// A Lyapunov exponent below this size cannot be told from 0 in a few thousand generations.
constexpr double faintExponent = 0.004;
constexpr int longLook = 16'000;

std::vector<Complex> multipliersOf(const Matrix& jacobian) {
    std::vector<Complex> roots = eigenvalues(jacobian);
    std::ranges::stable_sort(roots, std::greater{}, [](Complex root) { return std::abs(root); });
    return roots;
}

Attractor attractorOf(Generations& map, const Cycle& cycle) {
    Attractor found{.kind =
                        cycle.period == 1 ? Attractor::Kind::Equilibrium : Attractor::Kind::Cycle,
                    .state = cycle.state,
                    .extent = cycle.extent,
                    .period = cycle.period == 1 ? 0 : cycle.period};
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
    Attractor found{.state = state};
    State deviation(state.size(), 1);
    std::array<Box, 2> halves;
    for (int k = 0; k < generations; ++k) {
        const Matrix jacobian = map.jacobian(state);
        State next(state.size());
        for (int i = 0; i < jacobian.rows; ++i)
            for (int j = 0; j < jacobian.columns; ++j)
                next[i] += jacobian(i, j) * deviation[j];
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
    if (generations < longLook && found.exponent > faintExponent / 2 &&
        found.exponent < 10 * faintExponent)
        return {.kind = Attractor::Kind::Undecided, .state = state};
    if (found.exponent > faintExponent && size > tolerance::smallestOscillation) {
        found.kind = Attractor::Kind::Chaos;
        return found;
    }
    // Near a bifurcation the approach is very slow.
    const double ratio = size / sizeIn(view, halves[0]);
    for (const int period : {1, 2, 4, 8, 16})
        if (auto slow =
                stableCycleNear(map, state, period, view, period == 1 && ratio < 0.99 ? 1 : 0.02))
            return std::move(*slow);
    if (map.size() > 1 && std::abs(found.exponent) <= faintExponent && std::abs(ratio - 1) < 0.02 &&
        size > tolerance::onTracedCurve) {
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

Equilibrium classifyFixedPoint(const System& system, const State& state) {
    using Type = Equilibrium::Type;
    Generations map(system);
    Equilibrium point{.state = state, .regime = system.regime};
    const Matrix jacobian = map.jacobian(map.steady(state));
    if (!allFinite(jacobian.entries))
        return point;
    point.jacobian = jacobian;
    const std::vector<Complex>& roots = point.spectrum.roots = multipliersOf(jacobian);
    const auto growing =
        std::ranges::count_if(roots, [](Complex root) { return std::abs(root) > 1 + onTheCircle; });
    const bool turns = std::abs(roots[0].imag()) > tolerance::realRoot * std::abs(roots[0]);
    point.stable = std::abs(roots[0]) < 1 - onTheCircle;
    point.type = point.stable               ? (turns ? Type::StableFocus : Type::StableNode)
                 : growing == 0             ? (turns ? Type::Centre : Type::Degenerate)
                 : growing < countOf(roots) ? Type::Saddle
                 : turns                    ? Type::UnstableFocus
                                            : Type::UnstableNode;
    return point;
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
    cycle.stability = largest < 1 - onTheCircle   ? Cycle::Stability::Stable
                      : largest > 1 + onTheCircle ? Cycle::Stability::Unstable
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

Attractor fateOf(Generations& map, State state, const Box& view, int generations) {
    constexpr int longestPeriod = 1024;
    for (int count = 64; count <= generations; count *= 4) {
        for (int k = 0; k < count; ++k) {
            map.advance(state);
            if (const double size = dot(state, state); !(size < 1e200))
                return {.kind = std::isnan(size) ? Attractor::Kind::Undefined
                                                 : Attractor::Kind::Escape};
        }
        const State first = state;
        for (int period = 1, tries = 0; period <= std::min(count / 4, longestPeriod) && tries < 3;
             ++period) {
            map.advance(state);
            if (!(gapIn(view, state, first) < nearReturn))
                continue;
            ++tries;
            if (auto found = stableCycleNear(map, state, period, view, 10 * nearReturn))
                return std::move(*found);
        }
    }
    Attractor fate = wanderingFrom(map, std::move(state), view, generations);
    return fate.kind == Attractor::Kind::Undecided && !fate.state.empty()
               ? wanderingFrom(map, fate.state, view, longLook)
               : fate;
}

} // namespace ecophase
