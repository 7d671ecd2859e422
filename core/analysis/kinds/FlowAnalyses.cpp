#include "core/analysis/kinds/FlowAnalyses.h"

#include "core/analysis/attractors/OrbitClassifier.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/periodic/CycleCurve.h"
#include "core/model/Forcing.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

using Scan = FlowMethods::Scan;
using Solver = FlowMethods::Solver;

constexpr std::array<FlowMethods, 5> flowKinds{{
    {"smooth flow", Scan::Rays, Solver::Collocation, Tangents::Jacobian, 0, 8, 3, nullptr},
    {"piecewise-smooth flow", Scan::Rays, Solver::Shooting, Tangents::NearbyOrbits, 0, 8, 3,
     nullptr},
    {"hybrid flow", Scan::Entries, Solver::Shooting, Tangents::NearbyOrbits, 0, 8, 3,
     translatable("Sought on the return maps of mode entries and resets.")},
    {"delay equation", Scan::None, Solver::Collocation, Tangents::WithHistory, 2, 2, 1, nullptr},
    {"switched delay equation", Scan::None, Solver::Simulation, Tangents::None, 2, 2, 1,
     translatable("With both delays and switches, only attracting cycles are sought.")},
}};

struct FlowAnalysisSettings {
    int planarProbes = 6;       ///< few, since the scan has found the cycles there
    double exponentSpans = 400; ///< the usual duration for exponents, in the model's time scale
    int exponentSteps = 400'000;
    double transient = 0.1;      ///< the share of that orbit which is left out
    double equilibriaDone = 0.2; ///< the progress of a diagram that has only its equilibria
    BasinSettings basins{.probes = 64, .mostMisses = 6};
    ChartSettings charts{.coarsestGrid = 8, .hasCurves = true, .listsByName = true};
    FitSettings fits{.mostSegments = 48, .mostChords = 150, .chordPlace = 0.5};
};
constexpr FlowAnalysisSettings forFlows;

/// What a search for attractors spends, when it is thorough and when it is quick.
struct FlowEffortSettings {
    double margin;          ///< how far beyond the view equilibria are sought, in views
    int seeds;              ///< for them
    int raySamples;         ///< of the Poincaré map round each
    double scanAccuracy;    ///< the mesh tolerance of a cycle that is sought
    double settledAccuracy; ///< and of one that an orbit settles on
    double tolerance;       ///< of a step of such an orbit
    int planarSteps;        ///< its budget in the plane
    int steps;              ///< and elsewhere
    int events;
};

const FlowEffortSettings& effortOf(const AttractorFinder& finder) {
    static constexpr FlowEffortSettings thorough{
        1, 150, 22, cycleTolerance, cycleTolerance, defaultTolerance, 30'000, 60'000, 2000};
    static constexpr FlowEffortSettings quick{
        0.25, 24, 9, branchTolerance, 10 * branchTolerance, 1e-7, 3000, 20'000, 400};
    return finder.isThorough() ? thorough : quick;
}

const FlowMethods& methodsOfKind(const Dynamics& dynamics) {
    const auto found = std::ranges::find(flowKinds, dynamics.name(), &FlowMethods::kind);
    if (found == flowKinds.end())
        throw InputError(tr(Dynamics::unavailable));
    return *found;
}

std::string coverageOf(const AttractorFinder& finder) {
    const Model& model = *finder.system().model;
    const char* own = flowMethodsOf(finder.system()).coverage;
    return model.dependsOnTime() ? tr("Sought among the solutions that repeat with the forcing.")
           : own != nullptr      ? tr(own)
           : !finder.isPlanar()  ? tr("Sought round each focus and where orbits settle; "
                                       "other unstable cycles can be missed.")
           : model.dimension() == 2
               ? tr("Sought on return maps around the equilibria near the view.")
           : model.hasAngle() ? tr("Sought where orbits settle.")
                              : tr("One variable without delays or resets cannot oscillate.");
}

class FlowAnalyses final : public Analyses {
public:
    std::string whyNoLongRun(const System& system) const override {
        return system.model->dependsOnTime() && !forcingOf(system).period
                   ? tr("The model depends on time in a way that does not repeat, so it has no "
                        "long run to examine.")
                   : "";
    }

    bool isPlanar(const System& system) const override {
        return flowMethodsOf(system).scan == Scan::Rays && system.dimension() <= 2 &&
               !system.model->dependsOnTime();
    }

    std::vector<Equilibrium> seekEquilibria(const AttractorFinder& finder) const override {
        const System& system = finder.system();
        const Box around = surroundings(system, finder.search().view, effortOf(finder).margin);
        const EquilibriumSeedSettings seeds{.seeds = effortOf(finder).seeds, .withVirtual = false};
        std::vector<Equilibrium> all;
        for (int mode = 0; mode < system.model->modeCount() && !system.model->dependsOnTime();
             ++mode)
            std::ranges::move(findEquilibria(system.in({mode, system.regime.region}), around, seeds,
                                             finder.search().stop),
                              std::back_inserter(all));
        return all;
    }

    std::vector<Cycle> seekCycles(const AttractorFinder& finder) const override {
        const System& system = finder.system();
        const CycleSearch& search = finder.search();
        if (const std::optional<double> period = finder.forcingPeriod())
            return findForcedCycles(system, *period, search);
        if (flowMethodsOf(system).scan == Scan::Entries)
            return findCyclesThroughEntries(system, search);
        std::vector<Cycle> found;
        if (finder.isPlanar() && system.dimension() == 2)
            for (Cycle& rough :
                 roughCyclesRound(system, finder.equilibria(), search, effortOf(finder).raySamples))
                if (std::optional<Cycle> cycle =
                        finder.isThorough()
                            ? refineRoughCycle(system, rough, search, cycleTolerance)
                            : std::move(rough))
                    found.push_back(std::move(*cycle));
        return found;
    }

    std::vector<Cycle> seekCyclesRound(const AttractorFinder& finder,
                                       const Equilibrium& focus) const override {
        if (finder.isPlanar() || flowMethodsOf(finder.system()).solver != Solver::Collocation)
            return {};
        return findCyclesOfFocus(finder.system(), focus, finder.search(),
                                 effortOf(finder).scanAccuracy);
    }

    std::vector<State> probes(const AttractorFinder& finder) const override {
        const FlowMethods& methods = flowMethodsOf(finder.system());
        std::vector<State> starts = probeStarts(finder.system(), finder.search(),
                                                !finder.isThorough() ? methods.quickProbes
                                                : finder.isPlanar()  ? forFlows.planarProbes
                                                                     : methods.probes);
        const std::vector<State> own = finder.system().starts();
        std::copy_n(own.begin(), std::min(countOf(own), 2), std::back_inserter(starts));
        return starts;
    }

    Fate classify(AttractorFinder& finder, const State& start,
                  bool mayMeasureChaos) const override {
        const FlowMethods& methods = flowMethodsOf(finder.system());
        const FlowEffortSettings& effort = effortOf(finder);
        const ClassifierSettings settings{
            .tolerance = effort.tolerance,
            .stepBudget = finder.isPlanar() ? effort.planarSteps : effort.steps,
            .eventBudget = effort.events,
            .cycleAccuracy = methods.solver == Solver::Simulation ? 0 : effort.settledAccuracy,
            .tangents = methods.tangents,
            .mostExponents = finder.system().dimension() + methods.extraExponents};
        return OrbitClassifier(finder, start, settings).run(mayMeasureChaos);
    }

    Cycles cycles(const System& system, const CycleSearch& search, const Box& shown,
                  int period) const override {
        if (period > 0)
            throw InputError(tr("--period is for a model with generations."));
        if (std::string reason = whyNoLongRun(system); !reason.empty())
            return {{}, std::move(reason), false};
        AttractorFinder finder(*this, system, search, AttractorFinder::Effort::Full);
        finder.searchForCycles();
        finder.searchRoundFoci(false);
        finder.probe();
        Cycles listed{.note = coverageOf(finder)};
        for (const Cycle& cycle : finder.cycles()) {
            bool isShown = sizeIn(search.view, cycle.extent) >= tolerance::samePoint;
            for (int i = 0; i < system.dimension(); ++i)
                isShown = isShown && (system.model->variables()[i].period > 0 ||
                                      (cycle.extent[i].high >= shown[i].low &&
                                       cycle.extent[i].low <= shown[i].high));
            if (isShown)
                listed.found.push_back(cycle);
        }
        std::ranges::stable_sort(listed.found, {},
                                 [](const Cycle& cycle) { return !cycle.isStable(); });
        for (const Attractor& attractor : finder.attractors())
            if (attractor.kind > Attractor::Kind::Cycle &&
                attractor.kind <= Attractor::Kind::Heteroclinic)
                listed.note += " " + tr("Orbits go %1.", {titleOf(attractor, *system.model)});
        return listed;
    }

    PoincareMap poincareMap(const System& system, const CycleSearch& search, const Box& /*shown*/,
                            const std::string& section,
                            const std::optional<State>& start) const override {
        return findPoincareMap(system, section, start, cycles(system, search, search.view, 0).found,
                               search);
    }

    Exponents exponents(const System& system, const CycleSearch& search, const State& start,
                        double duration, double tolerance) const override {
        const FlowMethods& methods = flowMethodsOf(system);
        const Orbit orbit = integrate(
            system, start,
            {.duration = duration > 0 ? duration : forFlows.exponentSpans * search.duration,
             .tolerance = std::min(tolerance, tolerance::carefulOrbit),
             .stepBudget = forFlows.exponentSteps},
            search.stop);
        Exponents found = exponentsAlong(system, orbit, search.view, methods.tangents,
                                         system.dimension() + methods.extraExponents,
                                         forFlows.transient, search.stop);
        if (orbit.end.reason != EndReason::Time)
            found.note += (found.note.empty() ? "" : " ") +
                          tr("The orbit ends at t = %1 (%2).",
                             {formatNumber(orbit.end.time, 6), titleOf(orbit.end.reason)});
        return found;
    }

    Diagram diagram(const System& system, const CycleSearch& search, const Sweep& sweep,
                    const Job<Diagram>& job) const override {
        Diagram found = traceEquilibria(system, search.view, sweep, job.stop);
        for (Branch& branch : found.branches)
            for (std::size_t k = 0; k < branch.values.size(); ++k)
                branch.names.push_back(pointNameAt(system.with(sweep.parameter, branch.values[k]),
                                                   search.view, branch.states[k]));
        job.report(found, forFlows.equilibriaDone);
        traceCycles(system, search, found, job);
        return found;
    }

    std::vector<int> fates(const System& system, const Traps& traps, std::span<const State> starts,
                           const OrbitOptions& options,
                           const std::stop_token& stop) const override {
        return findFates(system, traps, starts, options, stop);
    }
    Behaviour behaviour(const AttractorFinder& finder) const override {
        return behaviourByKind(finder);
    }

    BasinSettings basinSettings() const override { return forFlows.basins; }
    ChartSettings chartSettings() const override { return forFlows.charts; }
    FitSettings fitSettings(const System& /*system*/) const override { return forFlows.fits; }
};

} // namespace

const FlowMethods& flowMethodsOf(const System& system) {
    return methodsOfKind(dynamicsOf(system));
}

const Analyses& analysesOf(const Dynamics& dynamics) {
    if (dynamics.name() == "map")
        return mapAnalyses();
    static_cast<void>(methodsOfKind(dynamics)); // Refuses an unknown kind.
    return flowAnalyses();
}

const Analyses& flowAnalyses() {
    static const FlowAnalyses analyses;
    return analyses;
}

} // namespace ecophase
