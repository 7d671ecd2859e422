#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

void drawNullclines(Sheet& sheet) {
    for (const PlaneLayers::Curve& nullcline : sheet.planeLayers.nullclines) {
        Pen pen = sheet.theme.variablePen(nullcline.variable, 1.8);
        pen.dash = nullcline.variable == sheet.resolved.plane.horizontal
                       ? (sheet.theme.name == ThemeName::Print ? Dash::DashDot : Dash::Solid)
                       : Dash::Dashed;
        sheet.drawing.stroke(nullcline.paths, pen);
        sheet.drawing.explain(sheet.dynamics.nullclineTitle(
                                  prettyName(sheet.model.variableNames()[nullcline.variable])),
                              Shape::Kind::Stroke, pen);
    }
}

} // namespace

extern const Layer nullclines{.name = "nullclines",
                              .title = translatable("Nullclines"),
                              .key = 'N',
                              .passes = {{Depth::Curves, drawNullclines}}};

} // namespace ecophase::layers
