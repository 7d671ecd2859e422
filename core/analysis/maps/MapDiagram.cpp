#include "core/analysis/maps/MapClassifier.h"
#include "core/analysis/maps/MapMethods.h"
#include "core/numerics/Continuation.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <set>

namespace ecophase {

namespace {

/// Follows the points of one period in the coordinates of the view, with the parameter last.
class PeriodTracer {
public:
    PeriodTracer(const System& system, Diagram& diagram, const std::stop_token& stop)
        : map_(system), diagram_(diagram), room_(map_.extended(diagram.view)), stop_(stop) {}

    void seed(double unit, const State& state, int period) {
        Coordinates at = toUnit(room_, state);
        at.push_back(unit);
        if (isKnown(at, period))
            return;
        for (const double way : {1.0, -1.0}) {
            Coordinates heading(at.size());
            heading.back() = way;
            if (follow(at, heading, period) == SolutionCurve::Outcome::Closed)
                break;
        }
        for (; !doubled_.empty(); doubled_.pop_front())
            followDoubled(doubled_.front().first, doubled_.front().second);
    }

    Generations& mapAt(double unit) {
        std::vector<double> parameters = map_.system().parameters;
        parameters[diagram_.sweep.parameter] = diagram_.sweep.range.fromUnit(unit);
        map_.setParameters(parameters);
        return map_;
    }

    [[nodiscard]] const Box& room() const { return room_; }

private:
    static constexpr int longestPeriod = 32;

    struct Traced {
        int period = 0;
        std::vector<Coordinates> marks; ///< the low and high ends of each cycle, and its parameter
    };

    [[nodiscard]] State stateAt(const Coordinates& at) const {
        return fromUnit(room_, {at.begin(), at.end() - 1});
    }
    Cycle cycleAt(const Coordinates& at, int period) {
        return cycleThrough(mapAt(at.back()), stateAt(at), period);
    }

    State missAfter(const Coordinates& at, int generations) {
        State state = stateAt(at);
        mapAt(at.back());
        for (int k = 0; k < generations; ++k)
            map_.advanceFreely(state);
        return movedAlong(toUnit(room_, state), -1, {at.begin(), at.end() - 1});
    }

    /// The same from whichever point of the cycle.
    Coordinates markOf(const Coordinates& at, int period) {
        const Box extent = cycleAt(at, period).extent;
        Coordinates mark{at.back()};
        for (std::size_t i = 0; i < extent.size(); ++i)
            mark.insert(mark.end(),
                        {room_[i].toUnit(extent[i].low), room_[i].toUnit(extent[i].high)});
        return mark;
    }

    bool isKnown(const Coordinates& at, int period) {
        const Coordinates mark = markOf(at, period);
        return std::ranges::any_of(traced_, [&](const Traced& other) {
            return other.period == period &&
                   distanceToPath(mark, other.marks) < 2 * tolerance::onTracedCurve;
        });
    }

    void followDoubled(const Coordinates& at, int period) {
        State state = stateAt(at);
        const std::vector<Complex> flip =
            eigenvectorNear(returnJacobian(mapAt(at.back()), state, period), -1);
        Coordinates heading(at.size());
        for (std::size_t i = 0; i < flip.size(); ++i)
            heading[i] = (flip[i].real() + flip[i].imag()) / room_[i].span();
        heading = normalized(heading);
        ImplicitCurve curve([&](const Coordinates& point) { return missAfter(point, 2 * period); });
        const std::optional<Coordinates> first = curve.correct(
            movedAlong(at, 4 * tolerance::onTracedCurve / (period * period), heading), heading);
        if (first && !isKnown(*first, 2 * period))
            follow(*first, heading, 2 * period);
    }

    SolutionCurve::Outcome follow(const Coordinates& start, const Coordinates& heading,
                                  int period) {
        ImplicitCurve curve([&](const Coordinates& at) { return missAfter(at, period); });
        curve.pace = {
            .first = firstArclength / period, .longest = 0.02 / std::sqrt(period), .budget = 600};
        traced_.push_back({period, {markOf(start, period)}});
        isNewStretch_ = true;
        const auto visit = [&](const Coordinates& from, Coordinates to) {
            // A doubled cycle that meets its parent again would only be run through backward.
            if (period % 2 == 0 && dot(missAfter(from, period / 2), missAfter(to, period / 2)) <= 0)
                return false;
            const bool leaves = to.back() < 0 || to.back() > 1;
            if (leaves)
                to = curve.locate(from, to, [edge = to.back() < 0 ? 0 : 1](const Coordinates& at) {
                    return at.back() - edge;
                });
            Coordinates last = from;
            for (const Coordinates& point : specialPointsBetween(curve, from, to, period))
                addStretch(curve, std::exchange(last, point), point, period);
            addStretch(curve, last, to, period);
            traced_.back().marks.push_back(markOf(to, period));
            return !leaves && isAdmissible(stateAt(to), period == 1 ? 0.05 : 1);
        };
        return curve.follow(start, curve.tangent(start, heading), visit, stop_);
    }

    [[nodiscard]] bool isAdmissible(const State& state, double margin) const {
        for (int i = 0; i < map_.system().dimension(); ++i)
            if (map_.system().isNonnegative(i) &&
                state[i] < -tolerance::sameSolution * room_[i].span())
                return false;
        return contains(room_, state, margin);
    }

    /// 0 where a multiplier is 1, where one is -1, and where the product of two is 1.
    double testAt(int which, const Coordinates& at, int period) {
        const std::vector<Complex> roots = cycleAt(at, period).multipliers;
        Complex value = 1;
        for (std::size_t i = 0; i < roots.size(); ++i) {
            if (which < 2)
                value *= roots[i] + (which == 0 ? -1.0 : 1.0);
            for (std::size_t j = 0; j < i && which == 2; ++j)
                value *= (roots[i] * roots[j] - 1.0) /
                         std::max(1.0, std::abs(roots[i] * roots[j] - 1.0));
        }
        return value.real();
    }

    std::vector<Coordinates> specialPointsBetween(ImplicitCurve& curve, const Coordinates& from,
                                                  const Coordinates& to, int period) {
        using Kind = Bifurcation::Kind;
        std::vector<Coordinates> found;
        for (int which = 0; which < 3; ++which) {
            const auto test = [&](const Coordinates& at) { return testAt(which, at, period); };
            const double before = test(from);
            const double after = test(to);
            if (!(before * after < 0) ||
                std::max(std::abs(before), std::abs(after)) < tolerance::cancelled)
                continue;
            const Coordinates at = curve.locate(from, to, test);
            Cycle cycle = cycleAt(at, period);
            const auto turning = std::ranges::find_if(cycle.multipliers, [](Complex root) {
                return root.imag() > tolerance::realRoot &&
                       std::abs(std::abs(root) - 1) < tolerance::onTracedCurve;
            });
            if (which == 2 && turning == cycle.multipliers.end())
                continue;
            found.push_back(at);
            const Coordinates chord = movedAlong(to, -1, from);
            const bool turnsBack =
                curve.tangent(from, chord).back() * curve.tangent(to, chord).back() < 0;
            const bool isAtAKink =
                std::abs(test(at)) >
                0.01 * std::min(std::abs(before), std::abs(after)) + tolerance::smallestOscillation;
            const Kind kind = isAtAKink     ? Kind::Border
                              : which == 2  ? Kind::Torus
                              : which == 1  ? Kind::PeriodDoubling
                              : period == 1 ? (turnsBack ? Kind::Fold : Kind::Branch)
                              : turnsBack   ? Kind::CycleFold
                                            : Kind::CycleBranch;
            const double omega = which == 2 ? std::arg(*turning) : 0;
            if (isAdmissible(cycle.state, period == 1 ? tolerance::onTracedCurve : 1) &&
                add({.kind = kind,
                     .value = diagram_.sweep.range.fromUnit(at.back()),
                     .omega = omega},
                    std::move(cycle)) &&
                kind == Kind::PeriodDoubling && 2 * period <= longestPeriod)
                doubled_.emplace_back(at, period);
        }
        std::ranges::sort(found, {}, [&](const Coordinates& at) { return distance(at, from); });
        return found;
    }

    /// False if it was known.
    bool add(Bifurcation point, Cycle cycle) {
        const int n = map_.system().dimension();
        cycle.state.resize(n);
        cycle.extent.resize(n);
        point.state = cycle.state;
        const auto highOf = [](const Bifurcation& each) {
            State high = each.state;
            for (std::size_t i = 0; each.cycle && i < high.size(); ++i)
                high[i] = each.cycle->extent[i].high;
            return high;
        };
        if (cycle.period > 1 || point.kind == Bifurcation::Kind::PeriodDoubling ||
            point.kind == Bifurcation::Kind::Torus)
            point.cycle = std::make_shared<const Cycle>(std::move(cycle));
        if (std::ranges::any_of(diagram_.points, [&](const Bifurcation& other) {
                return std::abs(other.value - point.value) <
                           tolerance::sketchOrbit * diagram_.sweep.range.span() &&
                       gapIn(room_, highOf(other), highOf(point)) < tolerance::onTracedCurve;
            }))
            return false;
        diagram_.points.push_back(std::move(point));
        return true;
    }

    void addStretch(ImplicitCurve& curve, const Coordinates& from, const Coordinates& to,
                    int period) {
        const int n = map_.system().dimension();
        const Cycle middle = cycleAt(curve.pointBetween(from, to, 0.5), period);
        if (!isAdmissible(middle.state, 1)) {
            isNewStretch_ = true;
            return;
        }
        const bool begins = std::exchange(isNewStretch_, false) ||
                            std::exchange(wasStable_, middle.isStable()) != middle.isStable();
        wasStable_ = middle.isStable();
        if (begins && period == 1)
            diagram_.branches.push_back({.stability = wasStable_ ? Branch::Stability::Stable
                                                                 : Branch::Stability::Unstable});
        else if (begins)
            diagram_.envelopes.push_back({.stable = wasStable_});
        for (const Coordinates* at : {&from, &to}) {
            if (at == &from && !begins)
                continue;
            const Cycle cycle = cycleAt(*at, period);
            (period == 1 ? diagram_.branches.back().values : diagram_.envelopes.back().values)
                .push_back(diagram_.sweep.range.fromUnit(at->back()));
            if (period == 1) {
                diagram_.branches.back().states.emplace_back(cycle.state.begin(),
                                                             cycle.state.begin() + n);
                continue;
            }
            diagram_.envelopes.back().extents.emplace_back(cycle.extent.begin(),
                                                           cycle.extent.begin() + n);
            diagram_.envelopes.back().periods.push_back(period);
        }
    }

    Generations map_;
    Diagram& diagram_;
    Box room_;
    const std::stop_token& stop_;
    std::vector<Traced> traced_;
    std::deque<std::pair<Coordinates, int>> doubled_;
    bool isNewStretch_ = true;
    bool wasStable_ = false;
};

/// One for each cell of a fine grid that an orbit visits in the long run.
void addDots(const System& system, Diagram& diagram, const std::stop_token& stop) {
    constexpr int columns = 480;
    constexpr int rows = 500;
    constexpr int kept = 96;
    std::vector<double> values(columns);
    for (int k = 0; k < columns; ++k)
        values[k] = diagram.sweep.range.fromUnit((k + 0.5) / columns);
    diagram.maxima.resize(system.dimension());
    std::vector<std::vector<std::set<int>>> seen(system.dimension(),
                                                 std::vector<std::set<int>>(columns));
    for (const State& start : mapStarts(system, diagram.view, 2)) {
        const std::vector<std::vector<double>> orbits =
            sweepOrbits(system, diagram.sweep.parameter, values, start, 2000, kept, stop);
        for (int i = 0; i < system.dimension(); ++i)
            for (int k = 0; k < columns * kept; ++k)
                if (const double unit = diagram.view[i].toUnit(orbits[i][k]);
                    std::abs(unit) < 4 &&
                    seen[i][k % columns].insert(static_cast<int>(std::floor(unit * rows))).second)
                    diagram.maxima[i].push_back({values[k % columns], orbits[i][k]});
    }
}

} // namespace

Diagram mapDiagram(const System& system, const Box& view, const Sweep& sweep,
                   const Job<Diagram>& job) {
    constexpr int pointSeeds = 9;
    constexpr int cycleSeeds = 240;
    constexpr int longestSeeded = 6;
    requireSteadyMap(system);
    Diagram diagram{.sweep = sweep, .view = view, .isOrbitDiagram = true};
    addDots(system, diagram, job.stop);
    job.report(diagram, 0.3);
    PeriodTracer tracer(system, diagram, job.stop);
    for (int k = 0; k < pointSeeds && !job.stopped(); ++k) {
        const double unit = (k + 0.47) / pointSeeds;
        for (const Equilibrium& point : findEquilibria(
                 system.at(sweep, unit), view, {.seeds = 32, .withVirtual = false}, job.stop))
            if (point.setDimension == 0)
                tracer.seed(unit, tracer.mapAt(unit).steady(point.state), 1);
    }
    const std::vector<State> starts = mapStarts(system, view, 3);
    for (int k = 0; k < cycleSeeds && !job.stopped(); ++k) {
        const double unit = (k + 0.5) / cycleSeeds;
        Generations& map = tracer.mapAt(unit);
        const Attractor fate =
            classifyMapOrbit(map, map.extended(starts[k % starts.size()]), tracer.room(), 1024);
        if (fate.kind == Attractor::Kind::Cycle && fate.period <= longestSeeded)
            tracer.seed(unit, fate.state, static_cast<int>(fate.period));
    }
    std::ranges::stable_sort(diagram.points, {}, &Bifurcation::value);
    return diagram;
}

} // namespace ecophase
