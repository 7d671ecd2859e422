#include "core/analysis/charts/WordChart.h"
#include "ui/plots/Plot.h"
#include "ui/plots/layers/Layer.h"

#include <algorithm>
#include <numeric>

namespace ecophase {
namespace {

/// Fills the plot with the chart of words that `study` has made, each word in its own colour.
void addWordChart(Sheet& sheet, const std::string& study) {
    constexpr int mostColours = 14;
    const auto* found = std::any_cast<WordChart>(sheet.frame[study].result.get());
    if (found == nullptr)
        return;
    std::vector<int> order(found->words.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int k) { return -found->shares[k]; });
    const auto inPlot = [&](Point unit) {
        return sheet.toUnit(
            Point{found->axes[0].fromUnit(unit.x), found->axes[1].fromUnit(unit.y)});
    };
    int used = 0;
    for (const int k : order) {
        const bool isUnsettled = found->words[k].ending == RegimeWord::Ending::Unsettled;
        const bool isRare = !isUnsettled && used >= mostColours;
        const Color color = isUnsettled ? sheet.theme.grey(0.06)
                            : isRare    ? sheet.theme.grey(0.3)
                                        : sheet.theme.areaFill(used++, 1.9);
        sheet.fill(share(mapped(*found->outlines[k], inPlot)), sheet.fadedIfStale(study, color));
        sheet.explain(isRare ? tr("rarer words") : titleOf(found->words[k], sheet.model),
                      Shape::Kind::Fill, {color});
    }
}

void drawWords(Sheet& sheet) {
    if (const std::string status = statusOf(sheet.frame["words"]); !status.empty())
        sheet.message = tr("Words: %1", {status});
    addWordChart(sheet, "words");
}

void drawWordChart(Sheet& sheet) {
    sheet.message = statusOf(sheet.frame["word-map"]);
    const std::vector<Sweep>& sweeps = sheet.resolved.sweeps;
    if (sweeps.size() < 2)
        return;
    sheet.x = sheet.axisOf(sweeps[0]);
    sheet.y = sheet.axisOf(sweeps[1]);
    addWordChart(sheet, "word-map");
    if (const StartOrbits* start = sheet.portrait.selectedStart())
        sheet.notes.push_back(tr("From %1.", {prettyState(start->initial.state)}));
    sheet.addParameterMarker();
}

} // namespace

namespace plots {
extern const Plot wordChart{.name = "word-map",
                            .title = translatable("Words over two parameters"),
                            .handling = Plot::Handling::TwoParameters,
                            .needs = {.studies = {"word-map"}},
                            .draw = drawWordChart};
} // namespace plots

namespace layers {
extern const Layer words{.name = "words",
                         .title = translatable("Words over the starts"),
                         .needs = {.studies = {"words"}},
                         .passes = {{Depth::Fills, drawWords}},
                         .isAnswer = true,
                         .needsFlow = true};
} // namespace layers

} // namespace ecophase
