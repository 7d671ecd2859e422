#include "core/analysis/attractors/Attractor.h"
#include "core/analysis/continuation/CycleTracer.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/base/Translation.h"
#include "core/model/Forcing.h"
#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {
namespace {

/// How a branch of cycles ends, judged by the scaling laws of each bifurcation. See Kuznetsov
/// (2004), chapters 6 and 7. Sizes are shares of the sweep or of the view.
struct CycleEndSettings {
    // It is vertical, leaves the view, or closes.
    double vertical = 1e-7;    ///< the most that the parameter moves on a family of closed orbits
    double verticalSize = 0.1; ///< while they grow to this size
    double largest = 30;       ///< the size at which a cycle is given up
    double beyondView = 0.5;   ///< and the distance from the view
    double belowZero = 1e-7;   ///< in place of that, below a view that begins at 0
    std::size_t closingMembers = 10; ///< the fewest on a closed branch
    double closingGap = 0.1;         ///< how near it passes its start, in steps
    // It shrinks onto a Hopf point or onto the cycle that it doubled.
    double shrunk = 6e-3;       ///< the `halfGap` below which that point is sought
    double vanished = 1e-4;     ///< and below which the branch ends in any case
    double extrapolation = 0.3; ///< the relative error of the predicted end
    double valueNoise = 1e-6;   ///< and the absolute one
    double parentGap = 0.05;    ///< between the signatures
    // A population dies out.
    double diedOut = 1e-4;       ///< its peak
    double extinctionReach = 10; ///< the farthest predicted end, over that peak
    // A saddle-node appears on the cycle.
    double foldGrowth = 1.5;   ///< of the period, over which its law is tested
    double foldLaw = 0.3;      ///< the relative error allowed in that law
    double foldValue = 2.5e-5; ///< how near the fold the parameter is
    double foldGap = 0.02;     ///< and the cycle
    // It becomes a homoclinic or heteroclinic orbit. Gaps are shares of the cycle's size.
    double saddleGrowth = 1.15; ///< while the period grows by this factor
    double settledValue = 3e-8; ///< the parameter moves less than this
    double atTheSaddle = 0.012; ///< the gap to a saddle on the orbit
    double veryNear = 4e-3;     ///< a saddle with a larger gap is only passed by
    double approach = 0.8;      ///< unless the gap has shrunk to this share meanwhile
    // Looser bounds for a branch that has stalled.
    double stalledValue = 1e-4; ///< in place of `settledValue`
    double stalledGap = 0.03;   ///< of `atTheSaddle`
    double stalledPeak = 3e-3;  ///< of `diedOut`
    double stalledHopf = 0.024; ///< of `shrunk` and `parentGap`
};
constexpr CycleEndSettings cycleEnds;

using Cause = Bifurcation::Cause;
using Kind = Bifurcation::Kind;

/// The saddles that `cycle` passes within `reach`, as a share of its size; the nearest first.
std::vector<State> saddlesOn(const System& system, const Cycle& cycle, const Box& view,
                             double reach) {
    const Model& model = *system.model;
    const std::vector<State> points = cycle.points();
    Field field(system);
    const std::vector<double> speeds = transformed(
        points, [&](const State& point) { return maxNorm(overSpans(view, field.rates(point))); });
    ZeroFinder finder(system, view, 0);
    std::vector<State> saddles;
    std::optional<State> corner;
    const double radius = reach * sizeIn(view, cycle.extent);
    const int count = countOf(points);
    for (int k = 0; k < count; ++k) {
        const auto isNear = [&](const State& state) {
            return distanceIn(model, view, state, points[k]) < radius;
        };
        if (speeds[k] > speeds[(k + 1) % count] || speeds[k] > speeds[(k + count - 1) % count] ||
            std::ranges::any_of(saddles, isNear))
            continue;
        // Populations may all vanish where the field has no derivative, and orbits still pass by.
        if (const State origin(model.dimension()); isNear(origin) &&
                                                   field.rates(origin) == origin &&
                                                   !linearize(system, origin).isFinite()) {
            corner = origin;
            continue;
        }
        const std::optional<State> rest = finder.solve(points[k]);
        const Spectrum spectrum = rest && isNear(*rest)
                                      ? dynamicsOf(system).spectrum(linearize(system, *rest))
                                      : Spectrum{};
        // Of the infinitely many characteristic roots, some always decay.
        if (!spectrum.roots.empty() && spectrum.roots.front().real() > 0 &&
            (spectrum.roots.back().real() < 0 ||
             spectrum.kind == Spectrum::Kind::CharacteristicRoots))
            saddles.push_back(*rest);
    }
    std::ranges::stable_sort(saddles, {}, [&](const State& saddle) {
        return distanceToPathIn(model, view, saddle, points);
    });
    if (corner)
        saddles.push_back(*corner);
    return saddles;
}

} // namespace

/// Whether the cycles from a Hopf point are a family of closed orbits at one value.
bool CycleTracer::isVertical(const Members& members) const {
    const Member& last = members.back();
    return origin_ >= 0 && diagram_.points[origin_].kind == Kind::Hopf &&
           last.cycle.halfGap > cycleEnds.verticalSize && last.cycle.isOneOfAFamily() &&
           std::ranges::all_of(members, [&](const Member& member) {
               return std::abs(member.unit - last.unit) < cycleEnds.vertical;
           });
}

bool CycleTracer::isOutOfSight(const Cycle& cycle) const {
    for (int i = 0; i < system_.dimension(); ++i) {
        const Range& view = search_.view[i];
        const double below = view.low == 0 ? cycleEnds.belowZero : cycleEnds.beyondView;
        if (system_.model->variables()[i].period == 0 &&
            (sizeIn(search_.view, cycle.extent) > cycleEnds.largest ||
             view.toUnit(cycle.extent[i].high) < -below ||
             view.toUnit(cycle.extent[i].low) > 1 + cycleEnds.beyondView))
            return true;
    }
    return false;
}

CycleTracer::Progress CycleTracer::examineEnd(Members& members) {
    if (isVertical(members)) {
        diagram_.points[origin_].isDegenerate = true;
        diagram_.points[origin_].lyapunov = 0;
        return Progress::Dropped;
    }
    if (isOutOfSight(members.back().cycle))
        return Progress::Ended;
    if (std::abs(members.back().cycle.multiplier()) > wildest_) {
        diagram_.note(tr("Doubled cycles are followed only while they are stable, or nearly so."));
        return Progress::Ended;
    }
    if (closes(members)) {
        members.back() = members.front();
        return Progress::Closed;
    }
    return joinsParent(members) || losesSpecies(members, cycleEnds.diedOut) || meetsFold(members) ||
                   meetsSaddles(members, cycleEnds.settledValue, cycleEnds.atTheSaddle)
               ? Progress::Ended
               : Progress::GoesOn;
}

bool CycleTracer::closes(const Members& members) const {
    if (members.size() < cycleEnds.closingMembers)
        return false;
    const Coordinates start = signatureOf(members[0]);
    const std::vector<Coordinates> chord{signatureOf(members[members.size() - 2]),
                                         signatureOf(members.back())};
    const double length = distance(chord[0], chord[1]);
    return distanceToPath(start, chord) < cycleEnds.closingGap * length &&
           distance(start, signatureOf(members[members.size() / 2])) > 2 * length;
}

bool CycleTracer::joinsParent(Members& members) {
    const Member& last = members.back();
    const Member& before = members[members.size() - 2];
    const double gap = last.cycle.halfGap;
    if (gap > cycleEnds.shrunk || gap >= before.cycle.halfGap)
        return false;
    // Near a Hopf point or a doubling, the parameter is linear in the square of the gap.
    const double end = last.unit + (last.unit - before.unit) * gap * gap /
                                       (before.cycle.halfGap * before.cycle.halfGap - gap * gap);
    for (int k = 0; k < countOf(diagram_.points); ++k) {
        if (diagram_.points[k].kind != Kind::Hopf &&
            diagram_.points[k].kind != Kind::PeriodDoubling)
            continue;
        Member parent = memberAt(k);
        if (std::abs(parent.unit - end) <
                cycleEnds.extrapolation * std::abs(parent.unit - last.unit) +
                    cycleEnds.valueNoise &&
            distance(signatureOf(parent), signatureOf(last)) < cycleEnds.parentGap) {
            spentPoints_.insert(k);
            members.push_back(std::move(parent));
            return true;
        }
    }
    if (gap > cycleEnds.vanished)
        return false;
    if (sizeIn(search_.view, last.cycle.extent) > cycleEnds.shrunk) {
        Member parent{end, last.cycle};
        parent.cycle.period /= 2;
        parent.cycle.multipliers.clear();
        spentPoints_.insert(record(Kind::PeriodDoubling, parent).first);
    }
    return true;
}

bool CycleTracer::losesSpecies(Members& members, double rare) {
    const Member& last = members.back();
    for (int i = 0; i < system_.dimension() && last.cycle.loop && members.size() > 1; ++i) {
        const Member& before = members[members.size() - 2];
        const double peak = last.cycle.extent[i].high;
        const double fall = before.cycle.extent[i].high - peak;
        // Near the branch point, the peak is linear in the parameter.
        const double left = (last.unit - before.unit) * peak / fall;
        if (!last.cycle.loop->isLogarithm(i) || peak > rare * search_.view[i].span() || fall <= 0 ||
            std::abs(left) > cycleEnds.extinctionReach * rare)
            continue;
        Member end{last.unit + left, last.cycle, true};
        end.cycle.extent[i] = {0, 0};
        end.cycle.state[i] = 0;
        record(Kind::CycleBranch, end);
        members.push_back(std::move(end));
        return true;
    }
    return false;
}

bool CycleTracer::meetsFold(const Members& members) {
    const Member& last = members.back();
    const auto earlier = std::find_if(members.rbegin(), members.rend(), [&](const Member& member) {
        return member.cycle.period < last.cycle.period / cycleEnds.foldGrowth;
    });
    for (int k = 0; k < countOf(diagram_.points) && earlier != members.rend(); ++k) {
        const Bifurcation fold = diagram_.points[k];
        const double unit = unitOf(fold.value);
        if (fold.kind != Kind::Fold || std::abs(last.unit - unit) > cycleEnds.foldValue)
            continue;
        // Near a saddle-node on the cycle, the period is proportional to 1/√distance.
        const double ratio = (last.unit - unit) / (earlier->unit - unit) *
                             std::pow(last.cycle.period / earlier->cycle.period, 2);
        if (std::abs(ratio - 1) < cycleEnds.foldLaw &&
            distanceToPathIn(*system_.model, search_.view, fold.state, last.cycle.points()) <
                cycleEnds.foldGap) {
            const int end = record(Kind::CycleEnd, {unit, last.cycle}, Cause::Snic).first;
            diagram_.points[end].state = diagram_.points[end].saddle = fold.state;
            return true;
        }
    }
    return false;
}

bool CycleTracer::meetsSaddles(const Members& members, double spread, double reach) {
    const Member& last = members.back();
    const auto earlier = std::find_if(members.rbegin(), members.rend(), [&](const Member& member) {
        return member.cycle.period < last.cycle.period / cycleEnds.saddleGrowth ||
               std::abs(member.unit - last.unit) > spread;
    });
    if (earlier == members.rend() || earlier->isSpecial ||
        std::abs(earlier->unit - last.unit) > spread || system_.model->dependsOnTime())
        return false;
    std::vector<State> saddles =
        saddlesOn(problemAt(valueOf(last)).system, last.cycle, search_.view, reach);
    if (saddles.empty())
        return false;
    // A saddle that is only passed by comes no closer as the period grows. Very near one, the
    // error of the mesh can have the same effect.
    const auto isPassedBy = [&](const State& saddle) {
        const auto gapOf = [&](const Cycle& cycle) {
            return distanceToPathIn(*system_.model, search_.view, saddle, cycle.points());
        };
        const double gap = gapOf(last.cycle);
        return gap > cycleEnds.veryNear * sizeIn(search_.view, last.cycle.extent) &&
               gap > cycleEnds.approach * gapOf(earlier->cycle);
    };
    if (!std::ranges::all_of(saddles, isPassedBy))
        std::erase_if(saddles, isPassedBy);
    const Cause cause = saddles.size() > 1 ? Cause::Heteroclinic : Cause::Homoclinic;
    Bifurcation& end = diagram_.points[record(Kind::CycleEnd, last, cause).first];
    end.state = end.saddle = saddles[0];
    return true;
}

void CycleTracer::explainStall(Members& members) {
    if (search_.stop.stop_requested() ||
        meetsSaddles(members, cycleEnds.stalledValue, cycleEnds.stalledGap) ||
        losesSpecies(members, cycleEnds.stalledPeak))
        return;
    const Member& last = members.back();
    for (int k = 0; k < countOf(diagram_.points) && last.cycle.halfGap < cycleEnds.stalledHopf;
         ++k) {
        if (diagram_.points[k].kind == Kind::Hopf &&
            distance(signatureOf(memberAt(k)), signatureOf(last)) < cycleEnds.stalledHopf &&
            k != origin_) {
            spentPoints_.insert(k);
            members.push_back(memberAt(k));
            return;
        }
    }
    record(Kind::CycleEnd, last,
           last.cycle.section && !isSmooth(system_) && members.size() > 1 ? Cause::Border
                                                                          : Cause::Lost);
}

} // namespace ecophase
