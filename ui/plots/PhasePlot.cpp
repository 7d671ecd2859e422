#include "ui/plots/Plot.h"
#include "ui/plots/layers/Layer.h"
#include <algorithm>

namespace ecophase::plots {
namespace {

/// Notes on the mode, the other variables and the time for which the field is drawn.
void addFieldNotes(Sheet& sheet) {
    const Plane& plane = sheet.resolved.plane;
    const Model& model = sheet.model;
    if (!sheet.scene.region.empty())
        sheet.notes.push_back(tr("The equations of %1 hold everywhere.", {sheet.scene.region}));
    if (plane.isCobweb() ||
        !(sheet.shows("field") || sheet.shows("nullclines") || sheet.shows("particles")))
        return;
    std::vector<std::string> conditions;
    if (!model.modeNames().empty())
        conditions.push_back(
            tr("mode %1", {prettyName(model.modeNames()[sheet.resolved.system.regime.mode])}));
    for (int i = 0; i < model.dimension(); ++i)
        if (i != plane.horizontal && i != plane.vertical)
            conditions.push_back(prettyName(model.variableNames()[i]) + " = " +
                                 prettyNumber(plane.rest[i]));
    if (model.hasTimeInField() && plane.horizontal != timeAxis)
        conditions.push_back("t = " + prettyNumber(plane.time));
    if (std::string history = historyAssumedBy(sheet.resolved.system); !history.empty())
        conditions.push_back(std::move(history));
    if (!conditions.empty())
        sheet.notes.push_back(tr("Field for %1.", {join(conditions, ", ")}));
}

void addPolygons(Sheet& sheet) {
    for (const Polygon& polygon : sheet.scene.polygons) {
        Path outline;
        for (std::size_t k = 0; k + 1 < polygon.corners.size(); k += 2)
            outline.push_back({valueOf(sheet.resolved.system, polygon.corners[k]),
                               valueOf(sheet.resolved.system, polygon.corners[k + 1])});
        if (outline.empty() || !std::ranges::all_of(outline, &Point::isFinite))
            continue;
        outline.push_back(outline.front());
        const SharedPaths paths = sheet.toUnit(Paths{outline});
        sheet.stroke(paths, {sheet.theme.grey(0.85), 1.5});
        if (!polygon.name.empty())
            sheet.labels.push_back({.at = paths->front().front(),
                                    .text = polygon.name,
                                    .color = sheet.theme.ink(),
                                    .hasFormulas = true,
                                    .along = paths});
    }
}

/// While the orbits are withheld, their starts still show, so that students can predict from them.
void addBareStarts(Sheet& sheet) {
    Path points;
    for (const InitialCondition& initial : sheet.resolved.initialConditions)
        points.push_back(sheet.projection()(initial.state.data(), initial.time));
    sheet.mark(points, Symbol::Disc, sheet.theme.color(Hue::Blue), 5.5);
    if (!points.empty())
        sheet.explain(tr("start"), Shape::Kind::Symbols, {sheet.theme.color(Hue::Blue)});
    if (sheet.look.isInteractive)
        sheet.notes.push_back(tr("Predict (S) to sketch a guess, then Reveal (V)."));
}

void addGraphOfMap(Sheet& sheet) {
    const Pen diagonal{sheet.theme.grey(0.55), 1.3, Dash::Dashed};
    const Pen graph{sheet.theme.color(Hue::Green), 2.6};
    sheet.y.label = tr("%1 in the next generation", {prettyName(sheet.model.variableNames()[0])});
    sheet.line({0, 0}, {1, 1}, diagonal);
    if (sheet.planeLayers.graph) {
        sheet.stroke(sheet.planeLayers.graph, graph);
        sheet.explain(tr("the map"), graph);
    }
    sheet.explain(tr("no change"), diagonal);
}

void drawPhase(Sheet& sheet) {
    sheet.x = sheet.axisOf(sheet.resolved.plane.horizontal);
    sheet.y = sheet.axisOf(sheet.resolved.plane.vertical);
    drawLayers(sheet, Depth::Fills, Depth::Guides);
    if (sheet.resolved.plane.isCobweb())
        addGraphOfMap(sheet);
    drawLayers(sheet, Depth::Curves, Depth::Handles);
    addPolygons(sheet);
    if (sheet.look.withholdsAnswers && sheet.scene.showsLayer("orbits"))
        addBareStarts(sheet);
    if (!sheet.scene.sketches.empty()) {
        const Pen pencil{sheet.theme.color(Hue::Purple), 2.6, Dash::Dashed};
        sheet.stroke(sheet.toUnit(sheet.scene.sketches), pencil);
        sheet.explain(tr("your prediction"), pencil);
    }
    drawLayers(sheet, Depth::Points, Depth::Points);
    addFieldNotes(sheet);
    if (sheet.message.empty() && sheet.look.isInteractive && sheet.portrait.starts.empty() &&
        sheet.scene.sketches.empty() && sheet.shows("orbits"))
        sheet.message = tr("Click anywhere to launch an orbit.");
}

} // namespace

extern const Plot phase{.name = "phase",
                        .title = translatable("Phase plane"),
                        .key = '1',
                        .handling = Plot::Handling::Plane,
                        .draw = drawPhase};

} // namespace ecophase::plots
