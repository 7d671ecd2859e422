#include "core/analysis/fitting/Samples.h"
#include "ui/plots/Plot.h"
#include "ui/plots/TimeMarks.h"

#include <cmath>

namespace ecophase::plots {

namespace {

void drawResiduals(Sheet& sheet) {
    constexpr std::size_t mostPoints = 4000;
    const auto* misfit = valueAmong<Misfit>(sheet.portrait.results);
    if (misfit == nullptr || misfit->residuals.empty()) {
        sheet.leaveBlank(
            tr("Residuals need an orbit and the layer of data. Drop a CSV file on the window."));
        return;
    }
    const Comparison& comparison = sheet.resolved.comparison;
    double largest = 0;
    for (const Sample& sample : misfit->residuals)
        largest = std::max(largest, std::abs(sample.value));
    const double reach = reachFor(largest > 0 ? largest : 1);
    sheet.x = {{comparison.data->times().front(), comparison.data->times().back()},
               timeTitle(sheet)};
    sheet.y = {{-reach, reach},
               comparison.errors == Errors::Log ? tr("ln(observed/model)")
                                                : tr("observed − model")};
    sheet.line({0, 0.5}, {1, 0.5}, {sheet.theme.grey(0.5), 1});
    std::vector<Path> points(comparison.matches.size());
    std::vector<std::size_t> seen(points.size());
    for (const Sample& sample : misfit->residuals)
        if (seen[sample.match]++ % (1 + misfit->residuals.size() / mostPoints) == 0)
            points[sample.match].push_back(sheet.toUnit(Point{sample.time, sample.value}));
    for (int match = 0; match < countOf(points); ++match) {
        const int expression =
            std::max(0, indexOf(sheet.resolved.series, comparison.matches[match].quantity));
        sheet.stroke(share({points[match]}),
                     {sheet.theme.tint(seriesPen(sheet, expression).color, 0.45), 1});
        addDataPoints(sheet, points[match], expression,
                      comparison.data->headings[comparison.matches[match].column]);
    }
    sheet.notes.push_back(tr("Sum of squares %1.", {prettyNumber(misfit->sumOfSquares, 5)}));
}

} // namespace

extern const Plot residuals{
    .name = "residuals", .title = translatable("Residuals"), .draw = drawResiduals};

} // namespace ecophase::plots
