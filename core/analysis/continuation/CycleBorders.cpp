#include "core/analysis/continuation/BifurcationCurves.h"
#include "core/analysis/continuation/CycleTracer.h"
#include "core/analysis/equilibria/ZeroFinder.h"

namespace ecophase {
namespace {

/// Continuation of a bifurcation of cycles in two parameters: Newton's method on its test function,
/// within the surface of cycles. Compare Kuznetsov (2004), chapter 10. Lengths are arclengths.
struct CycleBorderSettings {
    ArclengthStepSettings pace{
        .first = 0.01, .longest = 0.1, .leastAlignment = 0.85, .budget = 300, .mayClose = false};
    double longestStep = 0.15; ///< after the first
    double valueStep = 0.025;  ///< the most that a step moves the parameters, over their ranges
    double gapStep = 0.3;      ///< the same for a shrinking `halfGap`, over itself
    double smallestGap = 4e-3; ///< a cycle this small has reached the equilibrium where it ends
    double testShift = 1e-5;   ///< of the test function's difference quotients
    int mostIterations = 6;    ///< of the corrector
    double longestCorrection = 0.1; ///< it fails at a longer step
    double converged = 1e-7;        ///< the square of the last correction
    std::size_t closingPoints = 12; ///< a closed curve has more
    double closingPeriod = 0.05;    ///< and ends with its first period, to this share
    double closingGap = 0.1;        ///< and passes its start within this share of a step
};
constexpr CycleBorderSettings cycleBorder;

/// The slowest rate at which orbits come to a saddle or leave it.
double slowestRate(const System& system, const State& saddle) {
    double slowest = std::numeric_limits<double>::infinity();
    for (const Complex root : spectrumOf(linearize(system, saddle)).roots)
        slowest = std::min(slowest, std::abs(root.real()));
    return slowest;
}

/// Where a test function is 0 on the surface of cycles over two parameters.
class CycleBorder final : public SolutionCurve {
public:
    CycleBorder(CycleCurve& surface, const Bifurcation& point, Coordinates across)
        : surface_(surface), kind_(point.kind), saddle_(point.saddle), across_(std::move(across)) {
        pace = cycleBorder.pace;
        if (!saddle_.empty())
            span_ = point.cycle->period * slowestRate(surface.problem().system, saddle_);
    }

    Coordinates tangent(const Coordinates& at, const Coordinates& hint) override {
        const std::vector<Coordinates> ways = surface_.directions(at, {hint, across_});
        if (ways.empty())
            return hint;
        const double here = test(at);
        const auto slope = [&](const Coordinates& way) {
            const double shift = cycleBorder.testShift / norm(way);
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
        for (int iteration = 0; iteration < cycleBorder.mostIterations && at; ++iteration) {
            const std::vector<Coordinates> ways = surface_.directions(*at, {normal, across_});
            const double here = test(*at);
            const double move =
                ways.empty() ? 1
                             : -here * cycleBorder.testShift /
                                   (test(movedAlong(*at, cycleBorder.testShift, ways[1])) - here);
            if (!(std::abs(move) < cycleBorder.longestCorrection))
                return std::nullopt;
            at = surface_.solve(movedAlong(*at, move, ways[1]), {normal, across_});
            if (move * move < cycleBorder.converged)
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
        // On a new mesh the test function is a little off.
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
                   : ZeroFinder(surface_.systemAt(at), surface_.problem().view, 0).solve(saddle_);
    }

    double test(const Coordinates& at) {
        const std::optional<Cycle> cycle = surface_.cycleAt(at);
        const std::optional<State> saddle = saddleAt(at);
        if (!cycle || (!saddle_.empty() && !saddle))
            return std::nan("");
        return saddle
                   ? std::log(cycle->period * slowestRate(surface_.systemAt(at), *saddle) / span_)
                   : testFunction(kind_, *cycle);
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
    CycleProblem problem{search, system, {sweeps[0], sweeps[1]}, branchTolerance};
    problem.view = linearBox(search.view);
    problem.holdsSlowParts = !point.saddle.empty();
    Path path{{system.parameters[sweeps[0].parameter], system.parameters[sweeps[1].parameter]}};
    const auto unitOf = [](const Coordinates& at) { return Point{at[at.size() - 2], at.back()}; };
    for (const double side : {1.0, -1.0}) {
        const CycleCurve::Departure departure = curveThrough(problem, *point.cycle);
        if (!departure.curve)
            break;
        CycleCurve& surface = *departure.curve;
        const Coordinates& start = departure.start;
        // `across` becomes the tangent of the branch on which the point was found.
        const Coordinates ahead = multiple(side, surface.along(start, 1 - along));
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
            const Point unitFrom = unitOf(from);
            const Point unit = unitOf(to);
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
            const Coordinates chord = directionFrom(from, to);
            const bool shrinks = cycle->halfGap < std::exchange(gapBefore, cycle->halfGap);
            border.pace.longest = std::min(
                {cycleBorder.longestStep,
                 cycleBorder.valueStep / std::hypot(chord[chord.size() - 2], chord.back()),
                 shrinks ? cycleBorder.gapStep * cycle->halfGap / surface.speed(chord) : 1});
            isClosed =
                path.size() > cycleBorder.closingPoints && side > 0 &&
                std::abs(cycle->period / point.cycle->period - 1) < cycleBorder.closingPeriod &&
                distanceToSegment(unitOf(start), unitFrom, unit) <
                    cycleBorder.closingGap * std::hypot(unit.x - unitFrom.x, unit.y - unitFrom.y);
            return share == 1 && !isClosed &&
                   !(shrinks && cycle->halfGap < cycleBorder.smallestGap);
        };
        border.follow(start, heading, visit, search.stop);
        if (isClosed)
            break;
        std::ranges::reverse(path);
    }
    return path;
}

} // namespace ecophase
