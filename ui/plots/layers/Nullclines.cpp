#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

void drawNullclines(Sheet& sheet) {
    for (const PlaneLayers::Curve& nullcline : sheet.planeLayers.nullclines) {
        Pen pen = sheet.theme.variablePen(nullcline.variable, 1.8);
        pen.dash = nullcline.variable == sheet.resolved.plane.horizontal
                       ? (sheet.theme.isPrint() ? Dash::DashDot : Dash::Solid)
                       : Dash::Dashed;
        sheet.stroke(nullcline.paths, pen);
        sheet.explain(sheet.dynamics.nullclineTitle(
                          prettyName(sheet.model.variableNames()[nullcline.variable])),
                      pen);
    }
}

} // namespace

extern const Layer nullclines{.name = "nullclines",
                              .title = translatable("Nullclines"),
                              .key = 'N',
                              .passes = {{Depth::Curves, drawNullclines}}};

} // namespace ecophase::layers
