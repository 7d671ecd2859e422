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

/// Fixed points and cycles of a map by pseudo-arclength continuation, with a test function for each
/// bifurcation. See Kuznetsov, Elements of Applied Bifurcation Theory, chapters 4 and 10. Distances
/// are shares of the view and of the sweep.
struct MapDiagramSettings {
    int pointSeeds = 9;      ///< values at which fixed points are sought,
    double seedPlace = 0.47; ///< each at this share of its part of the sweep,
    int newtonSeeds = 32;    ///< from this many states
    int cycleSeeds = 240;    ///< values at which an orbit is followed to a cycle,
    int cycleStarts = 3;     ///< from these starts in turn,
    int seedGenerations = 1024;
    int longestSeeded = 6; ///< period; longer ones are reached only by doubling
    int longestPeriod = 32;
    double longestStep = 0.02;  ///< over the root of the period
    int stepBudget = 600;       ///< of a branch
    double doublingStep = 4e-3; ///< onto a doubled branch, over the squared period
    double sameBranch = 2e-3;   ///< a cycle this near a traced branch is on it
    double viewMargin = 0.05;   ///< in which a fixed point is followed
    double pointMargin = 1e-3;  ///< and in which its bifurcations are listed
    double belowZero = 1e-7;    ///< a population further below is not admissible
    double testNoise = 1e-8;    ///< a test function this small on both sides shows nothing
    double onTheCircle = 1e-3;  ///< for the multiplier of a Neimark–Sacker point
    double jumpShare = 0.01;    ///< at a border, a test function keeps this share of its size,
    double jumpNoise = 1e-5;    ///< and this much more
    double sameValue = 1e-6;    ///< two bifurcations are one if this near in the parameter
    double sameState = 1e-3;    ///< and in the state
    // The dots of the orbit diagram.
    int columns = 480;
    int rows = 500;
    int dotStarts = 2;
    int dotGenerations = 2000;
    int kept = 96;       ///< the last of those
    double dotReach = 4; ///< views, beyond which a dot is dropped
};
constexpr MapDiagramSettings mapBranches;

/// Each is 0 where a multiplier is 1, where one is -1, or where the product of two is 1.
enum class MapTest { Fold, Flip, NeimarkSacker };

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
            const Coordinates heading = multiple(way, unitVector(countOf(at), countOf(state)));
            if (follow(at, heading, period) == SolutionCurve::Outcome::Closed)
                break;
        }
        for (; !doubled_.empty(); doubled_.pop_front())
            followDoubled(doubled_.front().first, doubled_.front().second);
    }

    Generations& mapAt(double unit) {
        map_.setParameters(map_.system().at(diagram_.sweep, unit).parameters);
        return map_;
    }

    [[nodiscard]] const Box& room() const { return room_; }

private:
    struct Traced {
        int period = 0;
        std::vector<Coordinates> marks; ///< the low and high ends of each cycle, and its parameter
    };

    [[nodiscard]] State stateAt(const Coordinates& at) const { return fromUnit(room_, at); }
    Cycle cycleAt(const Coordinates& at, int period) {
        return cycleThrough(mapAt(at.back()), stateAt(at), period);
    }
    /// Without the earlier values that extend the state.
    [[nodiscard]] Cycle trimmed(Cycle cycle) const {
        cycle.state.resize(map_.system().dimension());
        cycle.extent.resize(map_.system().dimension());
        return cycle;
    }

    State missAfter(const Coordinates& at, int generations) {
        State state = stateAt(at);
        mapAt(at.back());
        for (int k = 0; k < generations; ++k)
            map_.advanceFreely(state);
        return movedAlong(toUnit(room_, state), -1, at);
    }

    /// Identifies a cycle by its extent, which is the same from each of its points.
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
                   distanceToPath(mark, other.marks) < mapBranches.sameBranch;
        });
    }

    void followDoubled(const Coordinates& at, int period) {
        State state = stateAt(at);
        const std::vector<Complex> flip =
            eigenvectorNear(monodromyMatrix(mapAt(at.back()), state, period), -1);
        Coordinates heading(at.size());
        for (std::size_t i = 0; i < flip.size(); ++i)
            heading[i] = (flip[i].real() + flip[i].imag()) / room_[i].span();
        heading = normalized(heading);
        ImplicitCurve curve([&](const Coordinates& point) { return missAfter(point, 2 * period); });
        const std::optional<Coordinates> first = curve.correct(
            movedAlong(at, mapBranches.doublingStep / (period * period), heading), heading);
        if (first && !isKnown(*first, 2 * period))
            follow(*first, heading, 2 * period);
    }

    SolutionCurve::Outcome follow(const Coordinates& start, const Coordinates& heading,
                                  int period) {
        ImplicitCurve curve([&](const Coordinates& at) { return missAfter(at, period); });
        curve.pace = {.first = firstArclength / period,
                      .longest = mapBranches.longestStep / std::sqrt(period),
                      .budget = mapBranches.stepBudget};
        traced_.push_back({period, {markOf(start, period)}});
        isNewArc_ = true;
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
                addArc(curve, std::exchange(last, point), point, period);
            addArc(curve, last, to, period);
            traced_.back().marks.push_back(markOf(to, period));
            return !leaves && isAdmissible(stateAt(to), period == 1 ? mapBranches.viewMargin : 1);
        };
        return curve.follow(start, curve.tangent(start, heading), visit, stop_);
    }

    [[nodiscard]] bool isAdmissible(const State& state, double margin) const {
        for (int i = 0; i < map_.system().dimension(); ++i)
            if (map_.system().isNonnegative(i) &&
                state[i] < -mapBranches.belowZero * room_[i].span())
                return false;
        return contains(room_, state, margin);
    }

    double testFunction(MapTest which, const Coordinates& at, int period) {
        const std::vector<Complex> roots = cycleAt(at, period).multipliers;
        Complex value = 1;
        for (std::size_t i = 0; i < roots.size(); ++i) {
            if (which != MapTest::NeimarkSacker)
                value *= roots[i] + (which == MapTest::Fold ? -1.0 : 1.0);
            for (std::size_t j = 0; j < i && which == MapTest::NeimarkSacker; ++j)
                value *= (roots[i] * roots[j] - 1.0) /
                         std::max(1.0, std::abs(roots[i] * roots[j] - 1.0));
        }
        return value.real();
    }

    std::vector<Coordinates> specialPointsBetween(ImplicitCurve& curve, const Coordinates& from,
                                                  const Coordinates& to, int period) {
        using Kind = Bifurcation::Kind;
        std::vector<Coordinates> found;
        for (const MapTest which : {MapTest::Fold, MapTest::Flip, MapTest::NeimarkSacker}) {
            const auto test = [&](const Coordinates& at) {
                return testFunction(which, at, period);
            };
            const double before = test(from);
            const double after = test(to);
            if (!(before * after < 0) ||
                std::max(std::abs(before), std::abs(after)) < mapBranches.testNoise)
                continue;
            const Coordinates at = curve.locate(from, to, test);
            Cycle cycle = cycleAt(at, period);
            const auto turning = std::ranges::find_if(cycle.multipliers, [](Complex root) {
                return root.imag() > tolerance::realRoot &&
                       std::abs(std::abs(root) - 1) < mapBranches.onTheCircle;
            });
            if (which == MapTest::NeimarkSacker && turning == cycle.multipliers.end())
                continue;
            found.push_back(at);
            const Coordinates chord = movedAlong(to, -1, from);
            const bool turnsBack =
                curve.tangent(from, chord).back() * curve.tangent(to, chord).back() < 0;
            const bool isBorderCollision =
                std::abs(test(at)) >
                mapBranches.jumpShare * std::min(std::abs(before), std::abs(after)) +
                    mapBranches.jumpNoise;
            const Kind kind = isBorderCollision                 ? Kind::Border
                              : which == MapTest::NeimarkSacker ? Kind::Torus
                              : which == MapTest::Flip          ? Kind::PeriodDoubling
                              : period == 1 ? (turnsBack ? Kind::Fold : Kind::Branch)
                              : turnsBack   ? Kind::CycleFold
                                            : Kind::CycleBranch;
            const double omega = which == MapTest::NeimarkSacker ? std::arg(*turning) : 0;
            if (isAdmissible(cycle.state, period == 1 ? mapBranches.pointMargin : 1) &&
                add({.kind = kind,
                     .value = diagram_.sweep.range.fromUnit(at.back()),
                     .omega = omega},
                    trimmed(std::move(cycle))) &&
                kind == Kind::PeriodDoubling && 2 * period <= mapBranches.longestPeriod)
                doubled_.emplace_back(at, period);
        }
        std::ranges::sort(found, {}, [&](const Coordinates& at) { return distance(at, from); });
        return found;
    }

    /// False if it was known.
    bool add(Bifurcation point, Cycle cycle) {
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
                           mapBranches.sameValue * diagram_.sweep.range.span() &&
                       gapIn(room_, highOf(other), highOf(point)) < mapBranches.sameState;
            }))
            return false;
        diagram_.points.push_back(std::move(point));
        return true;
    }

    void addArc(ImplicitCurve& curve, const Coordinates& from, const Coordinates& to, int period) {
        const Cycle middle = cycleAt(curve.pointBetween(from, to, 0.5), period);
        if (!isAdmissible(middle.state, 1)) {
            isNewArc_ = true;
            return;
        }
        const bool begins = std::exchange(isNewArc_, false) || wasStable_ != middle.isStable();
        wasStable_ = middle.isStable();
        if (begins && period == 1)
            diagram_.branches.push_back({.stability = wasStable_ ? Branch::Stability::Stable
                                                                 : Branch::Stability::Unstable});
        else if (begins)
            diagram_.envelopes.push_back({.stable = wasStable_});
        for (const Coordinates* at : {&from, &to}) {
            if (at == &from && !begins)
                continue;
            const Cycle cycle = trimmed(cycleAt(*at, period));
            const double value = diagram_.sweep.range.fromUnit(at->back());
            if (period == 1) {
                diagram_.branches.back().values.push_back(value);
                diagram_.branches.back().states.push_back(cycle.state);
            } else {
                diagram_.envelopes.back().add(value, cycle);
            }
        }
    }

    Generations map_;
    Diagram& diagram_;
    Box room_;
    const std::stop_token& stop_;
    std::vector<Traced> traced_;
    std::deque<std::pair<Coordinates, int>> doubled_;
    bool isNewArc_ = true;
    bool wasStable_ = false;
};

/// One for each cell of a fine grid that an orbit visits in the long run.
void addDots(const System& system, Diagram& diagram, const std::stop_token& stop) {
    std::vector<double> values(mapBranches.columns);
    for (int k = 0; k < mapBranches.columns; ++k)
        values[k] = diagram.sweep.range.fromUnit((k + 0.5) / mapBranches.columns);
    diagram.maxima.resize(system.dimension());
    std::vector<std::vector<std::set<int>>> seen(system.dimension(),
                                                 std::vector<std::set<int>>(mapBranches.columns));
    for (const State& start : mapStarts(system, diagram.view, mapBranches.dotStarts)) {
        const std::vector<std::vector<double>> orbits =
            sweepOrbits(system, diagram.sweep.parameter, values, start, mapBranches.dotGenerations,
                        mapBranches.kept, stop);
        for (int i = 0; i < system.dimension(); ++i)
            for (int k = 0; k < mapBranches.columns * mapBranches.kept; ++k)
                if (const double unit = diagram.view[i].toUnit(orbits[i][k]);
                    std::abs(unit) < mapBranches.dotReach &&
                    seen[i][k % mapBranches.columns]
                        .insert(static_cast<int>(std::floor(unit * mapBranches.rows)))
                        .second)
                    diagram.maxima[i].push_back({values[k % mapBranches.columns], orbits[i][k]});
    }
}

} // namespace

Diagram mapDiagram(const System& system, const Box& view, const Sweep& sweep,
                   const Job<Diagram>& job) {
    constexpr double shareOfDots = 0.3; // of the work
    requireSteadyMap(system);
    Diagram diagram{.sweep = sweep, .view = view, .isOrbitDiagram = true};
    addDots(system, diagram, job.stop);
    job.report(diagram, shareOfDots);
    PeriodTracer tracer(system, diagram, job.stop);
    for (int k = 0; k < mapBranches.pointSeeds && !job.stopped(); ++k) {
        const double unit = (k + mapBranches.seedPlace) / mapBranches.pointSeeds;
        for (const Equilibrium& point :
             findEquilibria(system.at(sweep, unit), view,
                            {.seeds = mapBranches.newtonSeeds, .withVirtual = false}, job.stop))
            if (point.setDimension == 0)
                tracer.seed(unit, tracer.mapAt(unit).steady(point.state), 1);
    }
    const std::vector<State> starts = mapStarts(system, view, mapBranches.cycleStarts);
    for (int k = 0; k < mapBranches.cycleSeeds && !job.stopped(); ++k) {
        const double unit = (k + 0.5) / mapBranches.cycleSeeds;
        Generations& map = tracer.mapAt(unit);
        const Attractor fate = classifyMapOrbit(map, map.extended(starts[k % starts.size()]),
                                                tracer.room(), mapBranches.seedGenerations);
        if (fate.kind == Attractor::Kind::Cycle && fate.period <= mapBranches.longestSeeded)
            tracer.seed(unit, fate.state, static_cast<int>(fate.period));
    }
    std::ranges::stable_sort(diagram.points, {}, &Bifurcation::value);
    return diagram;
}

} // namespace ecophase
