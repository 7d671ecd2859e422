#include "core/analysis/fitting/Samples.h"
#include "ui/plots/Plot.h"
#include "ui/plots/TimeMarks.h"

#include <cmath>

namespace ecophase::plots {

namespace {

void drawResiduals(Sheet& sheet) {
    constexpr std::size_t mostPoints = 4000;
    Drawing& drawing = sheet.drawing;
    const auto* misfit = valueAmong<Misfit>(sheet.portrait.results);
    if (misfit == nullptr || misfit->residuals.empty()) {
        drawing.hasAxes = false;
        drawing.message =
            tr("Residuals need an orbit and the layer of data. Drop a CSV file on the window.");
        return;
    }
    const Comparison& comparison = sheet.resolved.comparison;
    double largest = 0;
    for (const Sample& sample : misfit->residuals)
        largest = std::max(largest, std::abs(sample.value));
    const double reach = reachFor(largest > 0 ? largest : 1);
    drawing.x = {{comparison.data->times().front(), comparison.data->times().back()},
                 timeTitle(sheet)};
    drawing.y = {{-reach, reach},
                 comparison.errors == Errors::Log ? tr("ln(observed/model)")
                                                  : tr("observed − model")};
    drawing.line({0, 0.5}, {1, 0.5}, {sheet.theme.grey(0.5), 1});
    std::vector<Path> points(comparison.matches.size());
    std::vector<std::size_t> seen(points.size());
    for (const Sample& sample : misfit->residuals)
        if (seen[sample.match]++ % (1 + misfit->residuals.size() / mostPoints) == 0)
            points[sample.match].push_back(drawing.toUnit(Point{sample.time, sample.value}));
    for (int match = 0; match < countOf(points); ++match) {
        const int expression =
            std::max(0, indexOf(sheet.resolved.series, comparison.matches[match].quantity));
        const Color color = seriesPen(sheet, expression).color;
        drawing.stroke(share({points[match]}), {sheet.theme.tint(color, 0.45), 1});
        drawing.mark(points[match], seriesSymbol(expression), color,
                     points[match].size() > 200 ? 1.6 : 3.6);
        drawing.explain(comparison.data->headings[comparison.matches[match].column],
                        Shape::Kind::Symbols, {color}, seriesSymbol(expression));
    }
    drawing.notes.push_back(tr("Sum of squares %1.", {prettyNumber(misfit->sumOfSquares, 5)}));
}

} // namespace

extern const Plot residuals{
    .name = "residuals", .title = translatable("Residuals"), .draw = drawResiduals};

} // namespace ecophase::plots
