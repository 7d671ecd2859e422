#include "core/analysis/continuation/BifurcationCurves.h"
#include "core/analysis/continuation/CycleTests.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// The step of the difference quotients of a test, in arclength.
constexpr double testShift = 1e-5;
/// A correction this short has converged.
constexpr double onTheBorder = 1e-6;
/// A cycle this small has reached the equilibrium where its curve ends.
constexpr double smallestGap = 4e-3;

/// Where a test is 0 on the surface of cycles over two parameters.
class CycleBorder final : public SolutionCurve {
public:
    CycleBorder(CycleCurve& surface, const Bifurcation& point, Coordinates across)
        : surface_(surface), kind_(point.kind), saddle_(point.saddle), across_(std::move(across)) {
        pace = {.first = 0.01,
                .longest = 0.1,
                .leastAlignment = 0.85,
                .budget = 300,
                .mayClose = false};
        if (!saddle_.empty())
            span_ = point.cycle->period * slowestRate(surface.setting().system, saddle_);
    }

    Coordinates tangent(const Coordinates& at, const Coordinates& hint) override {
        const std::vector<Coordinates> ways = surface_.directions(at, {hint, across_});
        if (ways.empty())
            return hint;
        const double here = test(at);
        const auto slope = [&](const Coordinates& way) {
            const double shift = testShift / std::sqrt(dot(way, way));
            return (test(movedAlong(at, shift, way)) - here) / shift;
        };
        Coordinates along =
            normalized(movedAlong(ways[0], -slope(ways[0]) / slope(ways[1]), ways[1]));
        if (!allFinite(along))
            return hint;
        nextAcross_ = normalized(movedAlong(ways[1], -dot(ways[1], along), along));
        return along;
    }

    std::optional<Coordinates> correct(Coordinates guess, const Coordinates& normal) override {
        std::optional<Coordinates> at = surface_.solve(std::move(guess), {normal, across_});
        for (int iteration = 0; iteration < 6 && at; ++iteration) {
            const std::vector<Coordinates> ways = surface_.directions(*at, {normal, across_});
            const double here = test(*at);
            const double move =
                ways.empty()
                    ? 1
                    : -here * testShift / (test(movedAlong(*at, testShift, ways[1])) - here);
            if (!(std::abs(move) < 0.1))
                return std::nullopt;
            at = surface_.solve(movedAlong(*at, move, ways[1]), {normal, across_});
            if (move * move < onTheBorder / 10)
                return at;
        }
        return std::nullopt;
    }

    void adapt(Coordinates& at, Coordinates& direction) override {
        saddle_ = saddleAt(at).value_or(saddle_);
        std::vector<Coordinates> normals{direction, nextAcross_.empty() ? across_ : nextAcross_};
        surface_.refit(at, normals);
        across_ = saddle_.empty() ? normals[1] : surface_.lengthening(at);
        nextAcross_.clear();
        // On a new mesh the test is a little off.
        const bool isNewMesh = normals[0].size() != direction.size() || !saddle_.empty();
        direction = normals[0];
        if (isNewMesh) {
            at = correct(at, direction).value_or(at);
            direction = tangent(at, direction);
        }
    }

private:
    std::optional<State> saddleAt(const Coordinates& at) {
        return saddle_.empty()
                   ? std::nullopt
                   : ZeroFinder(surface_.systemAt(at), surface_.setting().view, 0).solve(saddle_);
    }

    double test(const Coordinates& at) {
        const std::optional<Cycle> cycle = surface_.cycleAt(at);
        const std::optional<State> saddle = saddleAt(at);
        if (!cycle || (!saddle_.empty() && !saddle))
            return std::nan("");
        return saddle
                   ? std::log(cycle->period * slowestRate(surface_.systemAt(at), *saddle) / span_)
                   : testOf(kind_, *cycle);
    }

    CycleCurve& surface_;
    Bifurcation::Kind kind_;
    State saddle_;
    double span_ = 0;
    Coordinates across_;
    Coordinates nextAcross_;
};

} // namespace

Path followCyclePoint(const System& system, const CycleSearch& search,
                      const std::array<Sweep, 2>& sweeps, const Bifurcation& point, int along) {
    const CycleSetting setting{
        system, linearBox(search.view), {sweeps[0], sweeps[1]}, search.duration, search.stop,
        {},     branchTolerance,        !point.saddle.empty()};
    const Point first{system.parameters[sweeps[0].parameter],
                      system.parameters[sweeps[1].parameter]};
    Path path{first};
    for (const double side : {1.0, -1.0}) {
        const CycleCurve::Departure departure = curveThrough(setting, *point.cycle);
        if (!departure.curve)
            break;
        CycleCurve& surface = *departure.curve;
        const Coordinates& start = departure.start;
        // Across the border runs the branch on which the point was found.
        const Coordinates ahead =
            movedAlong(Coordinates(start.size()), side, surface.along(start, 1 - along));
        Coordinates across(start.size());
        for (std::size_t k = 0; k < across.size(); ++k)
            across[k] = std::sin(static_cast<double>(1 + k * k));
        for (int round = 0; round < 2; ++round)
            if (const std::vector<Coordinates> ways = surface.directions(start, {ahead, across});
                !ways.empty())
                across = normalized(ways[1]);
        CycleBorder border(surface, point,
                           point.saddle.empty() ? across : surface.lengthening(start));
        const Coordinates heading = border.tangent(start, ahead);
        bool isClosed = false;
        double gapBefore = point.cycle->halfGap;
        const auto visit = [&](const Coordinates& from, const Coordinates& to) {
            const Point unitFrom{from[from.size() - 2], from.back()};
            const Point unit{to[to.size() - 2], to.back()};
            double share = 1;
            for (const auto axis : {&Point::x, &Point::y})
                if (const double edge = std::clamp(unit.*axis, 0.0, 1.0); edge != unit.*axis)
                    share =
                        std::min(share, (edge - unitFrom.*axis) / (unit.*axis - unitFrom.*axis));
            const std::optional<Cycle> cycle = surface.cycleAt(to);
            if (!cycle || (point.saddle.empty() && !isAt(point.kind, *cycle)))
                return false;
            const Coordinates end = between(from, to, share);
            path.push_back({surface.valueAt(end, 0), surface.valueAt(end, 1)});
            const Coordinates chord = normalized(movedAlong(to, -1, from));
            const bool shrinks = cycle->halfGap < std::exchange(gapBefore, cycle->halfGap);
            border.pace.longest =
                std::min({0.15, 0.025 / std::hypot(chord[chord.size() - 2], chord.back()),
                          shrinks ? 0.3 * cycle->halfGap / surface.speed(to, chord) : 1});
            const Point home{start[start.size() - 2], start.back()};
            isClosed = path.size() > 12 && side > 0 &&
                       std::abs(cycle->period / point.cycle->period - 1) < 0.05 &&
                       distanceToSegment(home, unitFrom, unit) <
                           0.1 * std::hypot(unit.x - unitFrom.x, unit.y - unitFrom.y);
            return share == 1 && !isClosed && !(shrinks && cycle->halfGap < smallestGap);
        };
        border.follow(start, heading, visit, search.stop);
        if (isClosed)
            break;
        std::ranges::reverse(path);
    }
    return path;
}

} // namespace ecophase
