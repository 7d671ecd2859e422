#include "core/analysis/continuation/ParameterMap.h"
#include "ui/plots/Plot.h"

#include <numeric>

namespace ecophase::plots {
namespace {

void drawMap(Sheet& sheet) {
    const auto* found = sheet.frame.result<ParameterMap>();
    sheet.drawing.message = statusOf(sheet.frame["map"]);
    if (sheet.setup.sweeps.size() < 2)
        return;
    sheet.drawing.x = sheet.axisOf(sheet.setup.sweeps[0]);
    sheet.drawing.y = sheet.axisOf(sheet.setup.sweeps[1]);
    if (found != nullptr) {
        // The commonest behaviour underlies the rest, so that no seam shows between them.
        std::vector<int> order(found->behaviours.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int k) { return -found->behaviours[k].share; });
        for (const int k : order) {
            const ParameterMap::Behaviour& behaviour = found->behaviours[k];
            const Color color = behaviour.description == "undecided" ? sheet.theme.grey(0.08)
                                                                     : sheet.theme.areaFill(k, 1.7);
            sheet.drawing.fill(k == order[0] ? share({{{0, 0}, {1, 0}, {1, 1}, {0, 1}}})
                                             : behaviour.outlines,
                               sheet.fadedIfStale("map", color));
            sheet.drawing.explain(behaviour.description, Shape::Kind::Fill, {color});
        }
        for (const BifurcationCurve& curve : found->curves) {
            constexpr std::array dashes{Dash::DashDot, Dash::Dashed, Dash::Solid, Dash::Dotted};
            const Pen pen{sheet.theme.ink(), 2.2, dashes.at(static_cast<std::size_t>(curve.kind))};
            sheet.drawing.stroke(sheet.drawing.toUnit(Paths{curve.path}),
                                 {sheet.fadedIfStale("map", pen.color), pen.width, pen.dash});
            sheet.drawing.explain(titleOf(curve.kind), Shape::Kind::Stroke, pen);
        }
        for (const std::string& note : found->notes)
            sheet.drawing.notes.push_back(note);
    }
    const std::vector<double>& values = sheet.setup.system.parameters;
    if (sheet.look.isInteractive)
        sheet.drawing.mark({sheet.drawing.toUnit(Point{values[sheet.setup.sweeps[0].parameter],
                                                       values[sheet.setup.sweeps[1].parameter]})},
                           Symbol::DottedRing, sheet.theme.color(Hue::Vermillion), 8);
}

} // namespace

extern const Plot map{.name = "map",
                      .title = translatable("Two-parameter map"),
                      .key = '5',
                      .handling = Plot::Handling::TwoParameters,
                      .needs = {.studies = {"map"}},
                      .draw = drawMap};

} // namespace ecophase::plots
