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

/// How far from an unstable equilibrium a scouting orbit starts, as a share of the model's sizes.
constexpr double besideIt = 0.03;
/// A variable that moves by less than this share of its size does not oscillate.
constexpr double ripple = 1e-3;

double roundedUp(double size) {
    const double decade = std::pow(10.0, std::floor(std::log10(size)));
    for (const double leading : {1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
        if (leading * decade >= size * (1 - tolerance::sameSolution))
            return leading * decade;
    return 10 * decade;
}

Box boxOf(const State& sizes, double low, double high) {
    Box box;
    for (const double size : sizes)
        box.push_back({low * size, high * size});
    return box;
}

/// Whether changing the sign of `variable`, or of all if that is -1, maps orbits onto orbits.
bool isMirrored(const System& system, const State& sizes, int variable) {
    Field field(system);
    for (int k = 0; k < 3; ++k) {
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
            !staysPositive(system, boxOf(sizes, 0, 30), i) || isMirrored(system, sizes, i))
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
        // With nothing but 0 above, and something below, the model is about its sign.
        if (isPositive_ && n_ == 1 && anchors_.size() == 1 && anchors_[0].high == 0) {
            isPositive_ = false;
            findEquilibriaAtAnyScale();
        }
        for (const State& start : starts)
            include(starts_, start);
        for (int i = 0; i < n_; ++i)
            for (const Box* box : {&anchors_, &starts_})
                if (!box->empty())
                    reach_[i] = std::max({reach_[i], -(*box)[i].low, (*box)[i].high});
        for (int k = 0; k < std::min(countOf(starts), 8); ++k)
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
        hold(anchors_, 1.25);
        hold(starts_, 1.25);
        hold(visited_, 1.15);
        // Where nothing swings wide, there must be room round the equilibria to see the flow.
        hold(foci_, n_ > 1 && period_ == 0 ? 2 : 1.25);
        if (held.span() < ripple * units_.sizes[i] && (isPositive || held.span() == 0))
            held = {isPositive ? 0 : -3 * units_.sizes[i], 3 * units_.sizes[i]};
        const double least = held.span() * (period_ > 0 ? 0.05 : 0.3);
        const Range range{isPositive ? 0 : -roundedUp(std::max(-held.low, least)),
                          roundedUp(std::max(held.high, least))};
        return range.isUsable() ? range : Range{-3, 3};
    }

    [[nodiscard]] double duration() const {
        constexpr double turns = 5;
        if (system_.model->isMap())
            return defaultDuration;
        double fitting = turns * std::max(period_, forcingOf(system_).period.value_or(0));
        for (const Equilibrium& equilibrium : equilibria_) {
            const std::vector<Complex>& roots = equilibrium.spectrum.roots;
            if (period_ > 0 || roots.empty() || !equilibrium.stable ||
                equilibrium.type == Equilibrium::Type::Degenerate)
                continue;
            fitting = std::max(fitting,
                               std::min(8 / std::abs(roots[0].real()),
                                        4 * turns * std::numbers::pi / std::abs(roots[0].imag())));
        }
        fitting = fitting > 0 ? fitting : 20 * units_.time;
        // The usual span serves a wide range of models, and scripts expect it.
        const bool isUsual = fitting >= defaultDuration / 25 && fitting <= 5 * defaultDuration;
        return isUsual || !Range{0, 2 * fitting}.isUsable() ? defaultDuration : roundedUp(fitting);
    }

private:
    /// Ever larger boxes, until a periodic field offers no end of equilibria.
    void findEquilibriaAtAnyScale() {
        constexpr int plenty = 8;
        equilibria_.clear();
        for (const double reach : {4.0, 0.05, 100.0, 1e4, 1e7}) {
            Box box =
                surroundings(system_, boxOf(units_.sizes, isPositive_ ? 0 : -reach, reach), 0);
            for (int i = 0; i < n_; ++i)
                if (system_.model->variables()[i].period > 0)
                    box[i] = system_.model->variables()[i].range.value_or(box[i]);
            const auto found = findEquilibria(
                system_, box, {.seeds = reach == 4 ? 36 : 12, .withVirtual = false}, stop_);
            if (countOf(found) > plenty && !equilibria_.empty())
                break;
            for (const Equilibrium& equilibrium : found) {
                const bool isKnown =
                    std::ranges::any_of(equilibria_, [&](const Equilibrium& other) {
                        return distanceIn(*system_.model, box, other.state, equilibrium.state) <
                               tolerance::sameSolution;
                    });
                if (isKnown || equilibrium.setDimension > 0 ||
                    (reach > 4 && equilibrium.type == Equilibrium::Type::Degenerate))
                    continue;
                equilibria_.push_back(equilibrium);
                include(anchors_, equilibrium.state);
                if (!isPositive_ || std::ranges::min(equilibrium.state) > 0)
                    include(foci_, equilibrium.state);
            }
        }
    }

    void followFromEquilibria() {
        constexpr int most = 4;
        int count = 0;
        for (const Equilibrium& equilibrium : equilibria_) {
            const bool isOnAnAxis = isPositive_ && std::ranges::min(equilibrium.state) == 0;
            if (equilibrium.stable || isOnAnAxis ||
                (n_ == 2 && equilibrium.type == Equilibrium::Type::Saddle) || ++count > most)
                continue;
            const double offset = equilibrium.type == Equilibrium::Type::Centre ? 0.5 : besideIt;
            State start = equilibrium.state;
            for (int i = 0; i < n_; ++i)
                start[i] += offset * (isPositive_ ? start[i] : units_.sizes[i]) / (1 + i);
            follow(start, false);
        }
        // A cycle may surround a stable equilibrium, or none at all.
        State start = reach_;
        for (int i = 0; i < n_; ++i)
            start[i] *= 0.9 / (1 + 0.3 * i);
        follow(start, false);
    }

    void followGenerations(const State& start, bool isShown) {
        constexpr int generations = 200;
        if (!system_.admits(start))
            return;
        const Orbit orbit = integrate(system_, start, {.duration = generations}, stop_);
        Box held;
        for (int k = isShown ? 0 : generations / 2; k < orbit.trajectory.size(); ++k) {
            const State state = orbit.trajectory[k].state(0);
            if (!contains(boxOf(reach_, -8, 8), state))
                break;
            include(held, state);
        }
        if (!held.empty())
            visited_ = visited_.empty() ? held : hullOf(visited_, held);
        period_ = 1;
    }

    /// Of an orbit that nobody asked for, only a lasting oscillation counts.
    void follow(const State& start, bool isShown) {
        if (system_.model->isMap()) {
            followGenerations(start, isShown);
            return;
        }
        constexpr int enoughPeaks = 12;
        constexpr double farAway = 1e5;
        std::vector<State> states;
        std::vector<PeakFinder> finders;
        std::vector<std::vector<std::pair<double, std::size_t>>> peaks(n_);
        finders.reserve(n_);
        for (int i = 0; i < n_; ++i)
            finders.emplace_back(i);
        bool isFar = false;
        OrbitOptions options{.duration = 1e5 * units_.time,
                             .tolerance = tolerance::sketchOrbit,
                             .stepBudget = 6000,
                             .keepTrajectory = false};
        if (isShown && system_.model->duration())
            options.duration = system_.model->duration().value_or(0);
        options.onSegment = [&](const DenseSegment& segment) {
            bool goesOn = true;
            states.push_back(segment.state(segment.end));
            for (int i = 0; i < n_; ++i) {
                if (const std::optional<double> time = finders[i].look(segment))
                    peaks[i].emplace_back(*time, states.size() - 1);
                goesOn = goesOn && countOf(peaks[i]) < enoughPeaks * (n_ > 2 ? 4 : 1);
                isFar = isFar || (std::abs(states.back()[i]) > farAway * reach_[i] &&
                                  system_.model->variables()[i].period == 0);
            }
            return goesOn && !isFar;
        };
        if (!system_.admits(start))
            return;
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
        if (count >= 3) {
            const Box scale = boxOf(reach_, 0, 1);
            const std::size_t half = count / 2;
            const double late = sizeIn(
                scale, extentOf(most[std::min(count * 3 / 4, count - 2)].second, states.size()));
            if (late > ripple &&
                late > 0.9 * sizeIn(scale, extentOf(most[half - 1].second, states.size()))) {
                period_ = std::max(period_, (most.back().first - most[half].first) /
                                                static_cast<double>(count - 1 - half));
                firstHeld = std::min(firstHeld, most[half - 1].second);
            }
        }
        Box held = extentOf(firstHeld, states.size());
        // Nor may one that drifts on for ever.
        for (int i = 0; i < countOf(held); ++i)
            if (count < 3 && std::max(-held[i].low, held[i].high) > 30 * reach_[i] &&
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
    Box anchors_;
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
        return {Box(system.dimension(), {-3, 3})};
    }
}

} // namespace ecophase
