#include "ui/plots/Plot.h"

namespace ecophase::plots {
namespace {

void addStrip(Sheet& sheet, const TimeSeries& series) {
    constexpr double bottom = TimeSeries::stripBottom;
    const bool hasModes = !sheet.model.modeNames().empty();
    const std::vector<std::string>& names =
        hasModes ? sheet.model.modeNames() : sheet.model.regionNames();
    std::vector<Paths> bands(names.size());
    Paths slides;
    for (const TimeSeries::Band& band : series.strip) {
        const int index = hasModes ? band.phase.mode : band.phase.region;
        const double from = series.time.toUnit(band.time.low);
        const double to = series.time.toUnit(band.time.high);
        if (band.phase.sliding)
            slides.push_back({{from, bottom}, {to, bottom}, {to, 1}, {from, 1}});
        else if (index >= 0 && index < countOf(names))
            bands[index].push_back({{from, bottom}, {to, bottom}, {to, 1}, {from, 1}});
        else
            continue;
        const bool isStrong =
            hasModes && !band.phase.sliding && sheet.theme.name != ThemeName::Print;
        if (to - from > 0.01)
            sheet.drawing.labels.push_back({{(from + to) / 2, (1 + bottom) / 2},
                                            band.phase.sliding ? tr("sliding") : names[index],
                                            isStrong ? sheet.theme.paper() : sheet.theme.ink(),
                                            0.85,
                                            true,
                                            {},
                                            to - from});
    }
    for (int index = 0; index < countOf(names); ++index)
        sheet.drawing.fill(share(std::move(bands[index])),
                           hasModes && sheet.theme.name != ThemeName::Print
                               ? sheet.theme.modePen(index, 1).color
                               : sheet.theme.areaFill(index, 2));
    sheet.drawing.fill(share(std::move(slides)),
                       sheet.theme.tint(sheet.theme.color(Hue::Purple), 0.5));
}

void drawTime(Sheet& sheet) {
    if (!sheet.portrait.series)
        return;
    const TimeSeries& series = *sheet.portrait.series;
    sheet.drawing.x = {series.time, tr("Time t")};
    sheet.drawing.y = {series.values, {}};
    if (series.curves.empty() || sheet.look.withheld.contains("orbits")) {
        sheet.drawing.message =
            series.curves.empty() ? tr("The selected orbit shows here.") : std::string();
        return;
    }
    addStrip(sheet, series);
    if (series.values.low < 0 && series.values.high > 0)
        sheet.drawing.line({0, series.values.toUnit(0)}, {1, series.values.toUnit(0)},
                           {sheet.theme.grey(0.2), 1});
    // With modes, colour already stands for the mode.
    const auto penOf = [&](int index) {
        Pen pen = sheet.theme.variablePen(index, 2);
        pen.color =
            sheet.model.modeNames().empty() ? pen.color : sheet.theme.grey(index == 1 ? 0.6 : 1);
        return pen;
    };
    for (const TimeSeries::Curve& curve : series.curves) {
        Pen pen = penOf(curve.expression);
        const std::string& expression = sheet.setup.series[curve.expression];
        const int variable = indexOf(sheet.model.variableNames(), expression);
        sheet.drawing.explain(variable >= 0 ? sheet.axisOf(variable).label
                                            : prettyExpression(expression),
                              Shape::Kind::Stroke, pen);
        if (!curve.isSelected)
            pen = {sheet.theme.tint(pen.color, 0.55), 1.5, pen.dash};
        sheet.drawing.stroke(curve.paths, pen);
    }
    sheet.drawing.stillCount = sheet.drawing.shapes.size();
    if (const StartOrbits* followed = sheet.portrait.selectedStart()) {
        if (!sheet.model.modeNames().empty() && !followed->word.empty())
            sheet.drawing.notes.push_back(tr("Word: %1", {followed->word}));
        for (const OrbitPointer& orbit : followed->orbits())
            if (orbit->end.reason != EndReason::Time && sheet.portrait.isComplete)
                sheet.drawing.notes.push_back(tr(
                    "Ends at t = %1. %2", {prettyNumber(orbit->end.time), orbit->end.explanation}));
    }
    if (!sheet.scene.cursor || !sheet.look.isInteractive)
        return;
    const double at = series.time.toUnit(*sheet.scene.cursor);
    sheet.drawing.line({at, 0}, {at, 1}, {sheet.theme.grey(0.7), 1.2});
    for (int k = 0; k < countOf(sheet.portrait.cursorValues); ++k)
        sheet.drawing.mark({{at, series.values.toUnit(sheet.portrait.cursorValues[k])}},
                           Symbol::Disc, penOf(k).color, 4.5);
    sheet.drawing.labels.push_back(
        {{at, 0.72}, "t = " + prettyNumber(*sheet.scene.cursor), sheet.theme.ink(), 0.9});
}

} // namespace

extern const Plot time{.name = "time",
                       .title = translatable("Time series"),
                       .key = '2',
                       .handling = Plot::Handling::Time,
                       .needs = {.series = true},
                       .draw = drawTime};

} // namespace ecophase::plots
