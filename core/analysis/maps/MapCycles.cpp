#include "core/analysis/maps/MapClassifier.h"
#include "core/analysis/maps/MapMethods.h"
#include "core/base/Translation.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ecophase {
namespace {

/// Cycles of a map: those on which orbits settle, and those that Newton's method reaches from
/// points of these orbits and from a spread of seeds.
struct MapCycleSettings {
    int orbits = 24;
    int generations = 16'384; ///< of each
    std::size_t seedsPerOrbit = 40;
    std::size_t seedsForOnePeriod = 400; ///< per orbit, if one period is asked for
    int spreadSeeds = 200;
    int usualPeriods = 8; ///< the longest, if none is
    std::size_t mostCycles = 200;
};
constexpr MapCycleSettings mapCycles;

} // namespace

std::vector<State> mapStarts(const System& system, const Box& view, int count) {
    std::vector<State> starts = system.starts();
    starts.resize(std::min<std::size_t>(starts.size(), 1));
    Box room = view;
    for (int i = 0; i < system.dimension(); ++i)
        if (system.isNonnegative(i) && room[i].high > 0)
            room[i].low = std::max(room[i].low, 0.0);
    for (int k = 0; countOf(starts) < count; ++k) {
        State unit = evenlySpread(k, system.dimension());
        // Off the middle, which often leads exactly onto an unstable point.
        constexpr double offset = 0.0137;
        constexpr double firstSpread = 0.7071;
        constexpr double widening = 1.39;
        for (double& share : unit)
            share = offset + firstSpread * share * (k < 2 ? 1 : widening);
        starts.push_back(fromUnit(room, unit));
    }
    return starts;
}

Cycles findMapCycles(const System& system, const Box& view, int period,
                     const std::stop_token& stop) {
    requireSteadyMap(system);
    Generations map(system);
    const Box room = map.extended(view);
    Cycles cycles{.note = period > 0
                              ? tr("Cycles of period %1 were sought by Newton's method.", {period})
                              : tr("Orbits were followed, and unstable cycles up to period "
                                   "8 were sought by Newton's method.")};
    std::vector<State> known;
    const auto add = [&](std::optional<Cycle> cycle) {
        if (!cycle || cycle->period < 2 || (period > 0 && cycle->period != period) ||
            cycles.found.size() >= mapCycles.mostCycles ||
            std::ranges::any_of(known, [&](const State& point) {
                return gapIn(room, point, cycle->state) < tolerance::sameSolution;
            }))
            return;
        std::vector<State> points;
        for (State state = cycle->state; countOf(points) < cycle->period; map.advance(state))
            points.push_back(state);
        if (std::ranges::none_of(points, [&](const State& point) { return contains(room, point); }))
            return;
        known.insert(known.end(), points.begin(), points.end());
        std::rotate(points.begin(), std::ranges::max_element(points), points.end());
        cycle->state.assign(points[0].begin(), points[0].begin() + system.dimension());
        cycle->extent.resize(system.dimension());
        Orbit orbit{.start = cycle->state, .motion = Motion::Dotted};
        std::vector<double> coefficients(cycle->state.size() * DenseSegment::terms);
        for (std::size_t k = 0; k <= points.size(); ++k) {
            for (std::size_t i = 0; i < cycle->state.size(); ++i)
                coefficients[i * DenseSegment::terms] = points[k % points.size()][i];
            const auto time = static_cast<double>(k);
            orbit.trajectory.append({.start = time,
                                     .end = std::min(time + 1, cycle->period),
                                     .dimension = system.dimension(),
                                     .coefficients = coefficients.data()});
        }
        cycle->orbit = std::make_shared<const Orbit>(std::move(orbit));
        cycles.found.push_back(std::move(*cycle));
    };
    std::vector<State> seeds;
    for (const State& start : mapStarts(system, view, mapCycles.orbits)) {
        const Attractor fate =
            stop.stop_requested()
                ? Attractor{}
                : classifyMapOrbit(map, map.extended(start), room, mapCycles.generations);
        if (fate.kind == Attractor::Kind::Cycle)
            add(cycleThrough(map, fate.state, static_cast<int>(fate.period)));
        const std::size_t most = period > 0 ? mapCycles.seedsForOnePeriod : mapCycles.seedsPerOrbit;
        std::copy_n(fate.path.begin(), std::min(fate.path.size(), most), std::back_inserter(seeds));
    }
    for (const State& start : mapStarts(system, view, mapCycles.spreadSeeds))
        seeds.push_back(map.extended(start));
    for (int length = period > 0 ? period : 2;
         length <= (period > 0 ? period : mapCycles.usualPeriods); ++length)
        for (std::size_t k = 0; k < seeds.size() && !stop.stop_requested() &&
                                cycles.found.size() < mapCycles.mostCycles;
             ++k)
            add(solveCycle(map, seeds[k], length, room));
    std::ranges::stable_sort(cycles.found, {}, [](const Cycle& cycle) {
        return std::pair(!cycle.isStable(), cycle.period);
    });
    return cycles;
}

Exponents mapExponents(const System& system, const State& start, int generations,
                       const std::stop_token& stop) {
    constexpr int parts = 16; // For the standard error, by batch means.
    constexpr int transientDivisor = 10;
    Generations map(system);
    const int n = map.size();
    const int transient = generations / transientDivisor;
    const int inPart = std::max(1, (generations - transient) / parts);
    State state = map.extended(start);
    std::vector<State> frame(n, State(n));
    for (int i = 0; i < n; ++i)
        frame[i][i] = 1;
    std::vector<State> rates(n, State(parts));
    for (int k = 0; k < transient + parts * inPart && !stop.stop_requested(); ++k) {
        const Matrix jacobian = map.jacobian(state, k);
        map.advance(state, k);
        if (!(dot(state, state) < escapeSize * escapeSize) || !allFinite(jacobian.entries))
            return {
                .note = tr(
                    "The orbit leaves all bounds, or the map has no derivative, in generation %1.",
                    {k + 1})};
        for (int j = 0; j < n; ++j) {
            State image = product(jacobian, frame[j]);
            for (int earlier = 0; earlier < j; ++earlier)
                image = movedAlong(image, -dot(image, frame[earlier]), frame[earlier]);
            const double growth = norm(image);
            if (k >= transient)
                rates[j][(k - transient) / inPart] +=
                    std::log(std::max(growth, tolerance::underflow)) / inPart;
            if (growth > 0)
                frame[j] = normalized(std::move(image));
        }
    }
    std::ranges::sort(rates, std::greater{},
                      [](const State& own) { return std::reduce(own.begin(), own.end()); });
    Exponents found{.time = 1.0 * parts * inPart};
    for (const State& own : rates) {
        const double mean = std::reduce(own.begin(), own.end()) / parts;
        found.values.push_back(mean);
        // Even a bounded sum of logarithms leaves an error of about 1 / time.
        found.errors.push_back(std::max(
            distance(own, State(parts, mean)) / std::sqrt(parts * (parts - 1)), 1 / found.time));
    }
    return found;
}

PoincareMap mapReturns(const System& system, const Box& view, const std::optional<State>& start) {
    constexpr int samples = 2000;
    constexpr int cobwebSteps = 40;
    requireSteadyMap(system);
    Generations map(system);
    PoincareMap found{.section = tr("each generation"), .range = view[0]};
    State state = map.extended(start.value_or(mapStarts(system, view, 1)[0]));
    for (int k = 0; k < samples && allFinite(state); ++k) {
        const double before = state[0];
        map.advance(state);
        if (k < cobwebSteps && start)
            found.iterates.push_back(before);
        found.samples.push_back({before, state[0]});
    }
    return found;
}

} // namespace ecophase
