#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

LayerResult computeLevels(const PlaneRequest& request, const std::stop_token& /*stop*/) {
    if (request.expression.empty())
        return {};
    try {
        std::vector<Level> levels = findLevels(request.system, request.plane, request.expression);
        for (Level& level : levels) {
            level.area = share(request.plane.toUnit(*level.area));
            level.contour = share(request.plane.toUnit(*level.contour));
        }
        return {std::move(levels)};
    } catch (const InputError& error) {
        return {{}, {tr("In %1: %2", {inQuotes(request.expression), error.what()})}};
    }
}

void drawShading(Sheet& sheet) {
    const auto& levels = sheet.computed<std::vector<Level>>();
    const Theme& theme = sheet.theme;
    sheet.notes.push_back(
        sheet.scene.expression.empty()
            ? tr("Type an expression to shade under Settings.")
            : tr("Shaded: %1, blank where it is 0.", {prettyExpression(sheet.scene.expression)}));
    for (const int side : {-1, 1}) {
        const auto count = static_cast<double>(std::ranges::count(levels, side, &Level::side));
        double step = 0;
        for (const Level& level : levels) {
            if (level.side != side)
                continue;
            const Color color =
                theme.tint(theme.color(side < 0 ? Hue::Sky : Hue::Orange),
                           (theme.isPrint() ? 0.5 : 1) * (0.2 + 0.6 * step++ / count));
            sheet.fill(level.area, color);
            sheet.explain((side < 0 ? "< " : "> ") + prettyNumber(level.value), Shape::Kind::Fill,
                          {color});
        }
    }
}

void drawContours(Sheet& sheet) {
    if (!sheet.shows("shading"))
        sheet.notes.push_back(
            sheet.scene.expression.empty()
                ? tr("Type an expression to shade under Settings.")
                : tr("Contours of %1.", {prettyExpression(sheet.scene.expression)}));
    for (const Level& level : sheet.computed<std::vector<Level>>()) {
        if (level.contour->empty())
            continue;
        sheet.stroke(level.contour,
                     {sheet.theme.grey(0.5), 0.9, level.value < 0 ? Dash::Dashed : Dash::Solid});
        const Path& longest = *std::ranges::max_element(*level.contour, {}, &Path::size);
        const Point outermost = std::ranges::min(longest, {}, [](Point p) {
            return (p - Point{0.85, 0.85}).length();
        });
        sheet.addLabel(outermost, prettyNumber(level.value), sheet.theme.grey(0.75), 0.85);
    }
}

} // namespace

extern const Layer shading{.name = "shading",
                           .title = translatable("Shaded expression"),
                           .needs = {.inPlane = {computeLevels}},
                           .passes = {{Depth::Fills, drawShading}}};

extern const Layer contours{.name = "contours",
                            .title = translatable("Contours"),
                            .needs = {.inPlane = {computeLevels}},
                            .passes = {{Depth::Fills, drawContours}}};

} // namespace ecophase::layers
