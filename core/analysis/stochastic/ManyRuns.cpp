#include "core/analysis/stochastic/ManyRuns.h"

#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/numerics/Contour.h"
#include "core/orbit/dynamics/Dynamics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ecophase {

namespace {

/// Statistics of many stochastic runs. The dense areas are highest density regions of a smoothed
/// histogram; see Hyndman (1996), The American Statistician 50, 120.
struct MonteCarloSettings {
    int round = 20;           ///< runs between two looks at the budget
    int timeParts = 200;      ///< of the span, at whose ends the runs are sampled
    int segmentsInAPart = 20; ///< at most
    std::size_t tail = 20;    ///< one run in this many lies beyond each end of the spread
    int side = 65;            ///< nodes of the histogram
    int reach = 3;            ///< of its Gaussian kernel, in nodes
    double falloff = 0.35;    ///< of that kernel's logarithm, per squared node
    std::array<double, 3> shares{0.9, 0.7, 0.4}; ///< of the time that the runs spend in each area
};
constexpr MonteCarloSettings monteCarlo;

struct SampledRun {
    std::vector<State> states; ///< at even times, as far as it got
    std::vector<double> extinctAt;
    OrbitEnd end;
    int steps = 0;
};

SampledRun sampleRun(const System& system, const State& start, OrbitOptions options,
                     const std::vector<double>& times, const std::stop_token& stop) {
    SampledRun run{.extinctAt = State(start.size(), std::numeric_limits<double>::infinity())};
    options.keepTrajectory = false;
    options.pathResolution = options.duration / (monteCarlo.segmentsInAPart * monteCarlo.timeParts);
    options.onSegment = [&](const DenseSegment& segment) {
        while (run.states.size() < times.size() &&
               times[run.states.size()] < options.startTime + segment.end)
            run.states.push_back(segment.state(segment.start));
        return true;
    };
    const Orbit orbit = integrate(system, start, options, stop);
    if (orbit.end.reason == EndReason::Time)
        run.states.resize(times.size(), orbit.end.state);
    for (const Event& event : orbit.events)
        if (event.kind == Event::Kind::Extinction)
            run.extinctAt[event.from] = std::min(run.extinctAt[event.from], event.time);
    run.end = orbit.end;
    run.steps = orbit.steps;
    return run;
}

std::vector<SharedPaths> denseAreas(const std::vector<SampledRun>& runs, const Plane& plane,
                                    const std::vector<double>& times) {
    const int side = monteCarlo.side;
    Grid grid{side, side, std::vector<double>(static_cast<std::size_t>(side) * side)};
    for (const SampledRun& run : runs) {
        for (std::size_t k = 0; k < run.states.size(); ++k) {
            const Point unit = plane.toUnit(plane.project(run.states[k], times[k]));
            if (unitSquare.contains(unit))
                ++grid.values[std::lround(unit.y * (side - 1)) * side +
                              std::lround(unit.x * (side - 1))];
        }
    }
    for (const int stride : {1, side}) {
        const std::vector<double> rough = grid.values;
        for (int node = 0; node < side * side; ++node)
            for (int shift = -monteCarlo.reach; shift <= monteCarlo.reach; ++shift)
                if (const int place = node / stride % side + shift;
                    shift != 0 && place >= 0 && place < side)
                    grid.values[node] += std::exp(-monteCarlo.falloff * shift * shift) *
                                         rough[node + shift * stride];
    }
    const auto density = [&](Point unit) {
        const Point at{std::clamp(unit.x, 0.0, 1.0) * (side - 1),
                       std::clamp(unit.y, 0.0, 1.0) * (side - 1)};
        const int column = std::min(static_cast<int>(at.x), side - 2);
        const int row = std::min(static_cast<int>(at.y), side - 2);
        return std::lerp(
            std::lerp(grid.at(column, row), grid.at(column + 1, row), at.x - column),
            std::lerp(grid.at(column, row + 1), grid.at(column + 1, row + 1), at.x - column),
            at.y - row);
    };
    std::vector<double> falling = grid.values;
    std::ranges::sort(falling, std::greater{});
    std::vector<double> held(falling.size());
    std::partial_sum(falling.begin(), falling.end(), held.begin());
    std::vector<SharedPaths> areas;
    for (const double part : monteCarlo.shares) {
        const double level =
            falling[std::ranges::lower_bound(held, part * held.back()) - held.begin()];
        if (level > 0)
            areas.push_back(
                share(traceArea(grid.mapped([level](double value) { return value - level; }),
                                [&](Point unit) { return density(unit) - level; })));
    }
    return areas;
}

ManyRuns::Spread spreadOf(const System& system, const std::vector<SampledRun>& runs,
                          const std::vector<double>& times, int variable) {
    ManyRuns::Spread spread;
    for (std::size_t k = 0; k < times.size(); ++k) {
        std::vector<double> values =
            transformed(runs, [&](const SampledRun& run) { return run.states[k][variable]; });
        std::ranges::sort(values);
        spread.low.push_back(values[values.size() / monteCarlo.tail]);
        spread.high.push_back(values[values.size() - 1 - values.size() / monteCarlo.tail]);
        spread.mean.push_back(std::reduce(values.begin(), values.end()) / countOf(values));
        const auto hasDied = [&](const SampledRun& run) {
            return run.extinctAt[variable] <= times[k] || run.states[0][variable] == 0;
        };
        if (system.isNonnegative(variable) && system.equations().vanishesAtZero(variable))
            spread.extinct.push_back(static_cast<double>(std::ranges::count_if(runs, hasDied)) /
                                     countOf(runs));
    }
    return spread;
}

} // namespace

ManyRuns summariseRuns(const System& system, const State& start, const OrbitOptions& options,
                       const std::function<std::uint64_t(int)>& seedOf, const Plane& plane,
                       int most, long long budget, int threads, const std::stop_token& stop) {
    ManyRuns found;
    for (const double elapsed :
         dynamicsOf(system).sampleTimes(options.duration, monteCarlo.timeParts))
        found.times.push_back(options.startTime + elapsed);
    std::vector<SampledRun> runs;
    while (countOf(runs) < most && budget > 0 && !stop.stop_requested()) {
        const int first = countOf(runs);
        runs.resize(first + monteCarlo.round);
        const auto work = [&](int k) {
            OrbitOptions own = options;
            own.seed = seedOf(first + k);
            runs[first + k] = sampleRun(system, start, own, found.times, stop);
        };
        forEachInParallel(monteCarlo.round, threads, work, stop);
        for (int k = first; k < first + monteCarlo.round; ++k)
            budget -= runs[k].steps;
    }
    if (stop.stop_requested())
        return {};
    // Dropping runs that ended early would bias the rest, so all are cut at the first end.
    const SampledRun& shortest = *std::ranges::min_element(
        runs, {}, [](const SampledRun& run) { return run.states.size(); });
    if (shortest.states.size() < found.times.size())
        found.note = tr("A run ends at t = %1, and so does what is said of them all. %2",
                        {formatNumber(shortest.end.time, 4), shortest.end.explanation});
    else if (countOf(runs) < most)
        found.note = tr("The budget allowed only %1 runs.", {runs.size()});
    found.times.resize(shortest.states.size());
    if (found.times.size() < 2)
        return {.note = found.note};
    found.count = countOf(runs);
    for (SampledRun& run : runs)
        run.states.resize(found.times.size());
    for (int i = 0; i < system.dimension(); ++i)
        found.spreads.push_back(spreadOf(system, runs, found.times, i));
    if (!plane.isCobweb())
        found.dense = denseAreas(runs, plane, found.times);
    return found;
}

Range shareInterval(double share, int count) {
    constexpr double z = 1.959964;
    const double weight = z * z / count;
    const double middle = (share + weight / 2) / (1 + weight);
    const double half =
        std::sqrt(weight * share * (1 - share) + weight * weight / 4) / (1 + weight);
    return {middle - half, middle + half};
}

} // namespace ecophase
