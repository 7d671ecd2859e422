#include "core/analysis/fitting/Samples.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {

namespace {

LayerResult computeMisfit(const Portrait& portrait) {
    const StartOrbits* selected = portrait.selectedStart();
    if (selected == nullptr || selected->legs.empty() || selected->orbits()[0]->direction < 0 ||
        portrait.resolved.comparison.matches.empty())
        return {};
    return {
        misfitOf(portrait.resolved.system, *selected->orbits()[0], portrait.resolved.comparison)};
}

void drawData(Sheet& sheet) {
    constexpr int mostPoints = 2000;
    const Comparison& comparison = sheet.resolved.comparison;
    if (!comparison.data)
        return;
    const Observations& data = *comparison.data;
    if (!data.credit.empty())
        sheet.notes.push_back(tr("Data: %1", {data.credit}));
    const auto columnOn = [&](int axis) {
        const int match = indexOf(comparison.quantities(), sheet.resolved.nameOf(axis));
        return axis == timeAxis ? &data.times()
               : match >= 0     ? &comparison.observed(match)
                                : nullptr;
    };
    const std::vector<double>* across = columnOn(sheet.resolved.plane.horizontal);
    const std::vector<double>* up = columnOn(sheet.resolved.plane.vertical);
    if (across == nullptr || up == nullptr)
        return;
    Path points;
    std::vector<double> times;
    for (int row = 0; row < data.rowCount(); row += 1 + data.rowCount() / mostPoints) {
        if (const Point point = sheet.toUnit(Point{(*across)[row], (*up)[row]}); point.isFinite()) {
            points.push_back(point);
            times.push_back(data.times()[row]);
        }
    }
    if (points.empty())
        return;
    const Color color = sheet.theme.grey(0.85);
    sheet.stroke(share({points}), {sheet.theme.grey(0.45), 1});
    sheet.mark(points, Symbol::OpenSquare, color, points.size() > 200 ? 1.6 : 3.4);
    sheet.explain(tr("observed"), Shape::Kind::Symbols, {color}, Symbol::OpenSquare);
    sheet.addLabel(points.front(), prettyNumber(times.front(), 6), color, 0.9);
    if (points.size() > 1)
        sheet.addLabel(points.back(), prettyNumber(times.back(), 6), color, 0.9);
}

} // namespace

extern const Layer data{.name = "data",
                        .title = translatable("Data"),
                        .key = 'D',
                        .needs = {.fromOrbits = {computeMisfit}},
                        .passes = {{Depth::Curves, drawData}}};

/// The time series draws these two.
extern const Layer band{.name = "band",
                        .title = translatable("Band of a fit"),
                        .needs = {.studies = {"uncertainty"}},
                        .showsInSpace = true,
                        .isAnswer = true};

extern const Layer measures{.name = "measures",
                            .title = translatable("Period, means and lags"),
                            .key = 'U',
                            .needs = {.studies = {"measures"}},
                            .showsInSpace = true,
                            .isAnswer = true};

} // namespace ecophase::layers
