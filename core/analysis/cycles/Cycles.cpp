#include "core/analysis/cycles/Cycles.h"

#include "core/analysis/cycles/LineScan.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/periodic/CycleCurve.h"
#include "core/model/Forcing.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// Cycles as fixed points of Poincaré maps, which are scanned where a section has one coordinate
/// and are otherwise solved from guesses. See Parker and Chua (1989), chapter 5.
struct CycleScanSettings {
    double tolerance = 1e-7;  ///< of a step; the scan repeats the returns that need more digits
    int orbitSteps = 100'000; ///< for the orbit of a rough cycle
    int mostIntervals = 600;  ///< of the first mesh for an orbit
    int delayMeshSize = 80;   ///< with delays, the most intervals times variables
    int delayIntervals = 10;  ///< but this many are allowed in any case
    // On a ray from an equilibrium.
    double innermost = 1e-3; ///< the nearest start, over the farthest or over the population
    double inwardRatio = 8;  ///< between the starts that lead down to it
    int returnSteps = 2500;  ///< the budget of one return
    double farthest = 50;    ///< in views: an orbit that goes further does not return
    double mostTurns = 1.5;  ///< nor does one whose angle goes further
    double caught = 3e-3;    ///< nor one this near a sink, over its distance from the centre
    // With modes or resets.
    int entryProbes = 24;  ///< orbits that look for entries
    int entrySamples = 48; ///< of a section with one coordinate
    int guesses = 6;       ///< on a section with more
    // With a periodic forcing.
    double forcedMargin = 0.5; ///< how far beyond the view cycles are sought, in views
    int forcedSamples = 40;    ///< of the stroboscopic map of one variable
    int forcedProbes = 4;      ///< orbits of one period, with more variables
    int forcedSteps = 20'000;  ///< for each of them
    double laterPhase = 0.25;  ///< the field is frozen at the phase 0 and at this one
    int frozenSeeds = 30;      ///< for its equilibria
    int frozenIntervals = 16;  ///< of the first mesh at such an equilibrium
};
constexpr CycleScanSettings scanning;

Cycle::Stability reversed(Cycle::Stability stability) {
    return stability == Cycle::Stability::Semistable ? stability
           : stability == Cycle::Stability::Stable   ? Cycle::Stability::Unstable
                                                     : Cycle::Stability::Stable;
}

std::optional<Cycle> roughCycleAt(const System& system, const Section& ray, const FixedPoint& fixed,
                                  const CycleSearch& search) {
    // A semistable cycle cannot be solved for, so it must have all its digits now.
    const double stepTolerance = fixed.stability == Cycle::Stability::Semistable
                                     ? tolerance::exactOrbit
                                     : scanning.tolerance;
    const std::optional<Return> back =
        firstReturn(system, ray, {fixed.coordinate}, search.limits(stepTolerance));
    if (!back)
        return std::nullopt;
    Cycle cycle{.state = ray.stateAt({fixed.coordinate}),
                .period = back->time,
                .stability = ray.backward ? reversed(fixed.stability) : fixed.stability,
                .section = ray};
    const OrbitOptions options{.duration = back->time,
                               .backward = ray.backward,
                               .tolerance = stepTolerance,
                               .stepBudget = scanning.orbitSteps};
    return cycle.integrateOrbit(system, options, search.stop) ? std::optional(cycle) : std::nullopt;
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
        const double radius =
            &other == &centre
                ? tolerance::samePoint
                : scanning.caught * distanceIn(model, view, centre.state, other.state);
        Box& box = sinks.emplace_back();
        for (std::size_t i = 0; i < view.size(); ++i)
            box.push_back({other.state[i] - radius * view[i].span(),
                           other.state[i] + radius * view[i].span()});
    }
    return sinks;
}

void addIfSolved(std::vector<Cycle>& cycles, std::optional<Cycle> cycle) {
    if (cycle && !cycle->isOneOfAFamily())
        cycles.push_back(std::move(*cycle));
}

/// The fixed points on a one-dimensional section, from `count` even samples across `box`.
std::vector<State> fixedStates(const System& system, const Section& section, const Box& box,
                               int count, const CycleSearch& search, double tolerance) {
    const Range range = coordinateRange(section, box);
    std::vector<double> coordinates;
    for (int k = 0; k < count && range.span() > 0; ++k)
        coordinates.push_back(range.fromUnit((k + 0.5) / count));
    return transformed(
        scanLine(system, section, coordinates, search.view, search.limits(tolerance)).fixedPoints,
        [&](const FixedPoint& fixed) { return section.stateAt({fixed.coordinate}); });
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
    return system.isDelayed()
               ? std::max(scanning.delayIntervals, scanning.delayMeshSize / system.dimension())
               : scanning.mostIntervals;
}

} // namespace

Range coordinateRange(const Section& section, const Box& box) {
    constexpr double unbounded = 1e300;
    Range range{-unbounded, unbounded};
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

std::vector<Cycle> roughCyclesRound(const System& system,
                                    const std::vector<Equilibrium>& equilibria,
                                    const CycleSearch& search, int samples) {
    std::vector<Cycle> found;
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
            scanning.innermost *
            std::min(reach,
                     isPopulation(0) ? std::abs(centre.state[0]) / search.view[0].span() : reach);
        while (coordinates.front() > 2 * nearest)
            coordinates.insert(coordinates.begin(), coordinates.front() / scanning.inwardRatio);
        ReturnSettings limits = search.limits(scanning.tolerance);
        limits.stepBudget = scanning.returnSteps;
        limits.bounds = grownBox(search.view, scanning.farthest);
        for (int i = 0; i < 2; ++i)
            if (const double turn = system.model->variables()[i].period; turn > 0)
                limits.bounds[i] = {centre.state[i] - scanning.mostTurns * turn,
                                    centre.state[i] + scanning.mostTurns * turn};
        for (const bool backward : {false, true}) {
            ray.backward = backward;
            limits.sinks = sinksFor(*system.model, centre, equilibria, search.view, backward);
            const LineScan scan = scanLine(system, ray, coordinates, search.view, limits);
            for (const FixedPoint& fixed : scan.fixedPoints) {
                std::optional<Cycle> rough = roughCycleAt(system, ray, fixed, search);
                if (rough && std::ranges::none_of(found, [&](const Cycle& known) {
                        return isSameCycle(*system.model, known, *rough, search.view);
                    }))
                    found.push_back(std::move(*rough));
            }
            if (!scan.hasGaps)
                break;
        }
    }
    return found;
}

std::optional<Cycle> refineRoughCycle(const System& system, const Cycle& rough,
                                      const CycleSearch& search, double tolerance) {
    const bool backward = rough.orbit->direction < 0;
    std::optional<Cycle> cycle;
    if (rough.stability == Cycle::Stability::Semistable) {
        cycle = rough;
        cycle->multipliers = {1};
        return isConfirmed({search, system}, rough, false) ? cycle : std::nullopt;
    }
    if (isSmooth(system)) {
        const Loop guess =
            loopAlong(system, rough.orbit->trajectory, 0, rough.period, mostIntervalsFor(system));
        cycle = solveCycle(system, search, backward ? reversed(guess) : guess, tolerance);
    }
    if (!cycle)
        if (const auto plane = planeWithPeriod(system, rough.state, rough.period, backward,
                                               search.view, search.limits(defaultTolerance)))
            cycle = solveCycle(system, search, *plane, rough.state);
    // A planar Floquet multiplier is positive; a negative one is the error of a tiny one.
    if (cycle && cycle->multiplier() < 0)
        cycle->multipliers = {0};
    // Where the multiplier is 1, the scan still knows the stability of each side.
    if (cycle && cycle->isOneOfAFamily())
        cycle->stability = rough.stability;
    return cycle;
}

std::vector<Cycle> findCyclesThroughEntries(const System& system, const CycleSearch& search) {
    std::vector<Cycle> cycles;
    for (const auto& [section, arrivals] :
         findEntrySections(system, probeStarts(system, search, scanning.entryProbes), search.view,
                           search.duration, search.stop)) {
        std::vector<State> starts;
        if (section.axes.size() == 1)
            starts = fixedStates(system, section, search.view, scanning.entrySamples, search,
                                 defaultTolerance);
        else
            for (int k = 0; k < (section.axes.empty() ? 1 : scanning.guesses); ++k)
                starts.push_back(
                    section.stateAt(arrivals[(arrivals.size() - 1) * k / (scanning.guesses - 1)]));
        for (const State& start : starts)
            addIfSolved(cycles, solveCycle(system, search, section, start));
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
    const Box around = surroundings(system, search.view, scanning.forcedMargin);
    std::vector<State> starts = probeStarts(system, search, scanning.forcedProbes);
    if (system.dimension() == 1 && !system.isDelayed())
        starts = fixedStates(system, clockOf(system, {0}, period, search.view), around,
                             scanning.forcedSamples, search, scanning.tolerance);
    for (const double share : {0.0, scanning.laterPhase}) {
        for (const Equilibrium& frozen : findEquilibria(
                 system, around,
                 {.time = share * period, .seeds = scanning.frozenSeeds, .withVirtual = false},
                 search.stop)) {
            const std::vector<Complex> noSwing(frozen.state.size());
            if (isSmooth(system))
                addIfSolved(cycles, solveCycle(system, search,
                                               loopAround(system, frozen.state, noSwing, period,
                                                          scanning.frozenIntervals)));
            else
                starts.push_back(frozen.state);
        }
    }
    for (const State& start : starts) {
        if (!system.admits(start))
            continue;
        const Orbit orbit = integrate(
            system, start, {.duration = period, .stepBudget = scanning.forcedSteps}, search.stop);
        if (orbit.end.reason == EndReason::Time)
            addIfSolved(cycles,
                        cycleNear(system, orbit.trajectory, 0, period, search, cycleTolerance));
    }
    return cycles;
}

} // namespace ecophase
