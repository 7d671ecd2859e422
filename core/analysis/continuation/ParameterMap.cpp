#include "core/analysis/continuation/ParameterMap.h"

#include "core/analysis/attractors/Attractors.h"
#include "core/analysis/cycles/Recurrence.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/base/Parallel.h"

#include <map>
#include <mutex>

namespace ecophase {
namespace {

/// Repeats to this share of its size are no slow spiral into a stable equilibrium.
constexpr double surelyPeriodic = 1e-5;
/// Enough where no equilibrium is stable.
constexpr double nearlyPeriodic = 1e-3;
/// The relative error of a step of a probing orbit.
constexpr double probeOrbit = 1e-7;
/// An orbit that ends this near an equilibrium, as a share of the view, has reached it.
constexpr double atRest = 1e-4;

std::string describeRest(const System& system, const State& state, int region) {
    std::vector<std::string> gone;
    bool populations = true;
    for (int i = 0; i < system.dimension(); ++i) {
        populations = populations && system.isNonnegative(i);
        if (state[i] == 0 && system.isNonnegative(i))
            gone.push_back(system.model->variableNames()[i]);
    }
    if (!gone.empty())
        return countOf(gone) == system.dimension() && gone.size() > 1
                   ? "all die out"
                   : join(gone, ", ") + (gone.size() > 1 ? " die out" : " dies out");
    return (populations && system.dimension() > 1 ? "steady coexistence" : "steady state") +
           (region >= 0 ? " in " + system.model->regionNames()[region] : "");
}

/// What becomes of one orbit, unless it settles on a stable equilibrium or may still do so.
std::optional<std::string> probe(const System& system, const State& start, const Traps& traps,
                                 bool hasStable, const CycleSearch& search) {
    RecurrenceWatcher watcher(search.view, 0, hasStable ? surelyPeriodic : nearlyPeriodic);
    int near = -1;
    double since = 0;
    OrbitOptions options{.duration = 40 * search.duration,
                         .tolerance = probeOrbit,
                         .stepBudget = 20'000,
                         .keepTrajectory = false};
    bool caught = false;
    int steps = 0;
    options.onPiece = [&](const Piece& piece) {
        const int now = traps.near(piece.state(piece.end).data());
        since = std::exchange(near, now) == now ? since : piece.end;
        caught = near >= 0 && piece.end - since >= traps.dwellTime(near);
        // Only an orbit that has shown nothing yet gets the whole budget.
        const bool hasShownEnough = ++steps > 2500 && (hasStable || watcher.maxima() > 2);
        return !caught && !watcher.look(piece) && !hasShownEnough;
    };
    const Orbit orbit = integrate(system, start, options, search.stop);
    if (near == traps.escape() || orbit.end.reason == EndReason::Escaped)
        return "unbounded growth";
    if (caught && std::ranges::count(traps.attractors()[near].state, 0.0) > 0)
        return describeRest(system, traps.attractors()[near].state, -1);
    if (caught)
        return hasStable ? std::nullopt : std::optional(describeRest(system, orbit.end.state, -1));
    if (std::ranges::count(orbit.events, Event::Kind::Extinction, &Event::kind) > 0)
        return describeRest(system, orbit.end.state, -1);
    // The orbit may have led to a stable equilibrium that no seed did.
    const Box linear = linearBox(search.view);
    if (const std::optional<State> rest = ZeroFinder(system, linear, 0).solve(orbit.end.state);
        rest && distance(toUnit(linear, *rest), toUnit(linear, orbit.end.state)) < atRest &&
        classify(system, *rest).stable)
        return describeRest(system, *rest, Field(system).region(rest->data()));
    if (watcher.period() || (!hasStable && watcher.maxima() > 2))
        return "oscillation";
    return std::nullopt;
}

std::string behaviourAt(const System& system, const CycleSearch& search) {
    const auto equilibria = findEquilibria(system, grownBox(search.view, 0.25),
                                           {.seeds = 30, .withVirtual = false}, search.stop);
    std::set<std::string> outcomes;
    std::vector<State> starts;
    const State middle = fromUnit(search.view, State(system.dimension(), 0.53));
    for (const Equilibrium& equilibrium : equilibria) {
        if (equilibrium.stable)
            outcomes.insert(describeRest(system, equilibrium.state, equilibrium.regime.region));
        else if (equilibrium.type == Equilibrium::Type::UnstableFocus)
            starts.push_back(between(equilibrium.state, middle, 0.05));
    }
    const bool hasStable = !outcomes.empty();
    for (State& start : probeStarts(system, search, system.isDelayed() ? 1 : 4))
        starts.push_back(std::move(start));
    const Traps traps(system, search.view, equilibria, {}, 40 * search.duration);
    for (const State& start : starts)
        if (std::ranges::none_of(nonnegativeVariables(system), [&](int i) { return start[i] < 0; }))
            if (const std::optional<std::string> outcome =
                    probe(system, start, traps, hasStable, search))
                outcomes.insert(*outcome);
    return outcomes.empty() ? "undecided" : join({outcomes.begin(), outcomes.end()}, " or ");
}

/// Numbers the descriptions in the order in which threads happen to find them.
class Descriptions {
public:
    std::int16_t numberOf(const std::string& text) {
        const std::scoped_lock lock(mutex_);
        return numbers_.try_emplace(text, countOf(numbers_)).first->second;
    }
    [[nodiscard]] const std::map<std::string, std::int16_t>& numbers() const { return numbers_; }

private:
    std::mutex mutex_;
    std::map<std::string, std::int16_t> numbers_;
};

/// The behaviours go in alphabetical order, which does not depend on the threads.
void summarize(ParameterMap& map, const Raster& found, const Descriptions& descriptions) {
    std::vector<std::int16_t> renumbered(descriptions.numbers().size());
    map.behaviours.clear();
    for (const auto& [text, number] : descriptions.numbers()) {
        renumbered[number] = static_cast<std::int16_t>(map.behaviours.size());
        map.behaviours.push_back(
            {text,
             static_cast<double>(std::ranges::count(found.cells, number)) / countOf(found.cells),
             share(found.outlinesOf(number))});
    }
    std::ranges::transform(found.cells, map.raster.cells.begin(),
                           [&](std::int16_t number) { return renumbered[number]; });
}

} // namespace

ParameterMap findParameterMap(const System& system, const std::array<Sweep, 2>& sweeps,
                              const CycleSearch& search, int size, const Job<ParameterMap>& job) {
    ParameterMap map{sweeps, {}, Raster(size), {}, {}};
    if (system.model->dependsOnTime()) {
        map.raster = Raster();
        map.notes.emplace_back("A map is not computed for a model that depends on time.");
        return map;
    }
    map.curves =
        traceBifurcationCurves(system, grownBox(search.view, 0.25), sweeps, map.notes, job.stop);
    Raster found(size);
    Descriptions descriptions;
    const std::vector<int> strides = found.strides(8);
    for (const int stride : strides) {
        const auto work = [&](int k) {
            for (const int cell : found.newCells(stride, stride == strides.front(), k, 1)) {
                const Point unit = found.centre(cell);
                found.cells[cell] = descriptions.numberOf(
                    behaviourAt(system.with(sweeps[0].parameter, sweeps[0].range.fromUnit(unit.x))
                                    .with(sweeps[1].parameter, sweeps[1].range.fromUnit(unit.y)),
                                search));
            }
        };
        forEachInParallel(found.countAt(stride), job.threads, work, job.stop);
        if (job.stopped())
            break;
        found.fillBlocks(stride);
        summarize(map, found, descriptions);
        if (stride > 1)
            job.report(map, 1.0 / (stride * stride));
    }
    return map;
}

} // namespace ecophase
