#include "core/analysis/continuation/CycleTracer.h"

#include "core/analysis/periodic/Verification.h"
#include "core/base/Translation.h"
#include "core/model/Forcing.h"
#include "core/numerics/Scale.h"
#include "core/orbit/dynamics/Dynamics.h"

#include <numbers>

namespace ecophase {
namespace {

using Kind = Bifurcation::Kind;

/// A signature this close to the chords of a branch lies on it.
constexpr double onABranch = 8e-3;
/// Special points this close, as a share of the sweep, are one.
constexpr double sameValue = 2e-6;
/// The parameter stands still along a branch with a slope below this, as in a canard explosion.
constexpr double upright = 1e-5;
/// A test that stays this small is noise on a family of closed orbits.
constexpr double silentTest = 1e-7;
/// Chaos holds countless cycles. Those in a window narrower than this share of the sweep are not
/// doubled, and a doubled one is left where its multiplier has grown `wild` times.
constexpr double narrowWindow = 2e-3;
constexpr double wild = 5;
/// How far past a corner of a branch it is sought again, as a share of the sweep.
constexpr double pastACorner = 2e-4;

} // namespace

CycleTracer::CycleTracer(const System& system, const CycleSearch& search, Diagram& diagram,
                         int doublings)
    : system_(system), search_(search), diagram_(diagram), mostDoublings_(doublings) {
    search_.view = linearBox(search.view);
}

CycleSetting CycleTracer::settingAt(double value) const {
    return {system_.with(diagram_.sweep.parameter, value),
            search_.view,
            {diagram_.sweep},
            search_.duration,
            search_.stop,
            {},
            branchTolerance};
}

CycleTracer::Member CycleTracer::memberAt(int point) const {
    const Bifurcation& at = diagram_.points[point];
    Member member{diagram_.sweep.range.toUnit(at.value),
                  at.cycle ? *at.cycle : Cycle{.state = at.state}, true};
    if (at.kind == Kind::Hopf) {
        member.cycle.period = 2 * std::numbers::pi / at.omega;
        include(member.cycle.extent, at.state);
    }
    member.cycle.period *= at.kind == Kind::PeriodDoubling ? 2 : 1;
    return member;
}

Coordinates CycleTracer::signatureOf(const Member& member) const {
    Coordinates signature{member.unit, 0.2 * std::log(member.cycle.period)};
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
                onABranch + 0.15 * distance(path[k - 1], path[k]))
                return true;
    return false;
}

void CycleTracer::leaveHopf(int point) {
    const Bifurcation& hopf = diagram_.points[point];
    if (spentPoints_.contains(point))
        return;
    offshoots_.push_back({leaveHopfPoint(settingAt(hopf.value), hopf.state, hopf.omega), point, 0});
    traceOffshoots();
}

void CycleTracer::traceThrough(double value, const Cycle& seed) {
    const double unit = diagram_.sweep.range.toUnit(value);
    if (isTraced({unit, seed}) || branchesLeft_ <= 0)
        return;
    const CycleSetting setting = settingAt(value);
    const std::optional<Cycle> cycle =
        seed.multipliers.empty() && system_.dimension() == 2 &&
                supports(system_, Feature::PoincareMap)
            ? finishSketch(setting.system, seed, search_, branchTolerance)
            : seed;
    if (!cycle || cycle->isOneOfAFamily() ||
        cycle->halfGap < tolerance::onTracedCurve * sizeIn(search_.view, cycle->extent))
        return;
    Members members{{unit, *cycle}};
    --branchesLeft_;
    origin_ = -1;
    doublings_ = 0;
    const bool isAmidChaos =
        std::ranges::count(diagram_.points, Kind::PeriodDoubling, &Bifurcation::kind) > 2;
    if (isAmidChaos && !cycle->isStable())
        return;
    wildest_ = isAmidChaos ? wild : std::numeric_limits<double>::infinity();
    for (const double side : {-1.0, 1.0}) {
        CycleCurve::Departure way = curveThrough(setting, *cycle);
        if (!way.curve) {
            // What was only simulated stands as one cycle, joined to its like at the value before.
            addSimulated(value, *cycle);
            return;
        }
        way.direction =
            way.curve->tangent(way.start, movedAlong(Coordinates(way.start.size()), side,
                                                     way.curve->along(way.start, 0)));
        way.curve->adapt(way.start, way.direction);
        std::ranges::reverse(members);
        if (follow(way, members) == Progress::Closed)
            break;
    }
    keep(members);
    traceOffshoots();
}

void CycleTracer::addSimulated(double value, const Cycle& cycle) {
    const Range& range = diagram_.sweep.range;
    auto envelope = std::ranges::find_if(diagram_.envelopes, [&](const Envelope& known) {
        const double ahead = range.toUnit(value) - range.toUnit(known.values.back());
        return ahead > 0 && ahead < 0.05 && std::abs(known.periods.back() / cycle.period - 1) < 0.3;
    });
    if (envelope == diagram_.envelopes.end())
        envelope = diagram_.envelopes.insert(envelope, {true, {}, {}, {}});
    envelope->values.push_back(value);
    envelope->extents.push_back(cycle.extent);
    envelope->periods.push_back(cycle.period);
    ++branchesLeft_;
}

bool CycleTracer::isInANarrowWindow(int point) const {
    const Range& range = diagram_.sweep.range;
    const double value = diagram_.points[point].value;
    return std::ranges::any_of(diagram_.envelopes, [&](const Envelope& envelope) {
        return (envelope.values.front() == value || envelope.values.back() == value) &&
               range.toUnit(envelope.values.back()) - range.toUnit(envelope.values.front()) <
                   narrowWindow &&
               envelope.values.front() > range.low && envelope.values.back() < range.high;
    });
}

void CycleTracer::traceOffshoots() {
    while (!offshoots_.empty() && !search_.stop.stop_requested()) {
        Offshoot shoot = std::move(offshoots_.front());
        offshoots_.pop_front();
        if (!spentPoints_.insert(shoot.point).second)
            continue;
        if (diagram_.points[shoot.point].kind == Kind::PeriodDoubling &&
            isInANarrowWindow(shoot.point))
            continue;
        if (--branchesLeft_ < 0) {
            diagram_.note(tr("There are more than 40 branches of cycles; the rest are left out."));
            continue;
        }
        const std::optional<Cycle> first =
            shoot.departure.curve ? shoot.departure.curve->cycleAt(shoot.departure.start)
                                  : std::nullopt;
        if (!first) {
            if (diagram_.points[shoot.point].kind != Kind::CycleBranch)
                diagram_.note(tr("The cycles born at %1 could not be followed.",
                                 {formatNumber(diagram_.points[shoot.point].value, 5)}));
            continue;
        }
        origin_ = shoot.point;
        doublings_ = shoot.doublings;
        wildest_ = doublings_ > 0 ? wild * std::max(1.0, std::abs(first->multiplier()))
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
        const Coordinates heading = normalized(movedAlong(to, -1, from));
        const double gap = members.back().cycle.halfGap;
        // No step jumps through the point where a shrinking cycle ends.
        curve.pace.longest =
            std::min({longest, 0.025 / std::abs(heading.back()),
                      0.1 * distance(from, to) /
                          std::abs(std::log(members.back().cycle.period / periodBefore)),
                      gap < gapBefore ? 0.3 * gap / curve.speed(to, heading) : longest});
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

/// Where a cycle touches a switch, its branch has a corner.
bool CycleTracer::passesCorner(Members& members) {
    const Member& last = members.back();
    if (!last.cycle.section || members.size() < 2 || --cornersLeft_ < 0)
        return false;
    const double side = last.unit > members[members.size() - 2].unit ? 1 : -1;
    const double unit = last.unit + side * pastACorner;
    CycleCurve::Departure beyond = shoot(settingAt(diagram_.sweep.range.fromUnit(unit)),
                                         *last.cycle.section, last.cycle.state);
    const Coordinates ahead =
        movedAlong(Coordinates(beyond.start.size()), side, beyond.curve->along(beyond.start, 0));
    const std::optional<Coordinates> at = beyond.curve->correct(beyond.start, ahead);
    const std::optional<Cycle> cycle = at ? beyond.curve->cycleAt(*at) : std::nullopt;
    if (!cycle || unit <= 0 || unit >= 1 ||
        distance(signatureOf({unit, *cycle}), signatureOf(last)) > 0.02)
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
        const double before = testOf(kind, last);
        const double after = testOf(kind, next);
        if ((before >= 0) == (after >= 0) ||
            (kind == Kind::CycleFold && std::abs(before - after) < silentTest))
            continue;
        const Coordinates at = curve.locate(from, to, [&](const Coordinates& point) {
            const std::optional<Cycle> cycle = curve.cycleAt(point);
            return cycle ? testOf(kind, *cycle) : 0;
        });
        const std::optional<Cycle> cycle = curve.cycleAt(at);
        if (!cycle)
            continue;
        const Coordinates heading = normalized(movedAlong(to, -1, from));
        bool isUpright = false;
        if (kind == Kind::CycleFold) {
            const double slopeBefore = curve.tangent(from, heading).back();
            const double slopeAfter = curve.tangent(to, heading).back();
            isUpright = std::abs(slopeBefore) + std::abs(slopeAfter) < upright &&
                        last.isStable() != next.isStable();
            kind = slopeBefore * slopeAfter < 0 || isUpright ? kind : Kind::CycleBranch;
        }
        const Member member{at.back(), *cycle, true};
        const bool isOnAFamily =
            std::ranges::any_of(diagram_.points, [&](const Bifurcation& point) {
                return point.isDegenerate &&
                       std::abs(diagram_.sweep.range.toUnit(point.value) - member.unit) < sameValue;
            });
        if (!(isAt(kind, *cycle) || isUpright) ||
            !isConfirmed(settingAt(valueOf(member)), *cycle, !isUpright))
            continue;
        special.emplace_back(distance(from, at), member);
        if (isOnAFamily)
            continue;
        const auto [point, isNew] = record(kind, member);
        if (isNew && kind == Kind::PeriodDoubling && doublings_ < mostDoublings_)
            offshoots_.push_back({curve.branchOff(at, -1), point, doublings_ + 1});
        if (isNew && kind == Kind::CycleBranch &&
            std::ranges::none_of(cycle->extent, [](const Range& range) {
                return std::abs(range.low) + std::abs(range.high) < tolerance::sameSolution;
            }))
            offshoots_.push_back({curve.branchOff(at, 1), point, doublings_});
    }
    std::ranges::stable_sort(special, {}, &std::pair<double, Member>::first);
    for (auto& entry : special)
        members.push_back(std::move(entry.second));
}

std::pair<int, bool> CycleTracer::record(Kind kind, const Member& member,
                                         Bifurcation::Cause cause) {
    Cycle cycle = member.cycle;
    const Coordinates signature = signatureOf(member);
    for (int k = 0; k < countOf(diagram_.points); ++k) {
        const Bifurcation& known = diagram_.points[k];
        if (known.kind != kind || known.cause != cause)
            continue;
        Coordinates other = signatureOf({diagram_.sweep.range.toUnit(known.value), *known.cycle});
        other[1] = kind == Kind::CycleEnd ? signature[1] : other[1];
        if (std::abs(other[0] - signature[0]) < 10 * sameValue &&
            distance(signature, other) < onABranch)
            return {k, false};
    }
    cycle.addOrbit();
    diagram_.points.push_back({.kind = kind,
                               .value = valueOf(member),
                               .state = cycle.state,
                               .cause = cause,
                               .cycle = std::make_shared<const Cycle>(cycle)});
    return {countOf(diagram_.points) - 1, true};
}

void CycleTracer::keep(const Members& members) {
    std::vector<Coordinates>& path = traced_.emplace_back();
    for (const Member& member : members)
        path.push_back(signatureOf(member));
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
        if (!isConfirmed(settingAt(valueOf(middle)), middle.cycle, false)) {
            diagram_.note(tr("The cycles near %1 did not pass their check, and are left out.",
                             {formatNumber(valueOf(middle), 4)}));
            continue;
        }
        Envelope envelope{middle.cycle.isStable(), {}, {}, {}};
        for (int k = first; k <= last; ++k) {
            const Member& member =
                members[members[first].unit <= members[last].unit ? k : first + last - k];
            envelope.values.push_back(valueOf(member));
            envelope.extents.push_back(member.cycle.extent);
            envelope.periods.push_back(member.cycle.period);
        }
        if (std::ranges::any_of(envelope.extents,
                                [this](const Box& extent) {
                                    return sizeIn(search_.view, extent) > tolerance::samePoint;
                                }) ||
            system_.model->dependsOnTime())
            diagram_.envelopes.push_back(std::move(envelope));
    }
}

} // namespace ecophase
