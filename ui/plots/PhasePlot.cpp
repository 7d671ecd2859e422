#include "ui/plots/Plot.h"
#include "ui/plots/layers/Layer.h"

namespace ecophase::plots {
namespace {

/// What the arrows and the nullclines leave unsaid.
void addFieldNotes(Sheet& sheet) {
    const Plane& plane = sheet.setup.plane;
    const Model& model = sheet.model;
    if (!sheet.scene.region.empty())
        sheet.drawing.notes.push_back(
            tr("The equations of %1 hold everywhere.", {sheet.scene.region}));
    if (!sheet.shows("field") && !sheet.shows("nullclines") && !sheet.shows("particles"))
        return;
    std::vector<std::string> conditions;
    if (!model.modeNames().empty())
        conditions.push_back(tr("mode %1", {model.modeNames()[sheet.setup.system.regime.mode]}));
    for (int i = 0; i < model.dimension(); ++i)
        if (i != plane.horizontal && i != plane.vertical)
            conditions.push_back(prettyName(model.variableNames()[i]) + " = " +
                                 prettyNumber(plane.rest[i]));
    if (model.dependsOnTime() && plane.horizontal != timeAxis)
        conditions.push_back("t = " + prettyNumber(plane.time));
    if (sheet.setup.system.isDelayed())
        conditions.push_back(tr("a constant history"));
    if (!conditions.empty())
        sheet.drawing.notes.push_back(tr("Field for %1.", {join(conditions, ", ")}));
}

void drawPhase(Sheet& sheet) {
    Drawing& drawing = sheet.drawing;
    drawing.x = sheet.axisOf(sheet.setup.plane.horizontal);
    drawing.y = sheet.axisOf(sheet.setup.plane.vertical);
    drawLayers(sheet, Depth::Fills, Depth::Handles);
    if (!sheet.scene.sketches.empty()) {
        const Pen pencil{sheet.theme.color(Hue::Purple), 2.6, Dash::Dashed};
        drawing.stroke(drawing.toUnit(sheet.scene.sketches), pencil);
        drawing.explain(tr("your prediction"), Shape::Kind::Stroke, pencil);
    }
    drawLayers(sheet, Depth::Points, Depth::Points);
    addFieldNotes(sheet);
    if (drawing.message.empty() && sheet.look.isInteractive && sheet.portrait.starts.empty() &&
        sheet.scene.sketches.empty() && sheet.shows("orbits"))
        drawing.message = tr("Click anywhere to launch an orbit.");
}

} // namespace

extern const Plot phase{.name = "phase",
                        .title = translatable("Phase plane"),
                        .key = '1',
                        .handling = Plot::Handling::Plane,
                        .draw = drawPhase};

} // namespace ecophase::plots
