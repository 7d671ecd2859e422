#include "ui/plots/TimeRuns.h"

#include "ui/plots/TimeMarks.h"
#include "ui/plots/layers/Steps.h"

#include <cmath>

namespace ecophase {

namespace {

const RandomRuns* runsIn(const Sheet& sheet) {
    return sheet.shows("chance") ? sheet.frame.result<RandomRuns>() : nullptr;
}

int variableOf(const Sheet& sheet, int expression) {
    return indexOf(sheet.model.variableNames(), sheet.resolved.series[expression]);
}

} // namespace

TimeSeries withRoomForRuns(const Sheet& sheet, TimeSeries series) {
    const RandomRuns* found = runsIn(sheet);
    if (found == nullptr || found->many.count == 0 || series.values.logarithmic)
        return series;
    const TimeSeries before = series;
    for (int expression = 0; expression < countOf(sheet.resolved.series); ++expression) {
        const int variable = variableOf(sheet, expression);
        if (variable < 0)
            continue;
        Range& range = series.lanes.empty() ? series.values : series.lanes[expression].first;
        const Range own = series.lanes.empty() ? before.values : before.lanes[expression].first;
        // A population that explodes in a few runs must not flatten the rest.
        const Range wanted = paddedRange(std::ranges::min(found->many.spreads[variable].low),
                                         std::ranges::max(found->many.spreads[variable].high));
        const double reach = std::max(own.span(), sheet.resolved.view[variable].span());
        range = {std::min(range.low, std::max(wanted.low, own.low - reach)),
                 std::max(range.high, std::min(wanted.high, own.high + reach))};
    }
    for (TimeSeries::Curve& curve : series.curves)
        curve.paths = share(mapped(*curve.paths, [&](Point p) {
            const double value = before.lanes.empty()
                                     ? before.values.fromUnit(p.y)
                                     : before.lanes[curve.expression].first.fromUnit(
                                           before.lanes[curve.expression].second.toUnit(p.y));
            return Point{p.x, series.heightOf(curve.expression, value)};
        }));
    return series;
}

void addRandomRuns(Sheet& sheet, const TimeSeries& series) {
    const RandomRuns* found = runsIn(sheet);
    if (found == nullptr)
        return;
    const ManyRuns& many = found->many;
    std::vector<Shape> rims;
    for (int expression = 0; expression < countOf(sheet.resolved.series) && many.count > 0;
         ++expression) {
        const int variable = variableOf(sheet, expression);
        if (variable < 0)
            continue;
        rims.push_back(addBand(sheet, series, expression, many.times, many.spreads[variable].low,
                               many.spreads[variable].high, "chance"));
        sheet.drawing.explain(tr("90% of %1 runs", {std::to_string(many.count)}), Shape::Kind::Fill,
                              {sheet.theme.grey(0.15)});
    }
    std::ranges::move(rims, std::back_inserter(sheet.drawing.shapes));
    OrbitReader reader(sheet.resolved.system, sheet.resolved.series);
    for (const OrbitPointer& orbit : found->ofSelected)
        for (int expression = 0; expression < countOf(sheet.resolved.series); ++expression)
            sheet.drawing.stroke(
                share({heldPathOf(series, expression, *orbit, reader)}),
                {sheet.fadedIfStale("chance",
                                    sheet.theme.tint(seriesPen(sheet, expression).color, 0.65)),
                 0.9});
}

void addFixedStepRuns(Sheet& sheet, const TimeSeries& series) {
    const auto* found = valueAmong<FixedStepOrbits>(sheet.portrait.results);
    if (found == nullptr || !sheet.shows("steps") || sheet.resolved.series.empty())
        return;
    OrbitReader reader(sheet.resolved.system, sheet.resolved.series);
    for (int method = 0; method < countOf(found->tracks); ++method) {
        const Pen pen{methodPen(sheet, method).color, 1.2, methodPen(sheet, method).dash};
        sheet.drawing.stroke(share({heldPathOf(series, 0, *found->tracks[method].orbit, reader)}),
                             pen);
        sheet.drawing.explain(
            tr("%1 by %2", {prettyExpression(sheet.resolved.series[0]), methodTitle(method)}),
            Shape::Kind::Stroke, pen);
    }
}

} // namespace ecophase
