#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

void drawContours(Sheet& sheet) {
    if (!sheet.shows("shading"))
        sheet.drawing.notes.push_back(
            sheet.scene.expression.empty()
                ? tr("Type an expression to shade under Settings.")
                : tr("Contours of %1.", {prettyExpression(sheet.scene.expression)}));
    for (const Level& level : sheet.computed<std::vector<Level>>()) {
        if (level.contour->empty())
            continue;
        sheet.drawing.stroke(level.contour, {sheet.theme.grey(0.5), 0.9,
                                             level.value < 0 ? Dash::Dashed : Dash::Solid});
        const Path& longest = *std::ranges::max_element(*level.contour, {}, &Path::size);
        const Point outermost = std::ranges::min(longest, {}, [](Point p) {
            return (p - Point{0.85, 0.85}).length();
        });
        sheet.drawing.labels.push_back(
            {outermost, prettyNumber(level.value), sheet.theme.grey(0.75), 0.85});
    }
}

} // namespace

extern const Layer contours{.name = "contours",
                            .title = translatable("Contours"),
                            .needs = {.inPlane = {computeLevels}},
                            .passes = {{Depth::Fills, drawContours}}};

} // namespace ecophase::layers
