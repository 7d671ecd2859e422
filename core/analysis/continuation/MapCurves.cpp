#include "core/analysis/continuation/ParameterMap.h"
#include "core/analysis/equilibria/Units.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/model/Plane.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// A point this close to a curve of cycles, whose steps are longer, lies on it.
constexpr double onCycleCurve = 4e-3;

Point unitOf(const ParameterMap& map, Point values) {
    return {map.sweeps[0].range.toUnit(values.x), map.sweeps[1].range.toUnit(values.y)};
}

double apart(const ParameterMap& map, Point a, Point b) {
    return distanceToSegment(unitOf(map, a), unitOf(map, b), unitOf(map, b));
}

bool isTraced(const ParameterMap& map, const Bifurcation& point, Point values) {
    return std::ranges::any_of(map.curves, [&](const BifurcationCurve& curve) {
        for (std::size_t k = 1;
             k < curve.path.size() && curve.kind == point.kind && curve.cause == point.cause; ++k)
            if (distanceToSegment(unitOf(map, values), unitOf(map, curve.path[k - 1]),
                                  unitOf(map, curve.path[k])) <
                (point.cycle ? onCycleCurve : tolerance::onTracedCurve))
                return true;
        return false;
    });
}

/// A curve of cycles stops a little short of the point where they shrink to nothing.
void joinEnds(const ParameterMap& map, BifurcationCurve& curve) {
    const auto partner = curve.kind == Bifurcation::Kind::CycleFold
                             ? MeetingPoint::Kind::Bautin
                             : MeetingPoint::Kind::BogdanovTakens;
    for (int end = 0; end < 2 && (curve.kind == Bifurcation::Kind::CycleFold ||
                                  curve.cause == Bifurcation::Cause::Homoclinic);
         ++end) {
        for (const MeetingPoint& point : map.points)
            if (point.kind == partner &&
                apart(map, point.values, curve.path.back()) <
                    std::min(0.03, apart(map, point.values, curve.path[curve.path.size() - 2])))
                curve.path.push_back(point.values);
        std::ranges::reverse(curve.path);
    }
}

void addCurve(const System& system, const CycleSearch& search, const Box& view,
              const Bifurcation& point, int along, ParameterMap& map) {
    const bool hasNoCurve = point.kind == Bifurcation::Kind::CycleEnd &&
                            point.cause != Bifurcation::Cause::Homoclinic &&
                            point.cause != Bifurcation::Cause::Heteroclinic;
    // On the way to chaos there is no end of them.
    constexpr int mostOfCycles = 8;
    if (point.cycle && std::ranges::count_if(map.curves, [](const BifurcationCurve& known) {
                           return known.kind >= Bifurcation::Kind::CycleFold;
                       }) >= mostOfCycles) {
        if (const std::string note = tr("Only the first curves of cycles are shown.");
            indexOf(map.notes, note) < 0)
            map.notes.push_back(note);
        return;
    }
    if (hasNoCurve || (point.cycle && point.cycle->multipliers.empty()) ||
        isTraced(map, point,
                 {system.parameters[map.sweeps[0].parameter],
                  system.parameters[map.sweeps[1].parameter]}))
        return;
    std::vector<MeetingPoint> met;
    BifurcationCurve curve{
        point.kind,
        point.cycle ? followCyclePoint(system, search, map.sweeps, point, along)
                    : followEquilibriumPoint(system, view, map.sweeps, point, met, search.stop),
        point.cause};
    for (const MeetingPoint& meeting : met)
        if (std::ranges::none_of(map.points, [&](const MeetingPoint& known) {
                return known.kind == meeting.kind &&
                       apart(map, known.values, meeting.values) < tolerance::smallestOscillation;
            }))
            map.points.push_back(meeting);
    const std::string failure =
        tr("A %1 curve could not be followed.",
           {isTranslating() ? titleOf(curve.kind, curve.cause) : std::string(curve.name())});
    if (curve.path.size() > 1) {
        joinEnds(map, curve);
        map.curves.push_back(std::move(curve));
    } else if (indexOf(map.notes, failure) < 0) {
        map.notes.push_back(failure);
    }
}

} // namespace

void addCurves(const System& system, const CycleSearch& search, const std::vector<MapCut>& cuts,
               int seedValues, ParameterMap& map, int threads) {
    const Box view = surroundings(system, linearBox(search.view), 0.25);
    const auto systemOn = [&](const MapCut& cut) {
        return system.with(map.sweeps[1 - cut.along].parameter,
                           map.sweeps[1 - cut.along].range.fromUnit(cut.at));
    };
    std::vector<Diagram> diagrams(cuts.size());
    const auto work = [&](int k) {
        Sweep sweep = map.sweeps[cuts[k].along];
        sweep.range = {sweep.range.fromUnit(cuts[k].stretch.low),
                       sweep.range.fromUnit(cuts[k].stretch.high), sweep.range.logarithmic};
        diagrams[k] = traceEquilibria(systemOn(cuts[k]), view, sweep, search.stop, 5);
        traceCycles(systemOn(cuts[k]), search, diagrams[k], {1, search.stop, {}},
                    {seedValues, 0, false});
    };
    forEachInParallel(countOf(cuts), threads, work, search.stop);
    // Equilibria go first, since the curves of cycles end at their points.
    for (const bool ofCycles : {false, true})
        for (std::size_t k = 0; k < cuts.size(); ++k)
            for (const Bifurcation& point : diagrams[k].points)
                if (ofCycles == (point.cycle != nullptr) && !search.stop.stop_requested() &&
                    map.curves.size() < 60)
                    addCurve(
                        systemOn(cuts[k]).with(map.sweeps[cuts[k].along].parameter, point.value),
                        search, view, point, cuts[k].along, map);
}

} // namespace ecophase
