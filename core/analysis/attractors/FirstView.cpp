#include "core/analysis/attractors/FirstView.h"

#include "core/analysis/equilibria/Equilibria.h"
#include "core/analysis/equilibria/Units.h"
#include "core/model/Field.h"
#include "core/model/Forcing.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/Orbit.h"
#include "core/orbit/Peaks.h"

#include <numbers>

namespace ecophase {
namespace {

/// Our own heuristic for a first view. Equilibria are sought in ever larger boxes, and orbits are
/// followed from the starts and from beside unstable equilibria. Sizes and times are in the model's
/// own units, from `unitsOf`.
struct ScoutSettings {
    // Equilibria.
    int mirrorSamples = 3;     ///< states at which a symmetry is tested
    double positiveReach = 30; ///< up to which the positive quadrant must be invariant
    std::array<double, 5> boxes{4.0, 0.05, 100.0, 1e4, 1e7}; ///< their sizes, in order
    int firstSeeds = 36; ///< of Newton's method in the first box
    int laterSeeds = 12;
    int plenty = 8; ///< more in a later box come from a periodic field, and end the search
    // Orbits. A reach is a multiple of the size that the equilibria and the starts have.
    int mostStarts = 8;
    int mostEquilibria = 4;  ///< that an orbit starts beside
    double besideIt = 0.03;  ///< how far from one
    double outerStart = 0.9; ///< the reach of one more start,
    double outerSkew = 0.3;  ///< which this makes differ between the variables
    double duration = 1e5;
    double stepTolerance = 1e-6;
    int stepBudget = 6000;
    int peaksInPlane = 12; ///< after which an orbit is left
    int peaksInSpace = 48;
    std::size_t fewestPeaks = 3; ///< of an oscillation
    double ripple = 1e-3;        ///< a variable that moves less does not oscillate
    double lasting = 0.9;        ///< the least share of its size that a lasting oscillation keeps
    double farAway = 1e5;        ///< the reach of an orbit that has run away
    double drifting = 30;        ///< and of one that drifts on for ever
    int generations = 200;       ///< of a map
    double mapReach = 8;         ///< at which the orbit of a map is cut
    // The view, whose margins are factors on the distance from 0.
    double margin = 1.25; ///< round equilibria and starts
    double orbitMargin = 1.15;
    double emptyReach = 3;          ///< of an axis with nothing to show
    double leastSide = 0.3;         ///< of the span, on each side of 0
    double leastSideOfCycle = 0.05; ///< the same if something oscillates
    // The time span.
    double turns = 5;      ///< periods of an oscillation
    double decayTimes = 8; ///< of a stable equilibrium
    double plainSpan = 20; ///< if there is neither
    double shorterBy = 25; ///< the default span stays unless one this many times shorter fits,
    double longerBy = 5;   ///< or one this many times longer
};
constexpr ScoutSettings scouting;

double roundedUp(double size) {
    constexpr double base = 10;
    constexpr std::array round{1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0};
    constexpr double slack = 1e-7; // So that a size which is round but for noise stays.
    const double decade = std::pow(base, std::floor(std::log10(size)));
    for (const double leading : round)
        if (leading * decade >= size * (1 - slack))
            return leading * decade;
    return base * decade;
}

Box boxOf(const State& sizes, double low, double high) {
    return transformed(sizes, [=](double size) { return Range{low * size, high * size}; });
}

/// Whether changing the sign of `variable`, or of all if that is -1, is a symmetry of the field.
bool isMirrored(const System& system, const State& sizes, int variable) {
    Field field(system);
    for (int k = 0; k < scouting.mirrorSamples; ++k) {
        const State state = fromUnit(boxOf(sizes, 0, 2), evenlySpread(k, system.dimension()));
        const auto mirror = [variable](State values) {
            for (int i = 0; i < countOf(values); ++i)
                values[i] *= variable < 0 || variable == i ? -1 : 1;
            return values;
        };
        const State rates = mirror(field.rates(state));
        const State mirrored = field.rates(mirror(state));
        for (int i = 0; i < system.dimension(); ++i)
            if (!(std::abs(rates[i] - mirrored[i]) <= tolerance::cancelled * std::abs(rates[i])))
                return false;
    }
    return true;
}

/// The positive quadrant is invariant, and the other side is no mere mirror image of it, as it is
/// for a linear node or a pitchfork.
bool mayBePopulations(const System& system, const State& sizes) {
    const int n = system.dimension();
    for (int i = 0; i < n; ++i)
        if (system.model->variables()[i].period > 0 ||
            !staysPositive(system, boxOf(sizes, 0, scouting.positiveReach), i) ||
            isMirrored(system, sizes, i))
            return false;
    return (n > 1 || system.equations().vanishesAtZero(0)) && !isMirrored(system, sizes, -1);
}

/// Looks for what a model does, in its own units.
class Scout {
public:
    Scout(const System& system, const std::vector<State>& starts, const std::stop_token& stop)
        : system_(system), n_(system.dimension()), units_(unitsOf(system)), stop_(stop) {
        isPositive_ = mayBePopulations(system, units_.sizes) &&
                      std::ranges::none_of(
                          starts, [](const State& start) { return std::ranges::min(start) < 0; });
        findEquilibriaAtAnyScale();
        // A single variable with no positive equilibrium is no population, so both signs count.
        if (isPositive_ && n_ == 1 && equilibriaExtent_.size() == 1 &&
            equilibriaExtent_[0].high == 0) {
            isPositive_ = false;
            findEquilibriaAtAnyScale();
        }
        for (const State& start : starts)
            include(starts_, start);
        for (int i = 0; i < n_; ++i)
            for (const Box* box : {&equilibriaExtent_, &starts_})
                if (!box->empty())
                    reach_[i] = std::max({reach_[i], -(*box)[i].low, (*box)[i].high});
        for (int k = 0; k < std::min(countOf(starts), scouting.mostStarts); ++k)
            follow(starts[k], true);
        followFromEquilibria();
    }

    [[nodiscard]] Range rangeOf(int i) const {
        const bool isPositive = isPositive_ || system_.isNonnegative(i);
        Range held{0, 0};
        const auto hold = [&](const Box& box, double margin) {
            if (!box.empty())
                held = {std::min(held.low, margin * box[i].low),
                        std::max(held.high, margin * box[i].high)};
        };
        hold(equilibriaExtent_, scouting.margin);
        hold(starts_, scouting.margin);
        hold(visited_, scouting.orbitMargin);
        // Where nothing swings wide, there must be room round the equilibria to see the flow.
        hold(foci_, n_ > 1 && period_ == 0 ? 2 : scouting.margin);
        if (held.span() < scouting.ripple * units_.sizes[i] && (isPositive || held.span() == 0))
            held = {isPositive ? 0 : -scouting.emptyReach * units_.sizes[i],
                    scouting.emptyReach * units_.sizes[i]};
        const double least =
            held.span() * (period_ > 0 ? scouting.leastSideOfCycle : scouting.leastSide);
        const Range range{isPositive ? 0 : -roundedUp(std::max(-held.low, least)),
                          roundedUp(std::max(held.high, least))};
        return range.isUsable() ? range : Range{-scouting.emptyReach, scouting.emptyReach};
    }

    [[nodiscard]] double duration() const {
        if (system_.model->isMap())
            return defaultDuration;
        double fitting = scouting.turns * std::max(period_, forcingOf(system_).period.value_or(0));
        for (const Equilibrium& equilibrium : equilibria_) {
            const std::vector<Complex>& roots = equilibrium.spectrum.roots;
            if (period_ > 0 || roots.empty() || !equilibrium.stable ||
                equilibrium.type == Equilibrium::Type::Degenerate)
                continue;
            fitting = std::max(fitting, std::min(scouting.decayTimes / std::abs(roots[0].real()),
                                                 4 * scouting.turns * std::numbers::pi /
                                                     std::abs(roots[0].imag())));
        }
        fitting = fitting > 0 ? fitting : scouting.plainSpan * units_.time;
        // The usual span serves a wide range of models, and scripts expect it.
        const bool isUsual = fitting >= defaultDuration / scouting.shorterBy &&
                             fitting <= scouting.longerBy * defaultDuration;
        return isUsual || !Range{0, 2 * fitting}.isUsable() ? defaultDuration : roundedUp(fitting);
    }

private:
    void findEquilibriaAtAnyScale() {
        equilibria_.clear();
        for (const double reach : scouting.boxes) {
            Box box =
                surroundings(system_, boxOf(units_.sizes, isPositive_ ? 0 : -reach, reach), 0);
            for (int i = 0; i < n_; ++i)
                if (system_.model->variables()[i].period > 0)
                    box[i] = system_.model->variables()[i].range.value_or(box[i]);
            const auto found = findEquilibria(
                system_, box,
                {.seeds = reach == scouting.boxes[0] ? scouting.firstSeeds : scouting.laterSeeds,
                 .withVirtual = false},
                stop_);
            if (countOf(found) > scouting.plenty && !equilibria_.empty())
                break;
            for (const Equilibrium& equilibrium : found) {
                const bool isKnown =
                    std::ranges::any_of(equilibria_, [&](const Equilibrium& other) {
                        return distanceIn(*system_.model, box, other.state, equilibrium.state) <
                               tolerance::sameSolution;
                    });
                if (isKnown || equilibrium.setDimension > 0 ||
                    (reach > scouting.boxes[0] &&
                     equilibrium.type == Equilibrium::Type::Degenerate))
                    continue;
                equilibria_.push_back(equilibrium);
                include(equilibriaExtent_, equilibrium.state);
                if (!isPositive_ || std::ranges::min(equilibrium.state) > 0)
                    include(foci_, equilibrium.state);
            }
        }
    }

    void followFromEquilibria() {
        int count = 0;
        for (const Equilibrium& equilibrium : equilibria_) {
            const bool isOnAnAxis = isPositive_ && std::ranges::min(equilibrium.state) == 0;
            if (equilibrium.stable || isOnAnAxis ||
                (n_ == 2 && equilibrium.type == Equilibrium::Type::Saddle) ||
                ++count > scouting.mostEquilibria)
                continue;
            const double offset =
                equilibrium.type == Equilibrium::Type::Centre ? 0.5 : scouting.besideIt;
            State start = equilibrium.state;
            for (int i = 0; i < n_; ++i)
                start[i] += offset * (isPositive_ ? start[i] : units_.sizes[i]) / (1 + i);
            follow(start, false);
        }
        // A cycle may surround a stable equilibrium, or none at all.
        State start = reach_;
        for (int i = 0; i < n_; ++i)
            start[i] *= scouting.outerStart / (1 + scouting.outerSkew * i);
        follow(start, false);
    }

    void followGenerations(const State& start, bool isShown) {
        const Orbit orbit = integrate(system_, start, {.duration = scouting.generations}, stop_);
        for (int k = isShown ? 0 : scouting.generations / 2; k < orbit.trajectory.size(); ++k) {
            const State state = orbit.trajectory[k].state(0);
            if (!contains(boxOf(reach_, -scouting.mapReach, scouting.mapReach), state))
                break;
            include(visited_, state);
        }
        period_ = 1;
    }

    /// Widens the view to the orbit; unless that `isShown`, only to a lasting oscillation.
    void follow(const State& start, bool isShown) {
        if (!system_.admits(start))
            return;
        if (system_.model->isMap()) {
            followGenerations(start, isShown);
            return;
        }
        std::vector<State> states;
        std::vector<PeakFinder> finders;
        std::vector<std::vector<std::pair<double, std::size_t>>> peaks(n_);
        finders.reserve(n_);
        for (int i = 0; i < n_; ++i)
            finders.emplace_back(i);
        const int enoughPeaks = n_ > 2 ? scouting.peaksInSpace : scouting.peaksInPlane;
        bool isFar = false;
        OrbitOptions options{.duration = scouting.duration * units_.time,
                             .tolerance = scouting.stepTolerance,
                             .stepBudget = scouting.stepBudget,
                             .keepTrajectory = false};
        if (isShown)
            options.duration = system_.model->duration().value_or(options.duration);
        options.onSegment = [&](const DenseSegment& segment) {
            bool goesOn = true;
            states.push_back(segment.state(segment.end));
            for (int i = 0; i < n_; ++i) {
                if (const std::optional<double> time = finders[i].look(segment))
                    peaks[i].emplace_back(*time, states.size() - 1);
                goesOn = goesOn && countOf(peaks[i]) < enoughPeaks;
                isFar = isFar || (std::abs(states.back()[i]) > scouting.farAway * reach_[i] &&
                                  system_.model->variables()[i].period == 0);
            }
            return goesOn && !isFar;
        };
        // An orbit that runs away would shrink everything else to a dot.
        if (integrate(system_, start, options, stop_).end.reason == EndReason::Escaped || isFar)
            return;
        const auto& most =
            *std::ranges::max_element(peaks, {}, [](const auto& list) { return list.size(); });
        const std::size_t count = most.size();
        const auto extentOf = [&](std::size_t from, std::size_t to) {
            Box extent;
            for (std::size_t k = from; k < to; ++k)
                include(extent, states[k]);
            return extent;
        };
        std::size_t firstHeld = isShown ? 0 : states.size();
        if (count >= scouting.fewestPeaks) {
            const Box scale = boxOf(reach_, 0, 1);
            const std::size_t half = count / 2;
            const double late = sizeIn(
                scale, extentOf(most[std::min(count * 3 / 4, count - 2)].second, states.size()));
            if (late > scouting.ripple &&
                late > scouting.lasting *
                           sizeIn(scale, extentOf(most[half - 1].second, states.size()))) {
                period_ = std::max(period_, (most.back().first - most[half].first) /
                                                static_cast<double>(count - 1 - half));
                firstHeld = std::min(firstHeld, most[half - 1].second);
            }
        }
        Box held = extentOf(firstHeld, states.size());
        // An orbit that drifts on for ever does not widen the view either.
        for (int i = 0; i < countOf(held); ++i)
            if (count < scouting.fewestPeaks &&
                std::max(-held[i].low, held[i].high) > scouting.drifting * reach_[i] &&
                std::abs(states.back()[i]) > 0.5 * held[i].span())
                return;
        if (!held.empty())
            visited_ = visited_.empty() ? held : hullOf(visited_, held);
    }

    const System& system_;
    int n_;
    Units units_;
    const std::stop_token& stop_;
    State reach_ = units_.sizes;
    bool isPositive_ = false;
    std::vector<Equilibrium> equilibria_;
    Box equilibriaExtent_;
    Box foci_; ///< the equilibria that orbits can pass on every side
    Box starts_;
    Box visited_;
    double period_ = 0;
};

} // namespace

Framing firstFraming(const System& system, const std::vector<State>& starts,
                     const std::stop_token& stop) {
    std::optional<Scout> scout;
    const auto scouted = [&]() -> const Scout& {
        return scout ? *scout : scout.emplace(system, starts, stop);
    };
    Framing framing;
    for (int i = 0; i < system.dimension(); ++i) {
        const std::optional<Range>& own = system.model->variables()[i].range;
        framing.view.push_back(own ? *own : scouted().rangeOf(i));
    }
    const std::optional<double> own = system.model->duration();
    framing.duration = own ? *own : scouted().duration();
    return framing;
}

Framing defaultFraming(const System& system, const std::stop_token& stop) {
    try {
        return firstFraming(system, system.starts(), stop);
    } catch (const InputError&) {
        // The portrait meets the same fault and reports it.
        return {Box(system.dimension(), {-scouting.emptyReach, scouting.emptyReach})};
    }
}

} // namespace ecophase
