#include "core/analysis/charts/ParameterChart.h"
#include "ui/plots/Plot.h"

#include <numeric>

namespace ecophase::plots {
namespace {

/// Curves of equilibria are in ink, and those of cycles in colour.
Pen penOf(const BifurcationCurve& curve, const Theme& theme) {
    constexpr std::array dashes{Dash::DashDot, Dash::Dashed,  Dash::Solid,
                                Dash::Dotted,  Dash::DashDot, Dash::Solid,
                                Dash::Solid,   Dash::Dotted,  Dash::Dashed};
    constexpr std::array hues{Hue::Vermillion, Hue::Green, Hue::Purple, Hue::Blue, Hue::Vermillion};
    const auto index = static_cast<std::size_t>(curve.kind);
    constexpr std::size_t firstOfCycles = dashes.size() - hues.size();
    if (index < firstOfCycles)
        return {theme.ink(), 2.2, dashes.at(index)};
    const Dash dash =
        curve.cause == Bifurcation::Cause::Heteroclinic ? Dash::Dashed : dashes.at(index);
    if (theme.isPrint())
        return {theme.grey(0.55), curve.kind == Bifurcation::Kind::CycleEnd ? 3.6 : 1.4, dash};
    return {theme.color(hues.at(index - firstOfCycles)), 2.2, dash};
}

void drawParameterChart(Sheet& sheet) {
    const auto* found = sheet.frame.result<ParameterChart>();
    sheet.message = statusOf(sheet.frame["map"]);
    if (sheet.resolved.sweeps.size() < 2)
        return;
    sheet.x = sheet.axisOf(sheet.resolved.sweeps[0]);
    sheet.y = sheet.axisOf(sheet.resolved.sweeps[1]);
    if (found != nullptr) {
        // The commonest behaviour underlies the rest, so that no seam shows between them.
        std::vector<int> order(found->behaviours.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int k) { return -found->behaviours[k].share; });
        for (const int k : order) {
            const Behaviour& behaviour = found->behaviours[k];
            const Color color = behaviour.description == "undecided" ? sheet.theme.grey(0.08)
                                                                     : sheet.theme.areaFill(k, 1.7);
            sheet.fill(k == order[0] ? share({{{0, 0}, {1, 0}, {1, 1}, {0, 1}}})
                                     : behaviour.outlines,
                       sheet.fadedIfStale("map", color));
            sheet.explain(behaviour.title, Shape::Kind::Fill, {color});
        }
        for (const BifurcationCurve& curve : found->curves) {
            const Pen pen = penOf(curve, sheet.theme);
            sheet.stroke(sheet.toUnit(Paths{curve.path}), sheet.fadedIfStale("map", pen));
            sheet.explain(titleOf(curve.kind, curve.cause), pen);
        }
        for (const MeetingPoint& point : found->points) {
            const Color color = sheet.fadedIfStale("map", sheet.theme.ink());
            sheet.markValues({point.values}, Symbol::Disc, color, 4.8);
            sheet.addLabel(sheet.toUnit(point.values), titleOf(point.kind), color, 0.93);
        }
        sheet.notes = found->notes;
    }
    sheet.addParameterMarker();
}

} // namespace

extern const Plot parameterChart{.name = "map",
                                 .title = translatable("Two-parameter map"),
                                 .key = '5',
                                 .handling = Plot::Handling::TwoParameters,
                                 .needs = {.studies = {"map"}},
                                 .draw = drawParameterChart};

} // namespace ecophase::plots
