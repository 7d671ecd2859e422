#include "ui/plots/TimeMarks.h"

#include "core/analysis/attractors/Measures.h"
#include "core/analysis/fitting/Uncertainty.h"
#include "ui/plots/layers/Steps.h"

#include <array>
#include <cmath>

namespace ecophase {

namespace {

std::string wordingOf(const Intervention& each, const Model& model) {
    if (each.kind == Intervention::Kind::Set)
        return prettyName(model.parameterNames()[each.index]) + " = " + prettyNumber(each.value);
    const std::string name = prettyName(model.variableNames()[each.index]);
    return each.kind == Intervention::Kind::Cull
               ? name + " −" + prettyNumber(100 * each.value, 3) + "%"
               : name + " → " + prettyNumber(each.value, 3);
}

/// A line between two times, with a tick at each end.
void addSpan(Sheet& sheet, Range across, double height, const std::string& text) {
    constexpr double tick = 0.035;
    if (!(across.low >= 0 && across.high <= 1))
        return;
    const Path bar{{across.low, height}, {across.high, height}};
    sheet.stroke(share({bar,
                        {{across.low, height - tick}, {across.low, height + tick}},
                        {{across.high, height - tick}, {across.high, height + tick}}}),
                 {sheet.theme.ink(), 1.3});
    sheet.addLabel({across.fromUnit(0.5), height}, text, sheet.theme.ink(), 0.9).along =
        share({bar});
}

const RandomRuns* runsIn(const Sheet& sheet) {
    return sheet.shows("chance") ? sheet.frame.result<RandomRuns>() : nullptr;
}

int variableOf(const Sheet& sheet, int expression) {
    return indexOf(sheet.model.variableNames(), sheet.resolved.series[expression]);
}

/// Faded while the result of `study` is out of date. Returns its rim, to be drawn over all bands.
Shape addBand(Sheet& sheet, const TimeSeries& series, int expression,
              const std::vector<double>& times, const std::vector<double>& low,
              const std::vector<double>& high, const std::string& study) {
    const Range room = series.lanes.empty() ? series.values : series.lanes[expression].first;
    const auto edge = [&](const std::vector<double>& values, std::size_t k) {
        return Point{
            series.time.toUnit(times[k]),
            series.heightOf(expression, std::fmin(std::fmax(values[k], room.low), room.high))};
    };
    Path outline;
    for (std::size_t k = 0; k < times.size(); ++k)
        outline.push_back(edge(low, k));
    for (std::size_t k = times.size(); k-- > 0;)
        outline.push_back(edge(high, k));
    const Color color = seriesPen(sheet, expression).color;
    sheet.fill(share({outline}), sheet.fadedIfStale(study, sheet.theme.tint(color, 0.2)));
    return {.pen = {sheet.fadedIfStale(study, sheet.theme.tint(color, 0.4)), 0.8},
            .paths = share({outline})};
}

} // namespace

Pen seriesPen(const Sheet& sheet, int expression) {
    Pen pen = sheet.theme.variablePen(expression, 2);
    // With modes, colour already stands for the mode.
    if (sheet.hasModes())
        pen.color = sheet.theme.grey(expression == 1 ? 0.6 : 1);
    if (sheet.scene.seriesApart)
        pen.dash = Dash::Solid;
    return pen;
}

std::string seriesTitle(const Sheet& sheet, int expression) {
    const int variable = variableOf(sheet, expression);
    return variable >= 0 ? sheet.axisOf(variable).label
                         : prettyExpression(sheet.resolved.series[expression]);
}

std::string timeTitle(const Sheet& sheet) {
    return sheet.scene.data ? sheet.scene.data->headings[0] : sheet.dynamics.timeTitle();
}

Symbol seriesSymbol(int expression) {
    constexpr std::array symbols{Symbol::Disc, Symbol::Triangle, Symbol::Square, Symbol::Diamond};
    return symbols.at(expression % symbols.size());
}

void addDataPoints(Sheet& sheet, const Path& points, int expression, const std::string& title) {
    const Color color = seriesPen(sheet, expression).color;
    sheet.mark(points, seriesSymbol(expression), color, points.size() > 200 ? 1.6 : 3.6);
    sheet.explain(title, Shape::Kind::Symbols, {color}, seriesSymbol(expression));
}

void addFitBands(Sheet& sheet, const TimeSeries& series) {
    const auto* found = sheet.frame.result<Uncertainty>();
    const std::vector<std::string> quantities = sheet.resolved.comparison.quantities();
    if (found == nullptr || sheet.frame["uncertainty"].isStale || !sheet.shows("band") ||
        found->bands.size() != quantities.size())
        return;
    std::vector<Shape> rims;
    for (std::size_t match = 0; match < quantities.size(); ++match) {
        const int expression = indexOf(sheet.resolved.series, quantities[match]);
        if (expression < 0)
            continue;
        rims.push_back(addBand(sheet, series, expression, found->times, found->bands[match].low,
                               found->bands[match].high, "uncertainty"));
        sheet.explain(tr("95% band of the fit"), Shape::Kind::Fill, {sheet.theme.grey(0.15)});
    }
    std::ranges::move(rims, std::back_inserter(sheet.shapes));
}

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
        sheet.explain(tr("90% of %1 runs", {many.count}), Shape::Kind::Fill,
                      {sheet.theme.grey(0.15)});
    }
    std::ranges::move(rims, std::back_inserter(sheet.shapes));
    OrbitReader reader(sheet.resolved.system, sheet.resolved.series);
    for (const OrbitPointer& orbit : found->ofSelected)
        for (int expression = 0; expression < countOf(sheet.resolved.series); ++expression) {
            const Pen pen{sheet.theme.tint(seriesPen(sheet, expression).color, 0.65), 0.9};
            sheet.stroke(share({heldPathOf(series, expression, *orbit, reader)}),
                         sheet.fadedIfStale("chance", pen));
        }
}

void addFixedStepRuns(Sheet& sheet, const TimeSeries& series) {
    const auto* found = valueAmong<FixedStepOrbits>(sheet.portrait.results);
    if (found == nullptr || !sheet.shows("steps") || sheet.resolved.series.empty())
        return;
    OrbitReader reader(sheet.resolved.system, sheet.resolved.series);
    for (int method = 0; method < countOf(found->tracks); ++method) {
        const Pen pen{methodPen(sheet, method).color, 1.2, methodPen(sheet, method).dash};
        sheet.stroke(share({heldPathOf(series, 0, *found->tracks[method].orbit, reader)}), pen);
        sheet.explain(
            tr("%1 by %2", {prettyExpression(sheet.resolved.series[0]), methodTitle(method)}), pen);
    }
}

void addObservations(Sheet& sheet, const TimeSeries& series) {
    constexpr int mostPoints = 3000;
    const Comparison& comparison = sheet.resolved.comparison;
    if (!comparison.data || !sheet.shows("data"))
        return;
    const Observations& data = *comparison.data;
    for (int match = 0; match < countOf(comparison.matches); ++match) {
        const int expression = indexOf(sheet.resolved.series, comparison.matches[match].quantity);
        const std::vector<double>& values = comparison.observed(match);
        const auto isKnown = [](double value) { return !std::isnan(value); };
        const auto stride = 1 + std::ranges::count_if(values, isKnown) / mostPoints;
        Path points;
        for (int row = 0, seen = 0; row < data.rowCount() && expression >= 0; ++row)
            if (isKnown(values[row]) && seen++ % stride == 0)
                if (const Point point{series.time.toUnit(data.times()[row]),
                                      series.heightOf(expression, values[row])};
                    point.isFinite())
                    points.push_back(point);
        if (!points.empty())
            addDataPoints(sheet, points, expression,
                          tr("%1, observed", {data.headings[comparison.matches[match].column]}));
    }
    if (data.rowCount() > mostPoints)
        sheet.notes.push_back(tr("An even choice of the %1 rows is drawn.", {data.rowCount()}));
    if (!data.credit.empty() && !sheet.scene.showsPlot(phasePlot))
        sheet.notes.push_back(tr("Data: %1", {data.credit}));
}

void addMeasures(Sheet& sheet, const TimeSeries& series) {
    const auto* found = sheet.frame.result<Measures>();
    if (found == nullptr || sheet.frame["measures"].isStale || !sheet.shows("measures"))
        return;
    const auto across = [&](double from, double length) {
        return Range{series.time.toUnit(from), series.time.toUnit(from + length)};
    };

    const double period = found->period.value_or(0);
    const double peak = found->firstPeak;
    if (found->period && across(peak, period).high > 1)
        sheet.notes.push_back(tr("In the long run the period is %1.", {prettyNumber(period)}));
    else if (found->period)
        addSpan(sheet, across(peak, period), 0.96, tr("period %1", {prettyNumber(period)}));
    for (int expression = 0; expression < countOf(sheet.resolved.series); ++expression) {
        const int variable = variableOf(sheet, expression);
        const double mean =
            variable < 0 ? std::nan("") : series.heightOf(expression, found->mean[variable]);
        if (!std::isfinite(mean))
            continue;
        const Color color = seriesPen(sheet, expression).color;
        const SharedPaths level = share({{{0, mean}, {1, mean}}});
        sheet.stroke(level, {color, 1.2, Dash::Dotted});
        const std::string text = tr("mean %1", {prettyNumber(found->mean[variable])});
        sheet.addLabel({0.97, mean}, text, color, 0.9).along = level;
        const double top = series.heightOf(expression, found->high[variable]);
        if (const double lag = found->lag[variable]; lag > 0 && found->period && std::isfinite(top))
            addSpan(sheet, across(across(peak + period, lag).high <= 1 ? peak + period : peak, lag),
                    std::min(top, 0.88), tr("lag %1", {prettyNumber(lag, 3)}));
    }
}

void addInterventions(Sheet& sheet, const TimeSeries& series) {
    const StartOrbits* selected = sheet.portrait.selectedStart();
    if (selected == nullptr)
        return;
    std::map<double, std::vector<std::string>> byTime;
    for (const Intervention& each : selected->initial.interventions)
        byTime[each.time].push_back(wordingOf(each, sheet.model));
    for (const auto& [time, texts] : byTime) {
        const double at = series.time.toUnit(time);
        const SharedPaths line = share({{{at, 1}, {at, 0}}});
        const Color color = sheet.theme.color(Hue::Purple);
        sheet.stroke(line, {color, 1.4, Dash::Dashed});
        sheet.addLabel({at, 0.8}, join(texts, ", "), color, 0.9).along = line;
    }
}

} // namespace ecophase
