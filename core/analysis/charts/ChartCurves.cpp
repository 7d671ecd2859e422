#include "core/analysis/charts/ParameterChart.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/kinds/FlowAnalyses.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// Each bifurcation that a one-parameter diagram finds is continued in both parameters, as in
/// Kuznetsov, Elements of Applied Bifurcation Theory, chapter 10. Distances are shares of the
/// chart.
struct ChartCurveSettings {
    double viewMargin = 0.25;   ///< round the view, in which equilibria are followed
    int equilibriumSeeds = 5;   ///< values along a cut
    double onCycleCurve = 4e-3; ///< a point this close to a curve of cycles lies on it
    double sameMeeting = 1e-5;  ///< two points of codimension 2 this close are one
    double joinGap = 0.03;      ///< the most by which a curve is extended to such a point
    std::size_t mostCurves = 60;
    int mostOfCycles = 8; ///< since a period-doubling cascade has no end of them
};
constexpr ChartCurveSettings chartCurves;

Point unitOf(const ParameterChart& chart, Point values) {
    return {chart.sweeps[0].range.toUnit(values.x), chart.sweeps[1].range.toUnit(values.y)};
}

double apart(const ParameterChart& chart, Point a, Point b) {
    return distanceToSegment(unitOf(chart, a), unitOf(chart, b), unitOf(chart, b));
}

bool isTraced(const ParameterChart& chart, const Bifurcation& point, Point values) {
    return std::ranges::any_of(chart.curves, [&](const BifurcationCurve& curve) {
        for (std::size_t k = 1;
             k < curve.path.size() && curve.kind == point.kind && curve.cause == point.cause; ++k)
            if (distanceToSegment(unitOf(chart, values), unitOf(chart, curve.path[k - 1]),
                                  unitOf(chart, curve.path[k])) <
                (point.cycle ? chartCurves.onCycleCurve : tolerance::onTracedCurve))
                return true;
        return false;
    });
}

/// A curve of cycles stops a little short of the point where they shrink to nothing.
void joinEnds(const ParameterChart& chart, BifurcationCurve& curve) {
    const auto partner = curve.kind == Bifurcation::Kind::CycleFold
                             ? MeetingPoint::Kind::Bautin
                             : MeetingPoint::Kind::BogdanovTakens;
    for (int end = 0; end < 2 && (curve.kind == Bifurcation::Kind::CycleFold ||
                                  curve.cause == Bifurcation::Cause::Homoclinic);
         ++end) {
        for (const MeetingPoint& point : chart.points)
            if (point.kind == partner &&
                apart(chart, point.values, curve.path.back()) <
                    std::min(chartCurves.joinGap,
                             apart(chart, point.values, curve.path[curve.path.size() - 2])))
                curve.path.push_back(point.values);
        std::ranges::reverse(curve.path);
    }
}

void addCurve(const System& system, const CycleSearch& search, const Box& view,
              const Bifurcation& point, int along, ParameterChart& chart) {
    const bool hasNoCurve = point.kind == Bifurcation::Kind::CycleEnd &&
                            point.cause != Bifurcation::Cause::Homoclinic &&
                            point.cause != Bifurcation::Cause::Heteroclinic;
    if (point.cycle && std::ranges::count_if(chart.curves, [](const BifurcationCurve& known) {
                           return known.kind >= Bifurcation::Kind::CycleFold;
                       }) >= chartCurves.mostOfCycles) {
        if (const std::string note = tr("Only the first curves of cycles are shown.");
            indexOf(chart.notes, note) < 0)
            chart.notes.push_back(note);
        return;
    }
    if (hasNoCurve || (point.cycle && point.cycle->multipliers.empty()) ||
        isTraced(chart, point,
                 {system.parameters[chart.sweeps[0].parameter],
                  system.parameters[chart.sweeps[1].parameter]}))
        return;
    std::vector<MeetingPoint> met;
    BifurcationCurve curve{
        point.kind,
        point.cycle ? followCyclePoint(system, search, chart.sweeps, point, along)
                    : followEquilibriumPoint(system, view, chart.sweeps, point, met, search.stop),
        point.cause};
    for (const MeetingPoint& meeting : met)
        if (std::ranges::none_of(chart.points, [&](const MeetingPoint& known) {
                return known.kind == meeting.kind &&
                       apart(chart, known.values, meeting.values) < chartCurves.sameMeeting;
            }))
            chart.points.push_back(meeting);
    const std::string failure =
        tr("A %1 curve could not be followed.",
           {isTranslating() ? titleOf(curve.kind, curve.cause) : std::string(curve.name())});
    if (curve.path.size() > 1) {
        joinEnds(chart, curve);
        chart.curves.push_back(std::move(curve));
    } else if (indexOf(chart.notes, failure) < 0) {
        chart.notes.push_back(failure);
    }
}

} // namespace

void addCurves(const System& system, const CycleSearch& search, const std::vector<ChartCut>& cuts,
               int seedValues, ParameterChart& chart, int threads) {
    const Box view = surroundings(system, linearBox(search.view), chartCurves.viewMargin);
    const auto systemOn = [&](const ChartCut& cut) {
        return system.at(chart.sweeps[1 - cut.along], cut.at);
    };
    std::vector<Diagram> diagrams(cuts.size());
    const auto work = [&](int k) {
        Sweep sweep = chart.sweeps[cuts[k].along];
        sweep.range = {sweep.range.fromUnit(cuts[k].span.low),
                       sweep.range.fromUnit(cuts[k].span.high), sweep.range.logarithmic};
        diagrams[k] = traceEquilibria(systemOn(cuts[k]), view, sweep, search.stop,
                                      chartCurves.equilibriumSeeds);
        traceCycles(systemOn(cuts[k]), search, diagrams[k], {1, search.stop, {}},
                    {seedValues, 0, false});
    };
    forEachInParallel(countOf(cuts), threads, work, search.stop);
    // Equilibria go first, since the curves of cycles end at their points.
    for (const bool ofCycles : {false, true})
        for (std::size_t k = 0; k < cuts.size(); ++k)
            for (const Bifurcation& point : diagrams[k].points)
                if (ofCycles == (point.cycle != nullptr) && !search.stop.stop_requested() &&
                    chart.curves.size() < chartCurves.mostCurves)
                    addCurve(
                        systemOn(cuts[k]).with(chart.sweeps[cuts[k].along].parameter, point.value),
                        search, view, point, cuts[k].along, chart);
}

} // namespace ecophase
