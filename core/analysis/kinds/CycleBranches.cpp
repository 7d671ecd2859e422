#include "core/analysis/continuation/CycleTracer.h"
#include "core/analysis/kinds/FlowAnalyses.h"
#include "core/base/Parallel.h"

namespace ecophase {
namespace {

/// Where a diagram looks for cycles and for irregular orbits. Values are shares of the sweep.
struct CycleSeedingSettings {
    double firstSeed = 0.004;
    double seedSpan = 0.992;     ///< from the first value with seeds to the last
    int simulatedFactor = 4;     ///< on their number, where cycles cannot be continued
    double besidePoint = 3e-3;   ///< how far beside a special point cycles are sought too
    std::size_t mostBeside = 24; ///< such values
    int columns = 200;           ///< values at which maxima are drawn
    std::size_t mostDots = 60;   ///< for each value and variable
    double besideChaos = 0.09;   ///< this near an irregular orbit, even beside a stable branch
    double shorterPeriod = 0.99; ///< a cycle within these factors of a branch's periods is on it
    double longerPeriod = 1.01;
    double hopfDone = 0.4;  ///< the progress after the branches from Hopf points
    double seedsDone = 0.6; ///< and after those from seeds
};
constexpr CycleSeedingSettings seeding;

struct Sample {
    double unit = 0;
    std::vector<Cycle> cycles;
    std::optional<State> irregular; ///< a point of a chaotic attractor or a torus
};

std::vector<Sample> sample(const System& system, const CycleSearch& search, const Sweep& sweep,
                           const std::vector<double>& units, int threads) {
    std::vector<Sample> samples(units.size());
    const auto work = [&](int k) {
        AttractorFinder finder(flowAnalyses(), system.at(sweep, units[k]), search,
                               AttractorFinder::Effort::Quick);
        finder.searchForCycles();
        if (!finder.isPlanar() || system.model->hasAngle())
            finder.probe();
        samples[k] = {units[k], finder.cycles(), {}};
        for (const Attractor& attractor : finder.attractors())
            if (attractor.kind == Attractor::Kind::Chaos ||
                attractor.kind == Attractor::Kind::Torus)
                samples[k].irregular = attractor.state;
    };
    forEachInParallel(countOf(units), threads, work, search.stop);
    return samples;
}

/// Where a cycle can begin that no continuation leads to.
std::vector<double> unitsBeside(const Diagram& diagram, bool leavesHopfPoints, bool ofCycles) {
    std::vector<double> units;
    for (const Bifurcation& point : diagram.points) {
        const bool mayBegin =
            point.cycle ? point.kind == Bifurcation::Kind::CycleBranch ||
                              (point.kind == Bifurcation::Kind::CycleEnd &&
                               point.cause == Bifurcation::Cause::Border) ||
                              point.cycle->multipliers.empty()
                        : point.kind != Bifurcation::Kind::Branch &&
                              (point.kind != Bifurcation::Kind::Hopf || !leavesHopfPoints);
        for (const double offset : {-seeding.besidePoint, seeding.besidePoint})
            if (const double unit = diagram.sweep.range.toUnit(point.value) + offset;
                mayBegin && ofCycles == (point.cycle != nullptr) && unit > 0 && unit < 1 &&
                units.size() < seeding.mostBeside)
                units.push_back(unit);
    }
    return units;
}

bool covers(const std::vector<double>& values, double value) {
    const auto [low, high] = std::ranges::minmax(values);
    return low <= value && value <= high;
}

std::vector<std::vector<double>> maximaOf(const std::vector<State>& loop) {
    std::vector<std::vector<double>> maxima(loop[0].size());
    const std::size_t count = loop.size() - 1;
    for (std::size_t k = 0; k < count; ++k)
        for (std::size_t i = 0; i < maxima.size(); ++i)
            if (loop[k][i] > loop[(k + count - 1) % count][i] && loop[k][i] >= loop[k + 1][i])
                maxima[i].push_back(loop[k][i]);
    return maxima;
}

/// Adds the maxima of an orbit at each value that has no stable branch or lies beside chaos.
void addMaxima(const System& system, const CycleSearch& search, const std::vector<Sample>& samples,
               Diagram& diagram, int threads) {
    const Range& range = diagram.sweep.range;
    std::vector<std::pair<double, State>> starts;
    for (const Sample& seen : samples)
        if (seen.irregular)
            starts.emplace_back(seen.unit, *seen.irregular);
    const bool hasSeenAny = !starts.empty();
    for (const Bifurcation& point : diagram.points)
        if (!hasSeenAny && (point.kind == Bifurcation::Kind::PeriodDoubling ||
                            point.kind == Bifurcation::Kind::Torus))
            starts.emplace_back(range.toUnit(point.value), point.state);
    if (starts.empty())
        return;
    std::vector<std::vector<std::vector<double>>> found(seeding.columns);
    const auto work = [&](int k) {
        const double unit = (k + 0.5) / seeding.columns;
        const double value = range.fromUnit(unit);
        const auto& [nearest, start] = *std::ranges::min_element(
            starts, {}, [unit](const auto& entry) { return std::abs(entry.first - unit); });
        const auto hasCycle = [&](double period) {
            return std::ranges::any_of(diagram.envelopes, [&](const Envelope& envelope) {
                const auto [shortest, longest] = std::ranges::minmax(envelope.periods);
                return envelope.stable && covers(envelope.values, value) &&
                       (period == 0 || (seeding.shorterPeriod * shortest < period &&
                                        period < seeding.longerPeriod * longest));
            });
        };
        const bool hasRest = std::ranges::any_of(diagram.branches, [value](const Branch& branch) {
            return branch.stability == Branch::Stability::Stable && covers(branch.values, value);
        });
        if ((hasRest || hasCycle(0)) &&
            (!hasSeenAny || std::abs(nearest - unit) > seeding.besideChaos))
            return;
        AttractorFinder finder(flowAnalyses(), system.at(diagram.sweep, unit), search,
                               AttractorFinder::Effort::Quick);
        Fate fate = finder.follow(start, false);
        const Attractor* reached =
            fate.attractor < 0 ? nullptr : &finder.attractors()[fate.attractor];
        if (reached != nullptr && reached->kind == Attractor::Kind::Cycle &&
            !hasCycle(reached->period))
            found[k] = maximaOf(reached->path);
        else if (reached == nullptr)
            found[k] = std::move(fate.maxima);
    };
    forEachInParallel(seeding.columns, threads, work, search.stop);
    diagram.maxima.resize(system.dimension());
    for (int k = 0; k < seeding.columns; ++k)
        for (std::size_t i = 0; i < found[k].size(); ++i)
            for (std::size_t m =
                     found[k][i].size() - std::min(found[k][i].size(), seeding.mostDots);
                 m < found[k][i].size(); ++m)
                diagram.maxima[i].push_back(
                    {range.fromUnit((k + 0.5) / seeding.columns), found[k][i][m]});
}

} // namespace

void traceCycles(const System& system, const CycleSearch& search, Diagram& diagram,
                 const Job<Diagram>& job, const CycleEffortSettings& effort) {
    const System middle = system.at(diagram.sweep, 0.5);
    if (const std::string reason = flowAnalyses().whyNoLongRun(middle); !reason.empty()) {
        diagram.note(reason);
        return;
    }
    const FlowMethods& methods = flowMethodsOf(middle);
    const bool collocates = methods.solver == FlowMethods::Solver::Collocation;
    const bool isPlain = collocates && flowAnalyses().isPlanar(middle);
    CycleTracer tracer(system, search, diagram, effort.doublings);
    for (int k = 0; k < countOf(diagram.points) && collocates && !job.stopped(); ++k)
        if (diagram.points[k].kind == Bifurcation::Kind::Hopf)
            tracer.leaveHopf(k);
    job.report(diagram, seeding.hopfDone);

    const bool isSimulated = methods.solver == FlowMethods::Solver::Simulation;
    const int count = isSimulated ? seeding.simulatedFactor * effort.seedValues
                      : isPlain   ? (effort.seedValues + 1) / 2
                                  : effort.seedValues;
    std::vector<double> units(count);
    for (int k = 0; k < count; ++k)
        units[k] = seeding.firstSeed + seeding.seedSpan * k / std::max(1, count - 1);
    std::vector<Sample> samples;
    for (const bool ofCycles : {false, true}) {
        if (count > 0 && !isSimulated)
            std::ranges::copy(unitsBeside(diagram, collocates, ofCycles),
                              std::back_inserter(units));
        for (Sample& seen :
             sample(system, search, diagram.sweep, std::exchange(units, {}), job.threads)) {
            for (const Cycle& cycle : seen.cycles)
                tracer.traceThrough(diagram.sweep.range.fromUnit(seen.unit), cycle);
            samples.push_back(std::move(seen));
        }
    }
    if (isSimulated)
        diagram.note(tr(methods.coverage));
    std::ranges::stable_sort(diagram.points, {}, &Bifurcation::value);
    if (effort.withMaxima && !isPlain) {
        job.report(diagram, seeding.seedsDone);
        addMaxima(system, search, samples, diagram, job.threads);
    }
}

} // namespace ecophase
