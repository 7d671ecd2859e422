#include "core/analysis/continuation/Diagram.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

void addCycle(Sheet& sheet, const Track& track, Cycle::Stability stability) {
    const bool stable = stability == Cycle::Stability::Stable;
    const Pen pen{sheet.theme.ink(), sheet.theme.isPrint() ? 3.8 : 2.6,
                  stable                                    ? Dash::Solid
                  : stability != Cycle::Stability::Unstable ? Dash::DashDot
                  : sheet.hasModes()                        ? Dash::Dotted
                                                            : Dash::Dashed};
    // With modes, a wide line is drawn under a thin one in the modes' colours.
    const bool isCasing =
        sheet.hasModes() && !sheet.theme.isPrint() && !sheet.frame["cycles"].isStale;
    const Pen line{pen.color, isCasing ? 4.6 : pen.width, pen.dash};
    sheet.addTrack(track, pen.width, sheet.fadedIfStale("cycles", line));
    for (const Track::Arc& arc : track.arcs)
        if (isCasing)
            sheet.stroke(arc.paths, sheet.phasePen(arc.phase, 2));
    sheet.explain(stable                                      ? tr("stable cycle")
                  : stability == Cycle::Stability::Semistable ? tr("semistable cycle")
                  : stability == Cycle::Stability::Neutral    ? tr("cycle")
                                                              : tr("unstable cycle"),
                  pen);
}

void addCycleOfMap(Sheet& sheet, const Track& track, const Cycle& cycle) {
    const Color color = sheet.fadedIfStale("cycles", sheet.theme.ink());
    const Symbol symbol = cycle.isStable() ? Symbol::Diamond : Symbol::OpenDiamond;
    if (cycle.isStable())
        sheet.stroke(track.arcs[0].paths, {color, 1.8});
    sheet.mark(track.dots, symbol, color, cycle.isStable() ? 4.6 : 3.6);
    sheet.explain(cycle.isStable() ? tr("stable cycle of period %1", {formatNumber(cycle.period)})
                                   : tr("unstable cycles up to period 4"),
                  Shape::Kind::Symbols, {color}, symbol);
}

/// The homoclinic or heteroclinic orbit in which a cycle ends, while the parameter is near that.
void drawConnections(Sheet& sheet) {
    const auto* diagram = sheet.frame.result<Diagram>();
    if (diagram == nullptr || sheet.space || sheet.frame["diagram"].isStale ||
        sheet.resolved.plane.horizontal == timeAxis)
        return;
    const Range& range = diagram->sweep.range;
    const double now = range.toUnit(sheet.resolved.system.parameters[diagram->sweep.parameter]);
    for (const Bifurcation& point : diagram->points) {
        if (point.saddle.empty() || std::abs(range.toUnit(point.value) - now) > 0.01)
            continue;
        Path path;
        for (const State& state : point.cycle->points())
            path.push_back(
                {state[sheet.resolved.plane.horizontal], state[sheet.resolved.plane.vertical]});
        const Pen pen{sheet.theme.color(Hue::Green), 2.6};
        sheet.stroke(sheet.toUnit(Paths{path}), pen);
        sheet.explain(tr("connecting orbit at %1 = %2",
                         {prettyName(sheet.model.parameterNames()[diagram->sweep.parameter]),
                          prettyNumber(point.value, 5)}),
                      pen);
    }
}

void drawCycles(Sheet& sheet) {
    drawConnections(sheet);
    const auto* tracked = sheet.frame.result<TrackedCycles>();
    if (tracked == nullptr || (sheet.space && tracked->space != sheet.space))
        return;
    const std::vector<Track>& tracks = sheet.space ? tracked->spaceTracks : tracked->tracks;
    for (std::size_t k = 0; k < tracks.size(); ++k) {
        const Cycle& cycle = tracked->cycles.found[k];
        if (cycle.orbit->motion == Motion::Smooth)
            addCycle(sheet, tracks[k], cycle.stability);
        else if (cycle.isStable() || cycle.period <= 4)
            addCycleOfMap(sheet, tracks[k], cycle);
    }
}

} // namespace

extern const Layer cycles{.name = "cycles",
                          .title = translatable("Limit cycles"),
                          .key = 'C',
                          .needs = {.studies = {"cycles"}},
                          .passes = {{Depth::Orbits, drawCycles}},
                          .showsInSpace = true,
                          .isAnswer = true};

} // namespace ecophase::layers
