#include "ui/plots/Catalogue.h"

#include "core/base/TableRow.h"
#include "core/engine/Scheduler.h"
#include "ui/plots/Finishing.h"

namespace ecophase {

namespace plots {

static std::vector<const Plot*> table() {
    // clang-format off
    return {
        ECOPHASE_ROW(Plot, phase),
        ECOPHASE_ROW(Plot, time),
        ECOPHASE_ROW(Plot, space),
        ECOPHASE_ROW(Plot, bifurcation),
        ECOPHASE_ROW(Plot, parameterChart),
        ECOPHASE_ROW(Plot, poincareMap),
        ECOPHASE_ROW(Plot, traceDeterminant),
        ECOPHASE_ROW(Plot, eigenvalues),
        ECOPHASE_ROW(Plot, profile),
        ECOPHASE_ROW(Plot, wordChart),
        ECOPHASE_ROW(Plot, residuals),
        ECOPHASE_ROW(Plot, extinction),
    };
    // clang-format on
}

} // namespace plots

namespace layers {

/// A switch with no shapes of its own: while it is off, `drawPlot` drops the legend.
extern const Layer legend{.name = "legend",
                          .title = translatable("Legend"),
                          .key = 'L',
                          .isAStep = [](const Model&) { return false; }};

static std::vector<const Layer*> table() {
    // clang-format off
    return {
        ECOPHASE_ROW(Layer, regions),
        ECOPHASE_ROW(Layer, guides),
        ECOPHASE_ROW(Layer, field),
        ECOPHASE_ROW(Layer, particles),
        ECOPHASE_ROW(Layer, nullclines),
        ECOPHASE_ROW(Layer, isoclines),
        ECOPHASE_ROW(Layer, data),
        ECOPHASE_ROW(Layer, equilibria),
        ECOPHASE_ROW(Layer, orbits),
        ECOPHASE_ROW(Layer, steps),
        ECOPHASE_ROW(Layer, stochastic),
        ECOPHASE_ROW(Layer, density),
        ECOPHASE_ROW(Layer, manifolds),
        ECOPHASE_ROW(Layer, cycles),
        ECOPHASE_ROW(Layer, basins),
        ECOPHASE_ROW(Layer, words),
        ECOPHASE_ROW(Layer, exponents),
        ECOPHASE_ROW(Layer, measures),
        ECOPHASE_ROW(Layer, band),
        ECOPHASE_ROW(Layer, shading),
        ECOPHASE_ROW(Layer, contours),
        ECOPHASE_ROW(Layer, legend),
    };
    // clang-format on
}

} // namespace layers

const std::vector<const Plot*>& allPlots() {
    static const std::vector<const Plot*> all = plots::table();
    return all;
}

const std::vector<const Layer*>& allLayers() {
    static const std::vector<const Layer*> all = layers::table();
    return all;
}

const FigureNames& figureNames() {
    static const FigureNames names{namesOf(allPlots()), namesOf(allLayers())};
    return names;
}

const Plot& plotNamed(const std::string& name) {
    return *allPlots()[choiceOf(name, figureNames().plots, translatable("plot"))];
}

const Layer& layerNamed(const std::string& name) {
    return *allLayers()[choiceOf(name, figureNames().layers, translatable("layer"))];
}

Needs needsOf(const Scene& scene) {
    Needs needs;
    for (const std::string& plot : scene.plots)
        needs.add(plotNamed(plot).needs);
    for (const Layer* layer : allLayers()) {
        if (!scene.showsLayer(layer->name))
            continue;
        Needs own = layer->needs;
        // A study is too costly to run for a layer that no plot shows.
        if (!layer->showsInSpace && !scene.showsPlot(phasePlot))
            own.studies.clear();
        needs.add(own);
    }
    return needs;
}

Frame computeFrame(const ModelPointer& model, const Scene& scene, Precision precision,
                   const std::stop_token& stop) {
    return BlockingScheduler(precision).frameOf(model, scene, needsOf(scene), stop);
}

void drawLayers(Sheet& sheet, Depth first, Depth last) {
    for (Depth depth = first; depth <= last; depth = Depth{static_cast<int>(depth) + 1}) {
        if (depth == Depth::Orbits)
            sheet.stillCount = sheet.shapes.size();
        for (const Layer* layer : allLayers())
            for (const Layer::Pass& pass : layer->passes)
                if (pass.depth == depth && sheet.shows(layer->name) &&
                    (!sheet.space || layer->showsInSpace))
                    pass.draw(sheet);
    }
}

Drawing drawPlot(const std::string& plot, const Frame& frame, const Look& look) {
    if (!frame.portrait || !frame.portrait->problem.empty())
        return {.theme = look.theme,
                .hasAxes = false,
                .message = frame.portrait ? frame.portrait->problem : ""};
    Look own = look;
    std::vector<std::string> unfit;
    for (const Layer* layer : allLayers()) {
        if (look.withholdsAnswers && layer->isAnswer)
            own.withheld.insert(layer->name);
        if (layer->needsFlow && !supports(frame.portrait->resolved.system, Feature::Streamlines) &&
            frame.portrait->scene.showsLayer(layer->name) &&
            own.withheld.insert(layer->name).second)
            unfit.push_back(tr(layer->title));
    }
    Sheet sheet(frame, own);
    const Plot& kind = plotNamed(plot);
    kind.draw(sheet);
    // While answers are withheld, a plot that is not made of layers keeps only its axes.
    if (look.withholdsAnswers && kind.handling != Plot::Handling::Plane &&
        kind.handling != Plot::Handling::Turn)
        return {.theme = look.theme,
                .x = sheet.x,
                .y = {sheet.y.range, sheet.y.label, {{sheet.y.range.low, ""}}},
                .hasAxes = sheet.hasAxes,
                .message = look.isInteractive ? tr("Withheld until Reveal (V).") : ""};
    if (!unfit.empty() && plot == phasePlot)
        sheet.notes.push_back(
            tr("Generations jump, and have no flow to show for: %1.", {join(unfit, ", ")}));
    finish(sheet, plot);
    if (!sheet.scene.showsLayer("legend"))
        sheet.legend.clear();
    return static_cast<Drawing&&>(sheet);
}

} // namespace ecophase
