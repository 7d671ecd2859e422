#include "core/analysis/attractors/AttractorFinder.h"

#include "core/analysis/equilibria/Units.h"
#include "core/model/Field.h"
#include "core/model/Forcing.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// An orbit has reached an attractor when it stays in a trap: a ball round an equilibrium, or a
/// tube round a cycle. Distances are shares of the view.
struct FinderSettings {
    double widestBall = 3e-3; ///< the radius of a trap
    double widestTube = 4e-3;
    double widestWeakBall = 0.04; ///< where only nonlinear terms attract, so that orbits creep
    double unstableBall = 1e-7;   ///< round an equilibrium that is not stable, yet holds an orbit
    double continuumTube = 0.05;  ///< round a curve of equilibria
    double unclearDwell = 5; ///< time spans that an orbit must stay where eigenvalues do not decide
    double sameAttractor = 3;     ///< radii within which a new attractor is a known one
    double belowZero = 1e-7;      ///< a cycle that takes a population further is dropped
    double ballClearance = 0.02;  ///< the largest radius, over the distance to any other object
    double tubeClearance = 0.1;   ///< the same for a cycle or a weak equilibrium
    double saddleClearance = 0.1; ///< the least that an equilibrium counts for, in cycle sizes
    std::size_t clearanceSamples = 16; ///< points of another cycle that are measured from
    double probeOffset = 0.02;         ///< from an unstable equilibrium
    double probeSkew = 0.7;            ///< makes that offset differ between the variables
    double probeReach = 1e6;           ///< no probe starts further outside the view
    std::size_t mostProbes = 24;
    int quickLongRuns = 2; ///< orbits that may use their whole budget in a quick search
};
constexpr FinderSettings finding;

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

AttractorFinder::AttractorFinder(const AttractorMethods& methods, const System& system,
                                 const CycleSearch& search, Effort effort)
    : methods_(methods), system_(system), search_(search), shownView_(search.view), effort_(effort),
      forcingPeriod_(forcingOf(system).period), isPlanar_(methods.isPlanar(system)) {
    search_.view = linearBox(search.view);
    for (const double lag : system.lags())
        memory_ = std::max(memory_, lag);
    for (const Equilibrium& equilibrium : methods.seekEquilibria(*this))
        add(equilibrium, equilibrium.stable);
    fitRadii();
}

const Traps& AttractorFinder::traps() {
    return traps_
               ? *traps_
               : traps_.emplace(system_, methods_.stateSpace(system_, search_.view), attractors_);
}

int AttractorFinder::append(Attractor attractor) {
    traps_.reset();
    attractors_.push_back(std::move(attractor));
    return countOf(attractors_) - 1;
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
                                                            : finding.sameAttractor * known.radius))
            return k;
    }
    if (attractor.kind != Attractor::Kind::Cycle)
        for (const State& state : attractor.path)
            include(attractor.extent, state);
    return append(std::move(attractor));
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
                                                 : finding.continuumTube});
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
                .radius = !equilibrium.stable   ? finding.unstableBall
                          : isWeak(equilibrium) ? finding.widestWeakBall
                                                : finding.widestBall,
                .dwell = isUnclear ? finding.unclearDwell * search_.duration : memory_});
}

int AttractorFinder::add(Cycle cycle) {
    if (std::ranges::any_of(nonnegativeVariables(system_), [&](int i) {
            return cycle.extent[i].low < -finding.belowZero * search_.view[i].span();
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
             .radius = finding.widestTube,
             .dwell = std::max(memory_, kept.period)});
    fitRadii();
    return index;
}

void AttractorFinder::fitRadii() {
    const Model& model = *system_.model;
    traps_.reset();
    for (Attractor& attractor : attractors_) {
        if (attractor.kind > Attractor::Kind::Cycle)
            continue;
        double clearance = 1;
        for (const Equilibrium& other : equilibria_)
            if (other.state != attractor.state)
                clearance = std::min(
                    clearance, distanceToPathIn(model, search_.view, other.state, attractor.path));
        // Orbits reach a cycle by going round, so a saddle beside it takes none of them.
        const bool isCycle = attractor.kind == Attractor::Kind::Cycle;
        if (isCycle)
            clearance = std::max(clearance,
                                 finding.saddleClearance * sizeIn(search_.view, attractor.extent));
        for (const Cycle& other : cycles_) {
            const std::vector<State> points =
                other.state == attractor.state ? std::vector<State>() : other.points();
            for (std::size_t k = 0; k < points.size();
                 k += 1 + points.size() / finding.clearanceSamples)
                clearance = std::min(
                    clearance, distanceToPathIn(model, search_.view, points[k], attractor.path));
        }
        const bool isWide = isCycle || attractor.radius > finding.widestTube;
        attractor.radius = std::min(
            attractor.radius, (isWide ? finding.tubeClearance : finding.ballClearance) * clearance);
    }
}

void AttractorFinder::searchForCycles() {
    for (Cycle& cycle : methods_.seekCycles(*this))
        add(std::move(cycle));
}

void AttractorFinder::searchRoundFoci(bool onlyUnstable) {
    for (const Equilibrium& focus : std::vector(equilibria_))
        if (!(onlyUnstable && focus.stable) && focus.setDimension == 0)
            for (Cycle& cycle : methods_.seekCyclesRound(*this, focus))
                add(std::move(cycle));
}

void AttractorFinder::probe() {
    const int n = system_.dimension();
    std::vector<State> starts = methods_.probes(*this);
    // Whatever borders on an unstable equilibrium is reached from beside it.
    const Box around =
        equilibria_.empty() ? Box{} : surroundings(system_, search_.view, finding.probeReach);
    for (const Equilibrium& equilibrium : equilibria_) {
        const bool isCircled = isPlanar_ && equilibrium.type != Equilibrium::Type::Saddle &&
                               n == 2 && !cycles_.empty();
        const bool isOnAnAxis =
            std::ranges::count(equilibrium.state, 0.0) > 0 && around[0].low == 0;
        if (equilibrium.stable || equilibrium.setDimension > 0 || isCircled ||
            (isOnAnAxis && !isThorough() && n > 1))
            continue;
        for (const double side : {finding.probeOffset, -finding.probeOffset}) {
            State start = equilibrium.state;
            for (int i = 0; i < n; ++i)
                start[i] +=
                    side *
                    (around[i].low == 0 && start[i] > 0 ? start[i] : search_.view[i].span()) /
                    (1 + finding.probeSkew * i);
            if (contains(around, start) &&
                (side > 0 || equilibrium.type == Equilibrium::Type::Saddle || n == 1) &&
                starts.size() < finding.mostProbes)
                starts.push_back(std::move(start));
        }
    }
    bool isUnsettled = false;
    int longRunsLeft = isThorough() || isPlanar_ ? countOf(starts) : finding.quickLongRuns;
    for (const State& start : starts) {
        if (!system_.admits(start) || longRunsLeft == 0 || search_.stop.stop_requested())
            continue;
        const Fate fate = follow(start);
        isUnsettled = isUnsettled || fate.attractor < 0;
        if (!fate.maxima.empty() &&
            (fate.attractor < 0 || attractors_[fate.attractor].kind != Attractor::Kind::Cycle))
            --longRunsLeft;
    }
    // Near a Hopf point orbits settle too slowly, so the cycle is solved for directly.
    const auto isUndecided = [](const Attractor& attractor) {
        return attractor.kind == Attractor::Kind::Undecided;
    };
    if (isUnsettled && !isThorough() && !isPlanar_ &&
        (attractors_.empty() || std::ranges::any_of(attractors_, isUndecided))) {
        const std::size_t before = attractors_.size();
        searchRoundFoci(true);
        if (attractors_.size() > before)
            std::erase_if(attractors_, isUndecided);
    }
    if (attractors_.empty() && !starts.empty())
        add({.kind = Attractor::Kind::Undecided, .state = starts.front()});
}

Fate AttractorFinder::follow(const State& start, bool mayMeasureChaos) {
    return methods_.classify(*this, start, mayMeasureChaos);
}

} // namespace ecophase
