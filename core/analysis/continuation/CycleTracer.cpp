#include "core/analysis/continuation/CycleTracer.h"

#include "core/base/Translation.h"
#include "core/numerics/Scale.h"
#include "core/orbit/dynamics/Dynamics.h"

#include <numbers>

namespace ecophase {
namespace {

/// Continuation of cycles, with special points as zeros of test functions of the Floquet
/// multipliers. See Kuznetsov (2004), chapter 10. Values of the parameter are shares of the sweep.
struct CycleBranchSettings {
    int mostBranches = 40; ///< a note to the user quotes this number
    /// A seed whose `halfGap` is below this share of its size runs twice round.
    double doubleCover = 1e-3;
    // The most that one step may change.
    double valueStep = 0.025; ///< the parameter
    double periodStep = 0.1;  ///< the logarithm of the period
    double gapStep = 0.3;     ///< a shrinking `halfGap`, as a share of itself
    // Distances between signatures.
    double periodWeight = 0.2; ///< of the logarithm of the period
    double onABranch = 8e-3;   ///< a cycle this near the chords of a branch lies on it
    double chordSag = 0.15;    ///< plus this share of the chord
    // Special points.
    double critical = 2e-3;       ///< how near a located multiplier must be to its critical value
    double silentTest = 1e-7;     ///< a test function that changes less is noise on closed orbits
    double upright = 1e-5;        ///< a branch with a smaller slope is vertical, as at a canard
    double sameValue = 2e-6;      ///< a point this near a degenerate Hopf point is on its family
    double samePoint = 10 * 2e-6; ///< two points this near are one
    double absent = 1e-7;         ///< a population that stays below this is 0
    // Chaos holds countless cycles.
    double narrowWindow = 2e-3; ///< those in a narrower window are not doubled
    double wild = 5;            ///< a doubled one is given up when its multiplier has grown so much
    // Corners of a branch.
    int mostCorners = 24;      ///< that are tried in one diagram
    double pastACorner = 2e-4; ///< how far beyond one the branch is sought again
    double cornerGap = 0.02;   ///< the most that the signature may change there
    // Simulated cycles are joined if they differ by less than these.
    double joinedValue = 0.05;
    double joinedPeriod = 0.3; ///< relative
};
constexpr CycleBranchSettings tracing;

using Kind = Bifurcation::Kind;

} // namespace

double testFunction(Bifurcation::Kind kind, const Cycle& cycle) {
    Complex product = 1;
    const auto factor = [&product](Complex value) {
        product *= (1.0 - value) / (1 + std::abs(value));
    };
    for (std::size_t i = 0; i < cycle.multipliers.size(); ++i) {
        if (kind != Kind::Torus)
            factor(kind == Kind::PeriodDoubling ? -cycle.multipliers[i] : cycle.multipliers[i]);
        for (std::size_t j = 0; j < i && kind == Kind::Torus; ++j)
            factor(cycle.multipliers[i] * cycle.multipliers[j]);
    }
    return product.real();
}

bool isAt(Bifurcation::Kind kind, const Cycle& cycle) {
    return std::ranges::any_of(cycle.multipliers, [kind](Complex value) {
        if (kind == Kind::Torus)
            return value.imag() > tracing.critical &&
                   std::abs(std::abs(value) - 1) < tracing.critical;
        return std::abs(value - (kind == Kind::PeriodDoubling ? -1.0 : 1.0)) < tracing.critical;
    });
}

CycleTracer::CycleTracer(const System& system, const CycleSearch& search, Diagram& diagram,
                         int doublings)
    : system_(system), search_(search), diagram_(diagram), mostDoublings_(doublings),
      branchesLeft_(tracing.mostBranches), cornersLeft_(tracing.mostCorners) {
    search_.view = linearBox(search.view);
}

CycleProblem CycleTracer::problemAt(double value) const {
    return {
        search_, system_.with(diagram_.sweep.parameter, value), {diagram_.sweep}, branchTolerance};
}

CycleTracer::Member CycleTracer::memberAt(int point) const {
    const Bifurcation& at = diagram_.points[point];
    Member member{unitOf(at.value), at.cycle ? *at.cycle : Cycle{.state = at.state}, true};
    if (at.kind == Kind::Hopf) {
        member.cycle.period = 2 * std::numbers::pi / at.omega;
        include(member.cycle.extent, at.state);
    }
    member.cycle.period *= at.kind == Kind::PeriodDoubling ? 2 : 1;
    return member;
}

Coordinates CycleTracer::signatureOf(const Member& member) const {
    Coordinates signature{member.unit, tracing.periodWeight * std::log(member.cycle.period)};
    for (int i = 0; i < system_.dimension(); ++i) {
        const Range& extent = member.cycle.extent[i];
        const Range& view = search_.view[i];
        const bool isAngle = system_.model->variables()[i].period > 0;
        signature.push_back(
            std::asinh(isAngle ? extent.span() / view.span() : view.toUnit(extent.high)));
        signature.push_back(std::asinh(isAngle ? 0 : view.toUnit(extent.low)));
    }
    return signature;
}

bool CycleTracer::isTraced(const Member& member) const {
    const Coordinates signature = signatureOf(member);
    for (const std::vector<Coordinates>& path : traced_)
        for (std::size_t k = 1; k < path.size(); ++k)
            if (distanceToPath(signature, {path[k - 1], path[k]}) <
                tracing.onABranch + tracing.chordSag * distance(path[k - 1], path[k]))
                return true;
    return false;
}

void CycleTracer::leaveHopf(int point) {
    const Bifurcation& hopf = diagram_.points[point];
    if (spentPoints_.contains(point))
        return;
    offshoots_.push_back({leaveHopfPoint(problemAt(hopf.value), hopf.state, hopf.omega), point, 0});
    traceOffshoots();
}

void CycleTracer::traceThrough(double value, const Cycle& seed) {
    const double unit = unitOf(value);
    if (isTraced({unit, seed}) || branchesLeft_ <= 0)
        return;
    const CycleProblem problem = problemAt(value);
    const std::optional<Cycle> cycle =
        seed.multipliers.empty() && system_.dimension() == 2 &&
                supports(system_, Feature::PoincareMap)
            ? refineRoughCycle(problem.system, seed, search_, branchTolerance)
            : seed;
    if (!cycle || cycle->isOneOfAFamily() ||
        cycle->halfGap < tracing.doubleCover * sizeIn(search_.view, cycle->extent))
        return;
    Members members{{unit, *cycle}};
    --branchesLeft_;
    origin_ = -1;
    doublings_ = 0;
    const bool isAmidChaos =
        std::ranges::count(diagram_.points, Kind::PeriodDoubling, &Bifurcation::kind) > 2;
    if (isAmidChaos && !cycle->isStable())
        return;
    wildest_ = isAmidChaos ? tracing.wild : std::numeric_limits<double>::infinity();
    for (const double side : {-1.0, 1.0}) {
        CycleCurve::Departure way = curveThrough(problem, *cycle);
        if (!way.curve) {
            // A simulated cycle cannot be continued, only joined to that of the value before.
            addSimulated(value, *cycle);
            return;
        }
        way.direction =
            way.curve->tangent(way.start, multiple(side, way.curve->along(way.start, 0)));
        way.curve->adapt(way.start, way.direction);
        std::ranges::reverse(members);
        if (follow(way, members) == Progress::Closed)
            break;
    }
    keep(members);
    traceOffshoots();
}

void CycleTracer::addSimulated(double value, const Cycle& cycle) {
    auto envelope = std::ranges::find_if(diagram_.envelopes, [&](const Envelope& known) {
        const double ahead = unitOf(value) - unitOf(known.values.back());
        return ahead > 0 && ahead < tracing.joinedValue &&
               std::abs(known.periods.back() / cycle.period - 1) < tracing.joinedPeriod;
    });
    if (envelope == diagram_.envelopes.end())
        envelope = diagram_.envelopes.insert(envelope, {true});
    envelope->add(value, cycle);
    ++branchesLeft_;
}

bool CycleTracer::isInANarrowWindow(double value) const {
    const Range& range = diagram_.sweep.range;
    return std::ranges::any_of(diagram_.envelopes, [&](const Envelope& envelope) {
        return (envelope.values.front() == value || envelope.values.back() == value) &&
               unitOf(envelope.values.back()) - unitOf(envelope.values.front()) <
                   tracing.narrowWindow &&
               envelope.values.front() > range.low && envelope.values.back() < range.high;
    });
}

void CycleTracer::traceOffshoots() {
    while (!offshoots_.empty() && !search_.stop.stop_requested()) {
        Offshoot shoot = std::move(offshoots_.front());
        offshoots_.pop_front();
        const Bifurcation point = diagram_.points[shoot.point];
        if (!spentPoints_.insert(shoot.point).second ||
            (point.kind == Kind::PeriodDoubling && isInANarrowWindow(point.value)))
            continue;
        if (--branchesLeft_ < 0) {
            diagram_.note(tr("There are more than 40 branches of cycles; the rest are left out."));
            continue;
        }
        const std::optional<Cycle> first =
            shoot.departure.curve ? shoot.departure.curve->cycleAt(shoot.departure.start)
                                  : std::nullopt;
        if (!first) {
            if (point.kind != Kind::CycleBranch)
                diagram_.note(tr("The cycles born at %1 could not be followed.",
                                 {formatNumber(point.value, 5)}));
            continue;
        }
        origin_ = shoot.point;
        doublings_ = shoot.doublings;
        wildest_ = doublings_ > 0 ? tracing.wild * std::max(1.0, std::abs(first->multiplier()))
                                  : std::numeric_limits<double>::infinity();
        Members members{memberAt(origin_), {shoot.departure.start.back(), *first}};
        if (follow(shoot.departure, members) != Progress::Dropped)
            keep(members);
    }
}

CycleTracer::Progress CycleTracer::follow(CycleCurve::Departure& way, Members& members) {
    CycleCurve& curve = *way.curve;
    Progress progress = Progress::GoesOn;
    const double longest = curve.pace.longest;
    const auto visit = [&](const Coordinates& from, const Coordinates& to) {
        const double gapBefore = members.back().cycle.halfGap;
        const double periodBefore = members.back().cycle.period;
        progress = step(curve, from, to, members);
        const Coordinates heading = directionFrom(from, to);
        const double gap = members.back().cycle.halfGap;
        // No step jumps through the point where a shrinking cycle ends.
        curve.pace.longest =
            std::min({longest, tracing.valueStep / std::abs(heading.back()),
                      tracing.periodStep * distance(from, to) /
                          std::abs(std::log(members.back().cycle.period / periodBefore)),
                      gap < gapBefore ? tracing.gapStep * gap / curve.speed(heading) : longest});
        return progress == Progress::GoesOn;
    };
    const SolutionCurve::Outcome outcome =
        curve.follow(way.start, way.direction, visit, search_.stop);
    if (outcome == SolutionCurve::Outcome::Stopped)
        return progress;
    if (outcome != SolutionCurve::Outcome::Stalled || !passesCorner(members))
        explainStall(members);
    return Progress::Ended;
}

/// Where a cycle grazes a switching manifold, its branch has a corner.
bool CycleTracer::passesCorner(Members& members) {
    const Member& last = members.back();
    if (!last.cycle.section || members.size() < 2 || --cornersLeft_ < 0)
        return false;
    const double side = last.unit > members[members.size() - 2].unit ? 1 : -1;
    const double unit = last.unit + side * tracing.pastACorner;
    CycleCurve::Departure beyond = shoot(problemAt(diagram_.sweep.range.fromUnit(unit)),
                                         *last.cycle.section, last.cycle.state);
    const Coordinates ahead = multiple(side, beyond.curve->along(beyond.start, 0));
    const std::optional<Coordinates> at = beyond.curve->correct(beyond.start, ahead);
    const std::optional<Cycle> cycle = at ? beyond.curve->cycleAt(*at) : std::nullopt;
    if (!cycle || unit <= 0 || unit >= 1 ||
        distance(signatureOf({unit, *cycle}), signatureOf(last)) > tracing.cornerGap)
        return false;
    members.push_back({unit, *cycle});
    beyond.direction = beyond.curve->tangent(*at, ahead);
    beyond.start = *at;
    follow(beyond, members);
    return true;
}

CycleTracer::Progress CycleTracer::step(CycleCurve& curve, const Coordinates& from, Coordinates to,
                                        Members& members) {
    const double edge = std::clamp(to.back(), 0.0, 1.0);
    const bool leaves = edge != to.back();
    if (leaves) {
        if (from.back() <= 0 || from.back() >= 1)
            return Progress::Ended;
        Coordinates guess = between(from, to, (edge - from.back()) / (to.back() - from.back()));
        guess.back() = edge;
        const std::optional<Coordinates> last = curve.correct(guess, curve.along(guess, 0));
        to = last ? *last : curve.locate(from, to, [edge](const Coordinates& at) {
            return at.back() - edge;
        });
    }
    std::optional<Cycle> next = curve.cycleAt(to);
    if (!next) {
        explainStall(members);
        return Progress::Ended;
    }
    addSpecialPoints(curve, from, to, *next, members);
    members.push_back({leaves ? edge : to.back(), std::move(*next)});
    return leaves ? Progress::Ended : examineEnd(members);
}

void CycleTracer::addSpecialPoints(CycleCurve& curve, const Coordinates& from,
                                   const Coordinates& to, const Cycle& next, Members& members) {
    const Cycle& last = members.back().cycle;
    std::vector<std::pair<double, Member>> special;
    for (Kind kind : {Kind::CycleFold, Kind::PeriodDoubling, Kind::Torus}) {
        const double before = testFunction(kind, last);
        const double after = testFunction(kind, next);
        if ((before >= 0) == (after >= 0) ||
            (kind == Kind::CycleFold && std::abs(before - after) < tracing.silentTest))
            continue;
        const Coordinates at = curve.locate(from, to, [&](const Coordinates& point) {
            const std::optional<Cycle> cycle = curve.cycleAt(point);
            return cycle ? testFunction(kind, *cycle) : 0;
        });
        const std::optional<Cycle> cycle = curve.cycleAt(at);
        if (!cycle)
            continue;
        const Coordinates heading = directionFrom(from, to);
        bool isUpright = false;
        if (kind == Kind::CycleFold) {
            const double slopeBefore = curve.tangent(from, heading).back();
            const double slopeAfter = curve.tangent(to, heading).back();
            isUpright = std::abs(slopeBefore) + std::abs(slopeAfter) < tracing.upright &&
                        last.isStable() != next.isStable();
            kind = slopeBefore * slopeAfter < 0 || isUpright ? kind : Kind::CycleBranch;
        }
        const Member member{at.back(), *cycle, true};
        const bool isOnAFamily =
            std::ranges::any_of(diagram_.points, [&](const Bifurcation& point) {
                return point.isDegenerate &&
                       std::abs(unitOf(point.value) - member.unit) < tracing.sameValue;
            });
        if (!(isAt(kind, *cycle) || isUpright) ||
            !isConfirmed(problemAt(valueOf(member)), *cycle, !isUpright))
            continue;
        special.emplace_back(distance(from, at), member);
        if (isOnAFamily)
            continue;
        const auto [point, isNew] = record(kind, member);
        if (isNew && kind == Kind::PeriodDoubling && doublings_ < mostDoublings_)
            offshoots_.push_back({curve.branchOff(at, -1), point, doublings_ + 1});
        if (isNew && kind == Kind::CycleBranch &&
            std::ranges::none_of(cycle->extent, [](const Range& range) {
                return std::abs(range.low) + std::abs(range.high) < tracing.absent;
            }))
            offshoots_.push_back({curve.branchOff(at, 1), point, doublings_});
    }
    std::ranges::stable_sort(special, {}, &std::pair<double, Member>::first);
    for (auto& entry : special)
        members.push_back(std::move(entry.second));
}

std::pair<int, bool> CycleTracer::record(Kind kind, const Member& member,
                                         Bifurcation::Cause cause) {
    const Coordinates signature = signatureOf(member);
    for (int k = 0; k < countOf(diagram_.points); ++k) {
        const Bifurcation& known = diagram_.points[k];
        if (known.kind != kind || known.cause != cause)
            continue;
        Coordinates other = signatureOf({unitOf(known.value), *known.cycle});
        other[1] = kind == Kind::CycleEnd ? signature[1] : other[1];
        if (std::abs(other[0] - signature[0]) < tracing.samePoint &&
            distance(signature, other) < tracing.onABranch)
            return {k, false};
    }
    Cycle cycle = member.cycle;
    cycle.addOrbit();
    diagram_.points.push_back({.kind = kind,
                               .value = valueOf(member),
                               .state = cycle.state,
                               .cause = cause,
                               .cycle = std::make_shared<const Cycle>(cycle)});
    return {countOf(diagram_.points) - 1, true};
}

void CycleTracer::keep(const Members& members) {
    traced_.push_back(transformed(members, [&](const Member& each) { return signatureOf(each); }));
    const auto isPlain = [](const Member& member) {
        return !member.isSpecial && member.cycle.stability != Cycle::Stability::Neutral;
    };
    for (int first = 0, last = 0; first + 1 < countOf(members) && !search_.stop.stop_requested();
         first = last) {
        std::vector<const Member*> plain;
        for (last = first + 1;; ++last) {
            if (isPlain(members[last]) && !plain.empty() &&
                plain[0]->cycle.isStable() != members[last].cycle.isStable()) {
                --last;
                break;
            }
            if (isPlain(members[last]))
                plain.push_back(&members[last]);
            if (members[last].isSpecial || last + 1 == countOf(members))
                break;
        }
        if (plain.empty() && isPlain(members[first]))
            plain.push_back(&members[first]);
        if (plain.empty())
            continue;
        const Member& middle = *plain[plain.size() / 2];
        if (!isConfirmed(problemAt(valueOf(middle)), middle.cycle, false)) {
            diagram_.note(tr("The cycles near %1 did not pass their check, and are left out.",
                             {formatNumber(valueOf(middle), 4)}));
            continue;
        }
        Envelope envelope{middle.cycle.isStable()};
        for (int k = first; k <= last; ++k) {
            const Member& member =
                members[members[first].unit <= members[last].unit ? k : first + last - k];
            envelope.add(valueOf(member), member.cycle);
        }
        const auto hasSize = [this](const Box& extent) {
            return sizeIn(search_.view, extent) > tolerance::samePoint;
        };
        if (std::ranges::any_of(envelope.extents, hasSize) || system_.model->dependsOnTime())
            diagram_.envelopes.push_back(std::move(envelope));
    }
}

} // namespace ecophase
