#include "core/analysis/cycles/Cycles.h"

#include "core/analysis/cycles/LineScan.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/periodic/Verification.h"
#include "core/model/Field.h"
#include "core/model/Forcing.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// The tolerance of a step in a scan, which repeats the returns that need more.
constexpr double scanOrbit = 1e-7;
/// The start nearest to an equilibrium, as a share of the farthest or of the population.
constexpr double innermost = 1e-3;
/// An orbit this near another equilibrium that attracts, as a share of the gap, does not return.
constexpr double caught = 3e-3;

Cycle::Stability reversed(Cycle::Stability stability) {
    return stability == Cycle::Stability::Semistable ? stability
           : stability == Cycle::Stability::Stable   ? Cycle::Stability::Unstable
                                                     : Cycle::Stability::Stable;
}

std::optional<Cycle> sketchOf(const System& system, const Section& ray, const FixedPoint& fixed,
                              const CycleSearch& search) {
    // A semistable cycle cannot be solved for, so its sketch must have all the digits.
    const double stepTolerance =
        fixed.stability == Cycle::Stability::Semistable ? tolerance::exactOrbit : scanOrbit;
    const std::optional<Return> back =
        firstReturn(system, ray, {fixed.coordinate}, search.limits(stepTolerance));
    if (!back)
        return std::nullopt;
    Cycle cycle{.state = ray.stateAt({fixed.coordinate}),
                .period = back->time,
                .stability = ray.backward ? reversed(fixed.stability) : fixed.stability,
                .section = ray};
    cycle.orbit = std::make_shared<const Orbit>(integrate(system, cycle.state,
                                                          {.duration = back->time,
                                                           .backward = ray.backward,
                                                           .tolerance = stepTolerance,
                                                           .stepBudget = 100'000},
                                                          search.stop));
    if (cycle.orbit->end.reason != EndReason::Time)
        return std::nullopt;
    cycle.extent = extentOf(cycle.orbit->trajectory, 0);
    return cycle;
}

std::vector<Box> sinksFor(const Model& model, const Equilibrium& centre,
                          const std::vector<Equilibrium>& equilibria, const Box& view,
                          bool backward) {
    std::vector<Box> sinks;
    for (const Equilibrium& other : equilibria) {
        const bool repels = other.type == Equilibrium::Type::UnstableNode ||
                            other.type == Equilibrium::Type::UnstableFocus;
        if (!(backward ? repels : other.stable))
            continue;
        const double radius = &other == &centre
                                  ? tolerance::samePoint
                                  : caught * distanceIn(model, view, centre.state, other.state);
        Box& box = sinks.emplace_back();
        for (std::size_t i = 0; i < view.size(); ++i)
            box.push_back({other.state[i] - radius * view[i].span(),
                           other.state[i] + radius * view[i].span()});
    }
    return sinks;
}

std::vector<double> evenCoordinates(const Range& range, int count) {
    std::vector<double> coordinates;
    for (int k = 0; k < count && range.span() > 0; ++k)
        coordinates.push_back(range.fromUnit((k + 0.5) / count));
    return coordinates;
}

void addIfSolved(std::vector<Cycle>& cycles, std::optional<Cycle> cycle) {
    if (cycle && !cycle->isOneOfAFamily())
        cycles.push_back(std::move(*cycle));
}

/// The same loop with time running the other way.
Loop reversed(Loop loop) {
    const std::vector<double> nodes = loop.nodes;
    const std::size_t n = loop.forms.size();
    for (std::size_t k = 0; k < nodes.size(); ++k)
        loop.nodes[k] = nodes[nodes.size() - n - k / n * n + k % n];
    std::ranges::reverse(loop.widths);
    return loop;
}

int mostIntervalsFor(const System& system) {
    return system.isDelayed() ? std::max(10, 80 / system.dimension()) : 600;
}

} // namespace

Range coordinateRange(const Section& section, const Box& box) {
    Range range{-1e300, 1e300};
    for (std::size_t i = 0; i < box.size(); ++i) {
        const double slope = section.axes[0][i];
        if (slope == 0)
            continue;
        const double toLow = (box[i].low - section.origin[i]) / slope;
        const double toHigh = (box[i].high - section.origin[i]) / slope;
        range = {std::max(range.low, std::min(toLow, toHigh)),
                 std::min(range.high, std::max(toLow, toHigh))};
    }
    return range;
}

std::vector<State> probeStarts(const System& system, const CycleSearch& search, int count) {
    std::vector<State> starts;
    for (int k = 0; k < count; ++k) {
        State start = fromUnit(search.view, evenlySpread(k, system.dimension()));
        for (int i = 0; i < system.dimension(); ++i) {
            if (i >= 2 && !system.model->modeNames().empty() && !search.rest.empty())
                start[i] = search.rest[i];
            start[i] = system.isNonnegative(i) ? std::abs(start[i]) : start[i];
        }
        starts.push_back(std::move(start));
    }
    return starts;
}

std::vector<Cycle> sketchCyclesRound(const System& system,
                                     const std::vector<Equilibrium>& equilibria,
                                     const CycleSearch& search, int samples) {
    std::vector<Cycle> sketches;
    for (const Equilibrium& centre : equilibria) {
        const auto isPopulation = [&](int i) { return system.equations().vanishesAtZero(i); };
        const bool onAxis =
            (centre.state[0] == 0 && isPopulation(0)) || (centre.state[1] == 0 && isPopulation(1));
        if (centre.type == Equilibrium::Type::Saddle || centre.setDimension > 0 || onAxis)
            continue;
        Section ray = rayFrom(centre.state, 0, search.view);
        const double reach = coordinateRange(ray, grownBox(search.view, 1)).high;
        if (!(reach > 0))
            continue;
        std::vector<double> coordinates;
        for (int k = 1; k <= samples; ++k)
            coordinates.push_back(reach * std::pow(1.0 * k / samples, 3));
        const double nearest =
            innermost * std::min(reach, isPopulation(0)
                                            ? std::abs(centre.state[0]) / search.view[0].span()
                                            : reach);
        while (coordinates.front() > 2 * nearest)
            coordinates.insert(coordinates.begin(), coordinates.front() / 8);
        ReturnLimits limits = search.limits(scanOrbit);
        limits.stepBudget = 2500;
        limits.bounds = grownBox(search.view, 50);
        for (int i = 0; i < 2; ++i)
            if (const double turn = system.model->variables()[i].period; turn > 0)
                limits.bounds[i] = {centre.state[i] - 1.5 * turn, centre.state[i] + 1.5 * turn};
        for (const bool backward : {false, true}) {
            ray.backward = backward;
            limits.sinks = sinksFor(*system.model, centre, equilibria, search.view, backward);
            const LineScan scan = scanLine(system, ray, coordinates, search.view, limits);
            for (const FixedPoint& fixed : scan.fixedPoints) {
                std::optional<Cycle> sketch = sketchOf(system, ray, fixed, search);
                if (sketch && std::ranges::none_of(sketches, [&](const Cycle& known) {
                        return isSameCycle(*system.model, known, *sketch, search.view);
                    }))
                    sketches.push_back(std::move(*sketch));
            }
            if (!scan.hasGaps)
                break;
        }
    }
    return sketches;
}

std::optional<Cycle> finishSketch(const System& system, const Cycle& sketch,
                                  const CycleSearch& search, double tolerance) {
    const bool backward = sketch.orbit->direction < 0;
    std::optional<Cycle> cycle;
    if (sketch.stability == Cycle::Stability::Semistable) {
        cycle = sketch;
        cycle->multipliers = {1};
        return isConfirmed({system, search.view, {}, search.duration, search.stop}, sketch, false)
                   ? cycle
                   : std::nullopt;
    }
    if (isSmooth(system)) {
        const Loop guess =
            loopAlong(system, sketch.orbit->trajectory, 0, sketch.period, mostIntervalsFor(system));
        cycle = solveCycle(system, search, backward ? reversed(guess) : guess, tolerance);
    }
    if (!cycle)
        if (const auto plane = planeWithPeriod(system, sketch.state, sketch.period, backward,
                                               search.view, search.limits(defaultTolerance)))
            cycle = solveCycle(system, search, *plane, sketch.state);
    // In the plane, a multiplier below 0 is what differences leave of a tiny one.
    if (cycle && cycle->multiplier() < 0)
        cycle->multipliers = {0};
    // Where the multiplier is 1, the gain on the two sides still tells.
    if (cycle && cycle->isOneOfAFamily())
        cycle->stability = sketch.stability;
    return cycle;
}

std::vector<Cycle> findCyclesThroughEntries(const System& system, const CycleSearch& search) {
    constexpr int samples = 48;
    constexpr int guesses = 6;
    std::vector<Cycle> cycles;
    for (const auto& [section, arrivals] : findEntrySections(
             system, probeStarts(system, search, 24), search.view, search.duration, search.stop)) {
        const auto solveFrom = [&, &own = section](const std::vector<double>& at) {
            addIfSolved(cycles, solveCycle(system, search, own, own.stateAt(at)));
        };
        if (section.axes.size() == 1)
            for (const FixedPoint& fixed :
                 scanLine(system, section,
                          evenCoordinates(coordinateRange(section, search.view), samples),
                          search.view, search.limits(defaultTolerance))
                     .fixedPoints)
                solveFrom({fixed.coordinate});
        for (int k = 0; k < (section.axes.empty()       ? 1
                             : section.axes.size() == 1 ? 0
                                                        : guesses);
             ++k)
            solveFrom(arrivals[(arrivals.size() - 1) * k / (guesses - 1)]);
    }
    return cycles;
}

std::optional<Cycle> cycleNear(const System& system, const Trajectory& trajectory, double from,
                               double period, const CycleSearch& search, double tolerance,
                               const std::vector<int>& absent) {
    if (isSmooth(system))
        return solveCycle(
            system, search,
            loopAlong(system, trajectory, from, period, mostIntervalsFor(system), absent),
            tolerance);
    if (system.isDelayed())
        return std::nullopt;
    DenseSegment segment = trajectory.segmentAt(from);
    if (const std::optional<double> forcing = forcingOf(system).period) {
        Section clock = clockOf(system.in({segment.phase.mode, system.regime.region}),
                                segment.state(from), *forcing, search.view);
        clock.laps = std::max(1, static_cast<int>(std::lround(period / *forcing)));
        return solveCycle(system, search, clock, clock.origin);
    }
    // The middle of a long step lies away from every switch.
    for (int k = 0; k < trajectory.size(); ++k)
        if (const DenseSegment other = trajectory[k];
            other.start >= from && other.end <= from + period &&
            other.end - other.start > segment.end - segment.start)
            segment = other;
    const State state = segment.state((segment.start + segment.end) / 2);
    const auto plane = planeWithPeriod(system.in({segment.phase.mode, system.regime.region}), state,
                                       period, false, search.view, search.limits(defaultTolerance));
    return plane ? solveCycle(system, search, *plane, state) : std::nullopt;
}

std::vector<Cycle> findForcedCycles(const System& system, double period,
                                    const CycleSearch& search) {
    std::vector<Cycle> cycles;
    const Box around = surroundings(system, search.view, 0.5);
    std::vector<State> starts = probeStarts(system, search, 4);
    if (system.dimension() == 1 && !system.isDelayed()) {
        const Section clock = clockOf(system, {0}, period, search.view);
        starts.clear();
        for (const FixedPoint& fixed :
             scanLine(system, clock, evenCoordinates(coordinateRange(clock, around), 40),
                      search.view, search.limits(scanOrbit))
                 .fixedPoints)
            starts.push_back(clock.stateAt({fixed.coordinate}));
    }
    for (const double share : {0.0, 0.25}) {
        for (const Equilibrium& frozen : findEquilibria(
                 system, around, {.time = share * period, .seeds = 30, .withVirtual = false},
                 search.stop)) {
            if (isSmooth(system))
                addIfSolved(cycles, solveCycle(system, search,
                                               loopAround(system, frozen.state,
                                                          std::vector<Complex>(frozen.state.size()),
                                                          period, 16)));
            else
                starts.push_back(frozen.state);
        }
    }
    for (const State& start : starts) {
        if (!system.admits(start))
            continue;
        const Orbit orbit =
            integrate(system, start, {.duration = period, .stepBudget = 20'000}, search.stop);
        if (orbit.end.reason == EndReason::Time)
            addIfSolved(cycles,
                        cycleNear(system, orbit.trajectory, 0, period, search, cycleTolerance));
    }
    return cycles;
}

} // namespace ecophase
