#include "core/analysis/attractors/Attractor.h"
#include "core/analysis/continuation/CycleTracer.h"
#include "core/analysis/equilibria/Units.h"
#include "core/base/Translation.h"
#include "core/model/Forcing.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

using Cause = Bifurcation::Cause;

// All are shares of the sweep, of the view, or of the cycle's size.

/// While the period grows by 15%, the parameter moves less than this at a connecting orbit.
constexpr double settledValue = 3e-8;
/// Enough where the method can go no further.
constexpr double nearlySettled = 1e-4;
/// How near such a cycle comes to its saddles.
constexpr double atTheSaddle = 0.012;
/// A cycle that shrinks below this is matched with the point that it shrinks to.
constexpr double shrunk = 6e-3;
/// Below this it has ended, matched or not.
constexpr double vanished = 1e-4;
/// A population whose peak is below this has died out.
constexpr double diedOut = 1e-4;

} // namespace

CycleTracer::Progress CycleTracer::examineEnd(Members& members) {
    constexpr double farOutside = 30;
    const Member& last = members.back();
    const double size = sizeIn(search_.view, last.cycle.extent);
    if (origin_ >= 0 && diagram_.points[origin_].kind == Bifurcation::Kind::Hopf &&
        last.cycle.halfGap > 0.1 && last.cycle.isOneOfAFamily() &&
        std::ranges::all_of(members, [&](const Member& member) {
            return std::abs(member.unit - last.unit) < tolerance::sameSolution;
        })) {
        diagram_.points[origin_].isDegenerate = true;
        diagram_.points[origin_].lyapunov = 0;
        return Progress::Dropped;
    }
    for (int i = 0; i < system_.dimension(); ++i) {
        const Range& view = search_.view[i];
        const Range& extent = last.cycle.extent[i];
        const double below = view.low == 0 ? tolerance::sameSolution : 0.5;
        if (system_.model->variables()[i].period == 0 &&
            (size > farOutside || view.toUnit(extent.high) < -below ||
             view.toUnit(extent.low) > 1.5))
            return Progress::Ended;
    }
    if (std::abs(last.cycle.multiplier()) > wildest_) {
        diagram_.note(tr("Doubled cycles are followed only while they are stable, or nearly so."));
        return Progress::Ended;
    }
    if (closes(members)) {
        members.back() = members.front();
        return Progress::Closed;
    }
    return joinsParent(members) || losesSpecies(members, diedOut) || meetsFold(members) ||
                   meetsSaddles(members, settledValue, atTheSaddle)
               ? Progress::Ended
               : Progress::GoesOn;
}

bool CycleTracer::closes(const Members& members) const {
    if (members.size() < 10)
        return false;
    const Coordinates start = signatureOf(members[0]);
    const std::vector<Coordinates> chord{signatureOf(members[members.size() - 2]),
                                         signatureOf(members.back())};
    const double length = distance(chord[0], chord[1]);
    return distanceToPath(start, chord) < 0.1 * length &&
           distance(start, signatureOf(members[members.size() / 2])) > 2 * length;
}

bool CycleTracer::joinsParent(Members& members) {
    const Member& last = members.back();
    const Member& before = members[members.size() - 2];
    const double gap = last.cycle.halfGap;
    if (gap > shrunk || gap >= before.cycle.halfGap)
        return false;
    // There the parameter goes with the square of the gap.
    const double end = last.unit + (last.unit - before.unit) * gap * gap /
                                       (before.cycle.halfGap * before.cycle.halfGap - gap * gap);
    for (int k = 0; k < countOf(diagram_.points); ++k) {
        if (diagram_.points[k].kind != Bifurcation::Kind::Hopf &&
            diagram_.points[k].kind != Bifurcation::Kind::PeriodDoubling)
            continue;
        Member parent = memberAt(k);
        if (std::abs(parent.unit - end) <
                0.3 * std::abs(parent.unit - last.unit) + tolerance::centralShift &&
            distance(signatureOf(parent), signatureOf(last)) < 0.05) {
            spentPoints_.insert(k);
            members.push_back(std::move(parent));
            return true;
        }
    }
    if (gap > vanished)
        return false;
    if (sizeIn(search_.view, last.cycle.extent) > shrunk) {
        Member parent{end, last.cycle};
        parent.cycle.period /= 2;
        parent.cycle.multipliers.clear();
        spentPoints_.insert(record(Bifurcation::Kind::PeriodDoubling, parent).first);
    }
    return true;
}

bool CycleTracer::losesSpecies(Members& members, double rare) {
    const Member& last = members.back();
    for (int i = 0; i < system_.dimension() && last.cycle.loop && members.size() > 1; ++i) {
        const Member& before = members[members.size() - 2];
        const double peak = last.cycle.extent[i].high;
        const double fall = before.cycle.extent[i].high - peak;
        // There the peak goes with the distance from the branch point.
        const double left = (last.unit - before.unit) * peak / fall;
        if (last.cycle.loop->forms[i] != Loop::Form::Logarithm ||
            peak > rare * search_.view[i].span() || fall <= 0 || std::abs(left) > 10 * rare)
            continue;
        Member end{last.unit + left, last.cycle, true};
        end.cycle.extent[i] = {0, 0};
        end.cycle.state[i] = 0;
        record(Bifurcation::Kind::CycleBranch, end);
        members.push_back(std::move(end));
        return true;
    }
    return false;
}

bool CycleTracer::meetsFold(const Members& members) {
    const Member& last = members.back();
    const auto earlier = std::find_if(members.rbegin(), members.rend(), [&](const Member& member) {
        return member.cycle.period < last.cycle.period / 1.5;
    });
    for (int k = 0; k < countOf(diagram_.points) && earlier != members.rend(); ++k) {
        const Bifurcation fold = diagram_.points[k];
        const double unit = diagram_.sweep.range.toUnit(fold.value);
        if (fold.kind != Bifurcation::Kind::Fold || std::abs(last.unit - unit) > nearlySettled / 4)
            continue;
        // Past the ghost of a fold, the period goes with the inverse root of the distance.
        const double ratio = (last.unit - unit) / (earlier->unit - unit) *
                             std::pow(last.cycle.period / earlier->cycle.period, 2);
        if (std::abs(ratio - 1) < 0.3 && distanceToPathIn(*system_.model, search_.view, fold.state,
                                                          last.cycle.points()) < 0.02) {
            Bifurcation& end =
                diagram_.points[record(Bifurcation::Kind::CycleEnd, {unit, last.cycle}, Cause::Snic)
                                    .first];
            end.state = end.saddle = fold.state;
            return true;
        }
    }
    return false;
}

bool CycleTracer::meetsSaddles(const Members& members, double spread, double reach) {
    const Member& last = members.back();
    const auto earlier = std::find_if(members.rbegin(), members.rend(), [&](const Member& member) {
        return member.cycle.period < last.cycle.period / 1.15 ||
               std::abs(member.unit - last.unit) > spread;
    });
    if (earlier == members.rend() || earlier->isSpecial ||
        std::abs(earlier->unit - last.unit) > spread || system_.model->dependsOnTime())
        return false;
    std::vector<State> saddles =
        saddlesOn(settingAt(valueOf(last)).system, last.cycle, search_.view, reach);
    if (saddles.empty())
        return false;
    // A saddle that is only passed by comes no closer as the period grows. Very near one, the
    // error of the mesh can have the same effect.
    const auto isPassedBy = [&](const State& saddle) {
        const double gap =
            distanceToPathIn(*system_.model, search_.view, saddle, last.cycle.points());
        return gap > atTheSaddle / 3 * sizeIn(search_.view, last.cycle.extent) &&
               gap > 0.8 * distanceToPathIn(*system_.model, search_.view, saddle,
                                            earlier->cycle.points());
    };
    if (!std::ranges::all_of(saddles, isPassedBy))
        std::erase_if(saddles, isPassedBy);
    Bifurcation& end =
        diagram_.points[record(Bifurcation::Kind::CycleEnd, last,
                               saddles.size() > 1 ? Cause::Heteroclinic : Cause::Homoclinic)
                            .first];
    end.state = end.saddle = saddles[0];
    return true;
}

void CycleTracer::explainStall(Members& members) {
    if (search_.stop.stop_requested() || meetsSaddles(members, nearlySettled, 0.03) ||
        losesSpecies(members, 30 * diedOut))
        return;
    const Member& last = members.back();
    for (int k = 0; k < countOf(diagram_.points) && last.cycle.halfGap < 4 * shrunk; ++k) {
        if (diagram_.points[k].kind == Bifurcation::Kind::Hopf &&
            distance(signatureOf(memberAt(k)), signatureOf(last)) < 4 * shrunk && k != origin_) {
            spentPoints_.insert(k);
            members.push_back(memberAt(k));
            return;
        }
    }
    record(Bifurcation::Kind::CycleEnd, last,
           last.cycle.section && !isSmooth(system_) && members.size() > 1 ? Cause::Border
                                                                          : Cause::Lost);
}

} // namespace ecophase
