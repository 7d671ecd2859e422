#include "core/analysis/kinds/Analyses.h"
#include "core/analysis/maps/MapClassifier.h"
#include "core/analysis/maps/MapMethods.h"

namespace ecophase {
namespace {

struct MapAnalysisSettings {
    int quickProbes = 3;         ///< starts in a quick search for attractors
    int quickGenerations = 1024; ///< for each of them
    int thoroughGenerations = 65'536;
    int exponentGenerations = 100'000; ///< for Lyapunov exponents, unless a number is given
    double mostGenerations = 2e7;      ///< if it is
    BasinSettings basins{.firstProbe = 1,
                         .probes = 150,
                         .mostMisses = 150,
                         .mostAttractors = 24,
                         .listsByPlace = true};
    ChartSettings charts{.coarsestGrid = 4};
};
constexpr MapAnalysisSettings forMaps;

class MapAnalyses final : public Analyses {
public:
    /// A map that changes with time is refused outright, not with a note.
    std::string whyNoLongRun(const System& system) const override {
        requireSteadyMap(system);
        return {};
    }

    Box stateSpace(const System& system, const Box& view) const override {
        return Generations(system).extended(view);
    }

    /// Basins, the one thorough search, bring their own starts.
    std::vector<State> probes(const AttractorFinder& finder) const override {
        return finder.isThorough()
                   ? std::vector<State>{}
                   : mapStarts(finder.system(), finder.shownView(), forMaps.quickProbes);
    }

    Fate classify(AttractorFinder& finder, const State& start,
                  bool /*mayMeasureChaos*/) const override {
        Generations map(finder.system());
        const Box room = map.extended(finder.search().view);
        const State first = map.extended(start);
        if (!finder.isThorough())
            return {finder.append(classifyMapOrbit(map, first, room, forMaps.quickGenerations))};
        const auto isNew = [&](const State& state) {
            return findMapFate(map, state, finder.traps()) == finder.traps().undecided();
        };
        if (!isNew(first))
            return {};
        Attractor found = classifyMapOrbit(map, first, room, forMaps.thoroughGenerations);
        return {!found.path.empty() && isNew(found.state) ? finder.append(std::move(found)) : -1};
    }

    Cycles cycles(const System& system, const CycleSearch& search, const Box& /*shown*/,
                  int period) const override {
        return findMapCycles(system, search.view, period, search.stop);
    }

    PoincareMap poincareMap(const System& system, const CycleSearch& /*search*/, const Box& shown,
                            const std::string& /*section*/,
                            const std::optional<State>& start) const override {
        return mapReturns(system, shown, start);
    }

    Exponents exponents(const System& system, const CycleSearch& search, const State& start,
                        double duration, double /*tolerance*/) const override {
        return mapExponents(system, start,
                            static_cast<int>(duration > 0
                                                 ? std::min(duration, forMaps.mostGenerations)
                                                 : forMaps.exponentGenerations),
                            search.stop);
    }

    Diagram diagram(const System& system, const CycleSearch& search, const Sweep& sweep,
                    const Job<Diagram>& job) const override {
        return mapDiagram(system, search.view, sweep, job);
    }

    std::vector<int> fates(const System& system, const Traps& traps, std::span<const State> starts,
                           const OrbitOptions& /*options*/,
                           const std::stop_token& /*stop*/) const override {
        Generations map(system);
        return transformed(starts, [&](const State& start) {
            return findMapFate(map, map.extended(start), traps);
        });
    }
    Behaviour behaviour(const AttractorFinder& finder) const override {
        return behaviourByPeriod(finder);
    }

    BasinSettings basinSettings() const override { return forMaps.basins; }
    ChartSettings chartSettings() const override { return forMaps.charts; }
    /// Each generation follows exactly from the one before, so no row is averaged or passed over.
    FitSettings fitSettings(const System& system) const override {
        return {.mostSegments = limits::interventions / system.dimension(),
                .mostChords = std::numeric_limits<int>::max()};
    }
};

} // namespace

const Analyses& mapAnalyses() {
    static const MapAnalyses analyses;
    return analyses;
}

} // namespace ecophase
