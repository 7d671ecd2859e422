#include "core/analysis/cycles/PoincareMap.h"
#include "core/orbit/Itinerary.h"
#include "ui/plots/Plot.h"
#include <algorithm>

namespace ecophase::plots {
namespace {

/// Where the selected orbit's returns are, if they take only a small part of the map.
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
        sheet.drawing.hasAxes = false;
        sheet.drawing.message = found == nullptr || sheet.frame["return"].isStale
                                    ? statusOf(sheet.frame["return"])
                                    : found->note;
        return;
    }
    const std::string name = prettyName(sheet.model.variableNames()[found->variable]);
    const auto faded = [&sheet](const Color& color) { return sheet.fadedIfStale("return", color); };
    sheet.drawing.x = {cobwebRange(*found), tr("%1 at one return", {name})};
    sheet.drawing.y = {sheet.drawing.x.range, tr("%1 at the next", {name})};
    sheet.drawing.notes.push_back(tr("Section: %1.", {prettyLetters(sheet.model, found->section)}));
    sheet.drawing.line({0, 0}, {1, 1}, {sheet.theme.grey(0.5), 1.2, Dash::Dashed});
    Path cobweb;
    for (std::size_t k = 1; k < found->iterates.size(); ++k)
        cobweb.insert(cobweb.end(), {{found->iterates[k - 1], found->iterates[k - 1]},
                                     {found->iterates[k - 1], found->iterates[k]}});
    sheet.drawing.stroke(sheet.drawing.toUnit(Paths{cobweb}),
                         {faded(sheet.theme.color(Hue::Vermillion)), 1.5});
    sheet.drawing.stroke(sheet.drawing.toUnit(found->graph),
                         {faded(sheet.theme.color(Hue::Blue)), 2.6});
    Path dots;
    for (const Point sample : found->samples)
        dots.push_back(sheet.drawing.toUnit(sample));
    if (!dots.empty())
        sheet.drawing.mark(dots, Symbol::Disc, faded(sheet.theme.color(Hue::Blue)), 1.6);
    sheet.drawing.explain(tr("selected orbit"), Shape::Kind::Stroke,
                          {sheet.theme.color(Hue::Vermillion), 1.5});
    for (const auto& [value, stable] : found->fixedPoints) {
        const Point at = sheet.drawing.toUnit(Point{value, value});
        sheet.drawing.mark({at}, stable ? Symbol::Disc : Symbol::Ring, faded(sheet.theme.ink()),
                           5.5);
        sheet.drawing.labels.push_back(
            {at, prettyNumber(value, 5), faded(sheet.theme.ink()), 0.95});
    }
}

} // namespace

extern const Plot poincareMap{.name = "return",
                              .title = translatable("Return map"),
                              .key = '6',
                              .needs = {.studies = {"return"}},
                              .draw = drawPoincareMap};

} // namespace ecophase::plots
