#include "core/orbit/Itinerary.h"
#include "ui/plots/Plot.h"
#include "ui/plots/TimeMarks.h"
#include <algorithm>

namespace ecophase::plots {
namespace {

/// The strip along the top, which shows the mode or region that the orbit is in.
void addStrip(Sheet& sheet, const TimeSeries& series) {
    constexpr double bottom = TimeSeries::stripBottom;
    const bool hasModes = sheet.hasModes();
    const bool isColoured = hasModes && !sheet.theme.isPrint();
    const std::vector<std::string>& names =
        hasModes ? sheet.model.modeNames() : sheet.model.regionNames();
    std::vector<Paths> bands(names.size());
    Paths slides;
    for (const TimeSeries::Band& band : series.strip) {
        const int index = hasModes ? band.phase.mode : band.phase.region;
        const double from = series.time.toUnit(band.time.low);
        const double to = series.time.toUnit(band.time.high);
        const bool isSliding = band.phase.sliding;
        if (!isSliding && (index < 0 || index >= countOf(names)))
            continue;
        (isSliding ? slides : bands[index])
            .push_back({{from, bottom}, {to, bottom}, {to, 1}, {from, 1}});
        if (to - from > 0.01)
            sheet.labels.push_back(
                {.at = {(from + to) / 2, (1 + bottom) / 2},
                 .text = isSliding ? tr("sliding") : prettyLetters(sheet.model, names[index]),
                 .color = isColoured && !isSliding ? sheet.theme.paper() : sheet.theme.ink(),
                 .size = 0.85,
                 .isCentred = true,
                 .room = to - from});
    }
    for (int index = 0; index < countOf(names); ++index)
        sheet.fill(share(std::move(bands[index])), isColoured ? sheet.theme.modePen(index, 1).color
                                                              : sheet.theme.areaFill(index, 2));
    sheet.fill(share(std::move(slides)), sheet.theme.tint(sheet.theme.color(Hue::Purple), 0.5));
}

/// The axis runs from 0 to 1, and each lane has ticks of its own.
void addLanes(Sheet& sheet, const TimeSeries& series) {
    sheet.y.range = {0, 1};
    for (int k = 0; k < countOf(series.lanes); ++k) {
        const auto& [values, part] = series.lanes[k];
        if (k % 2 == 0)
            sheet.fill(share({{{0, part.low}, {1, part.low}, {1, part.high}, {0, part.high}}}),
                       sheet.theme.grey(0.045));
        std::vector<double> ticks = ticksIn(values, 3);
        // A lane is too low for more.
        if (ticks.size() > 2)
            ticks = {ticks.front(), ticks.back()};
        for (const double tick : ticks)
            sheet.y.ticks.push_back({series.heightOf(k, tick), tickAt(tick).text});
    }
}

int ownerOf(const std::vector<StartOrbitsPointer>& starts, const OrbitPointer& orbit) {
    for (int k = 0; k < countOf(starts); ++k)
        for (const StartOrbits::Leg& leg : starts[k]->legs)
            if (leg.inPlane->orbit == orbit)
                return k;
    return -1;
}

/// Frozen runs and orbits with a colour of their own look as they do in the plane. The dashes then
/// tell the expressions apart.
void addCurves(Sheet& sheet, const TimeSeries& series) {
    const std::vector<Start> starts = startsOf(sheet.resolved.system.model, sheet.scene);
    const bool isAlone = sheet.scene.seriesApart || sheet.resolved.series.size() == 1;
    const bool isByOrbit =
        sheet.scene.seriesOfAll && std::ranges::any_of(starts, [&](const Start& each) {
            return sheet.styledPen(each.style, 2).has_value();
        });
    std::vector<std::pair<std::string, Pen>> runs;
    for (const TimeSeries::Curve& curve : series.curves) {
        Pen pen = seriesPen(sheet, curve.expression);
        const int start = ownerOf(sheet.portrait.starts, curve.orbit);
        if (start >= 0 && !isAlone)
            sheet.explain(seriesTitle(sheet, curve.expression),
                          isByOrbit ? Pen{sheet.theme.ink(), 2, pen.dash} : pen);
        if (start >= 0 && isByOrbit) {
            const Pen own = sheet.styledPen(starts[start].style, 2)
                                .value_or(Pen{sheet.theme.color(Hue::Blue), 2});
            pen = {own.color, 2, isAlone ? own.dash : pen.dash};
            runs.emplace_back(
                tr("from %1", {prettyState(sheet.resolved.initialConditions[start].state)}), own);
        } else if (start < 0) {
            int set = 0;
            for (int place = ownerOf(sheet.portrait.ghosts, curve.orbit);
                 set + 1 < countOf(sheet.scene.ghosts) &&
                 place >= countOf(sheet.scene.ghosts[set].starts);)
                place -= countOf(sheet.scene.ghosts[set++].starts);
            if (sheet.scene.ghosts.empty())
                continue;
            const Pen grey = sheet.ghostPen(set);
            pen = {grey.color, 1.5, isAlone ? grey.dash : pen.dash};
            runs.emplace_back(sheet.ghostTitle(set),
                              Pen{grey.color, 1.5, isAlone ? grey.dash : Dash::Solid});
        } else if (!curve.isSelected) {
            pen = {sheet.theme.tint(pen.color, 0.55), 1.5, pen.dash};
        }
        if (curve.orbit->motion == Motion::Dotted) {
            const Path& dots = curve.paths->front();
            if (dots.size() <= 1000)
                sheet.stroke(curve.paths, {sheet.theme.tint(pen.color, 0.55), 1.1, pen.dash});
            sheet.mark(dots, seriesSymbol(curve.expression), pen.color,
                       dots.size() > 150 ? 1.3 : 2.6);
        } else {
            sheet.stroke(curve.paths, pen);
        }
    }
    for (const auto& [text, pen] : runs)
        sheet.explain(text, pen);
    if (sheet.resolved.series.size() == 1)
        sheet.y.label = seriesTitle(sheet, 0);
    else if (isAlone)
        for (int k = 0; k < countOf(series.lanes); ++k) {
            const Range& part = series.lanes[k].second;
            sheet.labels.push_back(
                {.at = {0.93, part.fromUnit(0.75)},
                 .text = seriesTitle(sheet, k),
                 .color = sheet.scene.seriesOfAll ? sheet.theme.ink() : seriesPen(sheet, k).color,
                 .size = 0.95,
                 .isCentred = true,
                 .inside =
                     share({{{0, part.low}, {1, part.low}, {1, part.high}, {0, part.high}}})});
        }
}

void addOrbitNotes(Sheet& sheet) {
    const StartOrbits* followed = sheet.portrait.selectedStart();
    if (followed == nullptr)
        return;
    if (!sheet.scene.seriesOfAll)
        sheet.notes.push_back(tr("From %1.", {prettyState(followed->initial.state, 3)}));
    if (sheet.hasModes() && !followed->word.empty())
        sheet.notes.push_back(tr("Word: %1", {prettyLetters(sheet.model, followed->word)}));
    for (const OrbitPointer& orbit : followed->orbits())
        if (orbit->end.reason != EndReason::Time && orbit->end.reason != EndReason::Stopped &&
            sheet.portrait.isComplete)
            sheet.notes.push_back(
                tr("Ends at t = %1. %2", {prettyNumber(orbit->end.time), orbit->end.explanation}));
}

void addCursor(Sheet& sheet, const TimeSeries& series, double time) {
    const double at = series.time.toUnit(time);
    sheet.line({at, 0}, {at, 1}, {sheet.theme.grey(0.7), 1.2});
    for (int k = 0; k < countOf(sheet.portrait.cursorValues); ++k)
        sheet.mark({{at, series.heightOf(k, sheet.portrait.cursorValues[k])}}, Symbol::Disc,
                   seriesPen(sheet, k).color, 4.5);
    const std::string text = "t = " + prettyNumber(time, std::abs(time) > 1000 ? 5 : 4);
    sheet.addLabel({at, 0.72}, text, sheet.theme.ink(), 0.9);
}

void drawTime(Sheet& sheet) {
    if (!sheet.portrait.series)
        return;
    const TimeSeries series = withRoomForRuns(sheet, *sheet.portrait.series);
    sheet.x = {series.time, timeTitle(sheet)};
    sheet.y = {series.values, {}};
    if (series.curves.empty() || sheet.look.withheld.contains("orbits")) {
        if (series.curves.empty() && !sheet.scene.data)
            sheet.message = tr("The selected orbit shows here.");
        addObservations(sheet, series);
        return;
    }
    addStrip(sheet, series);
    if (!series.lanes.empty())
        addLanes(sheet, series);
    else if (series.values.low < 0 && series.values.high > 0)
        sheet.line({0, series.values.toUnit(0)}, {1, series.values.toUnit(0)},
                   {sheet.theme.grey(0.2), 1});
    addFitBands(sheet, series);
    addRandomRuns(sheet, series);
    addFixedStepRuns(sheet, series);
    addCurves(sheet, series);
    addObservations(sheet, series);
    addMeasures(sheet, series);
    addInterventions(sheet, series);
    sheet.stillCount = sheet.shapes.size();
    addOrbitNotes(sheet);
    if (sheet.scene.cursor && sheet.look.showsCursors())
        sheet.overlay([&] { addCursor(sheet, series, *sheet.scene.cursor); });
}

} // namespace

extern const Plot time{.name = "time",
                       .title = translatable("Time series"),
                       .key = '2',
                       .handling = Plot::Handling::Time,
                       .needs = {.series = true},
                       .draw = drawTime};

} // namespace ecophase::plots
