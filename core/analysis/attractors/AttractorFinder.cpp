#include "core/analysis/attractors/AttractorFinder.h"

#include "core/analysis/attractors/OrbitClassifier.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/periodic/CycleCurve.h"
#include "core/base/Translation.h"
#include "core/model/Field.h"
#include "core/model/Forcing.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// The largest radius of an equilibrium and of a cycle, as shares of the view.
constexpr double widestBall = 3e-3;
constexpr double widestTube = 4e-3;
/// Orbits creep toward an equilibrium that is stable only by its nonlinear terms.
constexpr double widestWeakBall = 0.04;

bool isWeak(const Equilibrium& equilibrium) {
    const std::vector<Complex>& roots = equilibrium.spectrum.roots;
    return equilibrium.stable && !roots.empty() &&
           (equilibrium.type == Equilibrium::Type::Degenerate ||
            std::abs(roots[0].real()) <= tolerance::neutralRoot * std::abs(roots[0]));
}

/// The part of a curve of equilibria toward which the flow across it points.
std::vector<State> attractingPart(const System& system, const std::vector<State>& curve) {
    std::vector<State> part;
    for (const State& state : curve) {
        std::vector<Complex> roots = spectrumOf(linearize(system, state)).roots;
        if (!roots.empty())
            roots.erase(
                std::ranges::min_element(roots, {}, [](Complex root) { return std::abs(root); }));
        if (!roots.empty() && roots[0].real() < -tolerance::neutralRoot * std::abs(roots[0]))
            part.push_back(state);
    }
    return part;
}

} // namespace

std::string whyNoLongRun(const System& system) {
    return system.model->dependsOnTime() && !forcingOf(system).period
               ? tr("The model depends on time in a way that does not repeat, so it has no long "
                    "run to examine.")
               : "";
}

AttractorFinder::AttractorFinder(const System& system, const CycleSearch& search, Effort effort)
    : system_(system), search_(search), effort_(effort), forcingPeriod_(forcingOf(system).period),
      isPlanar_(system.dimension() <= 2 && !system.model->dependsOnTime() && !system.isDelayed() &&
                !isHybrid(system)) {
    search_.view = linearBox(search.view);
    memory_ = system.isDelayed() ? system.lags().back() : 0;
    const Box around = surroundings(system, search_.view, effort == Effort::Full ? 1 : 0.25);
    for (int mode = 0; mode < system.model->modeCount() && !system.model->dependsOnTime(); ++mode) {
        const EquilibriumSearch seeds{.seeds = effort == Effort::Full ? 150 : 24,
                                      .withVirtual = false};
        for (const Equilibrium& equilibrium :
             findEquilibria(system.in({mode, system.regime.region}), around, seeds, search.stop))
            add(equilibrium, equilibrium.stable);
    }
    fitRadii();
}

int AttractorFinder::add(Attractor attractor) {
    for (int k = 0; k < countOf(attractors_); ++k) {
        const Attractor& known = attractors_[k];
        if (known.kind != attractor.kind || known.variable != attractor.variable ||
            known.kind == Attractor::Kind::Cycle)
            continue;
        if (known.kind >= Attractor::Kind::Extinction ||
            distanceToPathIn(*system_.model, search_.view, attractor.state, known.path) <
                (known.kind == Attractor::Kind::Equilibrium ? tolerance::sameSolution
                                                            : 3 * known.radius))
            return k;
    }
    for (std::size_t k = 0; k < attractor.path.size() && attractor.kind != Attractor::Kind::Cycle;
         ++k)
        include(attractor.extent, attractor.path[k]);
    attractors_.push_back(std::move(attractor));
    return countOf(attractors_) - 1;
}

int AttractorFinder::add(const Equilibrium& equilibrium, bool attracts) {
    if (std::ranges::none_of(equilibria_, [&](const Equilibrium& known) {
            return distanceIn(*system_.model, search_.view, known.state, equilibrium.state) <
                   tolerance::sameSolution;
        }))
        equilibria_.push_back(equilibrium);
    if (equilibrium.setDimension > 0) {
        const std::vector<State> part =
            equilibrium.curve.empty()
                ? std::vector<State>(attracts ? 1 : 0, equilibrium.state)
                : attractingPart(system_.in(equilibrium.regime), equilibrium.curve);
        // A surface of equilibria has no path, and orbits may rest anywhere on it.
        return part.empty() ? -1
                            : add({.kind = Attractor::Kind::Continuum,
                                   .state = part[part.size() / 2],
                                   .period = search_.duration,
                                   .path = part,
                                   .radius = equilibrium.curve.empty()
                                                 ? std::numeric_limits<double>::infinity()
                                                 : 0.05});
    }
    if (!attracts)
        return -1;
    // Where the linear part does not decide, an orbit must come very close and stay.
    const bool isUnclear = !equilibrium.stable && equilibrium.type != Equilibrium::Type::Saddle;
    return add({.kind = Attractor::Kind::Equilibrium,
                .state = equilibrium.state,
                .name = equilibrium.name,
                .region = equilibrium.regime.region,
                .path = {equilibrium.state},
                .radius = !equilibrium.stable   ? tolerance::sameSolution
                          : isWeak(equilibrium) ? widestWeakBall
                                                : widestBall,
                .dwell = isUnclear ? 5 * search_.duration : memory_});
}

int AttractorFinder::add(Cycle cycle) {
    if (std::ranges::any_of(nonnegativeVariables(system_), [&](int i) {
            return cycle.extent[i].low < -tolerance::sameSolution * search_.view[i].span();
        }))
        return -1;
    const auto isSame = [&](const Cycle& known) {
        return isSameCycle(*system_.model, known, cycle, search_.view);
    };
    const auto known = std::ranges::find_if(cycles_, isSame);
    const Cycle& kept = known != cycles_.end() ? *known : cycles_.emplace_back(std::move(cycle));
    for (int k = 0; k < countOf(attractors_); ++k)
        if (attractors_[k].state == kept.state && attractors_[k].kind <= Attractor::Kind::Cycle)
            return k;
    if (!kept.isStable() && kept.stability != Cycle::Stability::Semistable) {
        fitRadii();
        return -1;
    }
    const bool isConstant = sizeIn(search_.view, kept.extent) < tolerance::samePoint;
    const int index =
        add({.kind = isConstant ? Attractor::Kind::Equilibrium : Attractor::Kind::Cycle,
             .state = kept.state,
             .extent = kept.extent,
             .period = kept.period,
             .path = isConstant ? std::vector<State>{kept.state} : kept.points(),
             .radius = widestTube,
             .dwell = std::max(memory_, kept.period)});
    fitRadii();
    return index;
}

void AttractorFinder::fitRadii() {
    const Model& model = *system_.model;
    for (Attractor& attractor : attractors_) {
        if (attractor.kind > Attractor::Kind::Cycle)
            continue;
        double clearance = 1;
        for (const Equilibrium& other : equilibria_)
            if (other.state != attractor.state)
                clearance = std::min(
                    clearance, distanceToPathIn(model, search_.view, other.state, attractor.path));
        // Orbits reach a cycle by going round, so a saddle beside it takes none of them.
        clearance = attractor.kind == Attractor::Kind::Cycle
                        ? std::max(clearance, 0.1 * sizeIn(search_.view, attractor.extent))
                        : clearance;
        for (const Cycle& other : cycles_) {
            const std::vector<State> points =
                other.state == attractor.state ? std::vector<State>() : other.points();
            for (std::size_t k = 0; k < points.size(); k += 1 + points.size() / 16)
                clearance = std::min(
                    clearance, distanceToPathIn(model, search_.view, points[k], attractor.path));
        }
        attractor.radius = std::min(
            attractor.radius,
            (attractor.kind == Attractor::Kind::Cycle || attractor.radius > widestTube ? 0.1
                                                                                       : 0.02) *
                clearance);
    }
}

void AttractorFinder::searchForCycles() {
    std::vector<Cycle> found;
    if (forcingPeriod_) {
        found = findForcedCycles(system_, *forcingPeriod_, search_);
    } else if (isHybrid(system_) && !system_.isDelayed()) {
        found = findCyclesThroughEntries(system_, search_);
    } else if (isPlanar_ && system_.dimension() == 2) {
        for (Cycle& sketch :
             sketchCyclesRound(system_, equilibria_, search_, effort_ == Effort::Full ? 22 : 9))
            if (std::optional<Cycle> cycle =
                    effort_ == Effort::Full ? finishSketch(system_, sketch, search_, cycleTolerance)
                                            : std::move(sketch))
                found.push_back(std::move(*cycle));
    }
    for (Cycle& cycle : found)
        add(std::move(cycle));
}

void AttractorFinder::searchRoundFoci(bool onlyUnstable) {
    if (isPlanar_ || !isSmooth(system_))
        return;
    for (const Equilibrium& focus : std::vector(equilibria_))
        if (!(onlyUnstable && focus.stable) && focus.setDimension == 0)
            for (Cycle& cycle :
                 findCyclesOfFocus(system_, focus, search_,
                                   effort_ == Effort::Full ? cycleTolerance : branchTolerance))
                add(std::move(cycle));
}

void AttractorFinder::probe() {
    const int n = system_.dimension();
    const bool isFull = effort_ == Effort::Full;
    std::vector<State> starts = probeStarts(system_, search_,
                                            system_.isDelayed() ? (isFull ? 2 : 1)
                                            : isPlanar_         ? (isFull ? 6 : 3)
                                            : isFull            ? 8
                                                                : 3);
    const std::vector<State> own = system_.starts();
    std::copy_n(own.begin(), std::min(countOf(own), 2), std::back_inserter(starts));
    // Whatever borders on an unstable equilibrium is reached from beside it.
    const Box around = surroundings(system_, search_.view, 1e6);
    for (const Equilibrium& equilibrium : equilibria_) {
        const bool isCircled = isPlanar_ && equilibrium.type != Equilibrium::Type::Saddle &&
                               n == 2 && !cycles_.empty();
        const bool isOnAnAxis =
            std::ranges::count(equilibrium.state, 0.0) > 0 && around[0].low == 0;
        if (equilibrium.stable || equilibrium.setDimension > 0 || isCircled ||
            (isOnAnAxis && !isFull && n > 1))
            continue;
        for (const double side : {0.02, -0.02}) {
            State start = equilibrium.state;
            for (int i = 0; i < n; ++i)
                start[i] +=
                    side *
                    (around[i].low == 0 && start[i] > 0 ? start[i] : search_.view[i].span()) /
                    (1 + 0.7 * i);
            if (contains(around, start) &&
                (side > 0 || equilibrium.type == Equilibrium::Type::Saddle || n == 1) &&
                starts.size() < 24)
                starts.push_back(std::move(start));
        }
    }
    bool isUnsettled = false;
    // An orbit that never settles takes its whole budget, so a quick census affords only two.
    int longRunsLeft = isFull || isPlanar_ ? countOf(starts) : 2;
    for (const State& start : starts) {
        if (std::ranges::any_of(nonnegativeVariables(system_),
                                [&](int i) { return start[i] < 0; }) ||
            longRunsLeft == 0 || search_.stop.stop_requested())
            continue;
        const Fate fate = follow(start);
        isUnsettled = isUnsettled || fate.attractor < 0;
        longRunsLeft -=
            !fate.maxima.empty() && (fate.attractor < 0 ||
                                     attractors_[fate.attractor].kind != Attractor::Kind::Cycle)
                ? 1
                : 0;
    }
    // Beside a Hopf point, orbits take too long to tell.
    const auto isUndecided = [](const Attractor& attractor) {
        return attractor.kind == Attractor::Kind::Undecided;
    };
    if (isUnsettled && !isFull && !isPlanar_ &&
        (attractors_.empty() || std::ranges::any_of(attractors_, isUndecided))) {
        const std::size_t before = attractors_.size();
        searchRoundFoci(true);
        if (attractors_.size() > before)
            std::erase_if(attractors_, isUndecided);
    }
    if (attractors_.empty())
        add({.kind = Attractor::Kind::Undecided, .state = starts.front()});
}

AttractorFinder::Fate AttractorFinder::follow(const State& start, bool mayMeasureChaos) {
    return OrbitClassifier(*this, start).follow(mayMeasureChaos);
}

Cycles findCycles(const System& system, const CycleSearch& search, const Box& shown) {
    if (std::string reason = whyNoLongRun(system); !reason.empty())
        return {{}, std::move(reason), false};
    AttractorFinder finder(system, search, AttractorFinder::Effort::Full);
    finder.searchForCycles();
    finder.searchRoundFoci(false);
    finder.probe();
    Cycles cycles;
    for (const Cycle& cycle : finder.cycles()) {
        bool isShown = sizeIn(search.view, cycle.extent) >= tolerance::samePoint;
        for (int i = 0; i < system.dimension(); ++i)
            isShown =
                isShown &&
                (system.model->variables()[i].period > 0 ||
                 (cycle.extent[i].high >= shown[i].low && cycle.extent[i].low <= shown[i].high));
        if (isShown)
            cycles.found.push_back(cycle);
    }
    std::ranges::stable_sort(cycles.found, {},
                             [](const Cycle& cycle) { return !cycle.isStable(); });
    cycles.note = system.model->dependsOnTime()
                      ? tr("Sought among the solutions that repeat with the forcing.")
                  : system.isDelayed() && !isSmooth(system)
                      ? tr("With both delays and switches, only attracting cycles are sought.")
                  : isHybrid(system)   ? tr("Sought on the return maps of mode entries and resets.")
                  : !finder.isPlanar() ? tr("Sought round each focus and where orbits settle; "
                                            "other unstable cycles can be missed.")
                  : system.dimension() == 2
                      ? tr("Sought on return maps around the equilibria near the view.")
                  : system.model->variables()[0].period > 0
                      ? tr("Sought where orbits settle.")
                      : tr("One variable without delays or resets cannot oscillate.");
    for (const Attractor& attractor : finder.attractors())
        if (attractor.kind > Attractor::Kind::Cycle &&
            attractor.kind <= Attractor::Kind::Heteroclinic)
            cycles.note += " " + tr("Orbits go %1.", {titleOf(attractor, *system.model)});
    return cycles;
}

} // namespace ecophase
