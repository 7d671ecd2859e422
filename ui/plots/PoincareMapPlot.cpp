#include "core/analysis/cycles/PoincareMap.h"
#include "core/orbit/Itinerary.h"
#include "ui/plots/Plot.h"
#include <algorithm>

namespace ecophase::plots {
namespace {

/// The range of the Poincaré map, narrowed to where the selected orbit crosses the section.
Range cobwebRange(const PoincareMap& map) {
    if (map.iterates.size() < 3)
        return map.range;
    const auto [low, high] = std::ranges::minmax(map.iterates);
    const double margin = std::max(0.3 * (high - low), 0.03 * map.range.span());
    const Range near{std::max(map.range.low, low - margin),
                     std::min(map.range.high, high + margin)};
    return near.isUsable() && !map.range.logarithmic ? near : map.range;
}

void drawPoincareMap(Sheet& sheet) {
    const auto* found = sheet.frame.result<PoincareMap>();
    if (found == nullptr || (found->graph.empty() && found->samples.empty())) {
        sheet.leaveBlank(found == nullptr || sheet.frame["return"].isStale
                             ? statusOf(sheet.frame["return"])
                             : found->note);
        return;
    }
    const std::string name = prettyName(sheet.model.variableNames()[found->variable]);
    const auto faded = [&sheet](const Color& color) { return sheet.fadedIfStale("return", color); };
    sheet.x = {cobwebRange(*found), tr("%1 at one return", {name})};
    sheet.y = {sheet.x.range, tr("%1 at the next", {name})};
    sheet.notes.push_back(tr("Section: %1.", {prettyLetters(sheet.model, found->section)}));
    sheet.line({0, 0}, {1, 1}, {sheet.theme.grey(0.5), 1.2, Dash::Dashed});
    Path cobweb;
    for (std::size_t k = 1; k < found->iterates.size(); ++k)
        cobweb.insert(cobweb.end(), {{found->iterates[k - 1], found->iterates[k - 1]},
                                     {found->iterates[k - 1], found->iterates[k]}});
    sheet.stroke(sheet.toUnit(Paths{cobweb}), {faded(sheet.theme.color(Hue::Vermillion)), 1.5});
    sheet.stroke(sheet.toUnit(found->graph), {faded(sheet.theme.color(Hue::Blue)), 2.6});
    sheet.markValues(found->samples, Symbol::Disc, faded(sheet.theme.color(Hue::Blue)), 1.6);
    sheet.explain(tr("selected orbit"), {sheet.theme.color(Hue::Vermillion), 1.5});
    for (const auto& [value, stable] : found->fixedPoints) {
        const Point at = sheet.toUnit(Point{value, value});
        sheet.mark({at}, stable ? Symbol::Disc : Symbol::Ring, faded(sheet.theme.ink()), 5.5);
        sheet.addLabel(at, prettyNumber(value, 5), faded(sheet.theme.ink()), 0.95);
    }
}

} // namespace

extern const Plot poincareMap{.name = "return",
                              .title = translatable("Return map"),
                              .key = '6',
                              .needs = {.studies = {"return"}},
                              .draw = drawPoincareMap};

} // namespace ecophase::plots
