#include "ui/plots/Figure.h"

#include "core/base/Translation.h"

#include <algorithm>
#include <utility>

namespace ecophase {
namespace {

bool differsInPanels(const Scene& scene, const std::string& parameter) {
    return std::ranges::any_of(
        scene.panels, [&](const Panel& panel) { return panel.parameters.contains(parameter); });
}

/// Of the parameters in which the panels differ, or of the others.
std::string valuesOf(const Portrait& portrait, const Scene& scene, bool differing) {
    const System& system = portrait.resolved.system;
    std::vector<std::string> parts;
    for (int k = 0; k < countOf(system.parameters); ++k)
        if (const std::string& name = system.model->parameterNames()[k];
            differsInPanels(scene, name) == differing)
            // With spaces that do not break.
            parts.push_back(prettyName(name) + "\u00A0=\u00A0" +
                            prettyNumber(system.parameters[k], 6));
    return join(parts, ", ");
}

/// A little less than such a plot gets in a small window.
Point nominalSizeOf(const std::string& plot, const std::vector<std::string>& plots, int panels) {
    const int others = countOf(plots) - static_cast<int>(std::ranges::count(plots, timePlot));
    const double width = panels > 1 ? 300 : 600;
    if (plot == timePlot)
        return {width, others == 0 ? 390.0 : 110.0};
    return others > 1 || panels > 1 ? Point{300, 280} : Point{width, 390};
}

} // namespace

const Frame& panelFrame(const Frame& frame, int panel) {
    return panel < countOf(frame.panels) && frame.panels[panel].portrait ? frame.panels[panel]
                                                                         : frame;
}

Figure drawFigure(std::vector<std::string> plots, const Frame& frame, const Look& look) {
    const Portrait& portrait = *frame.portrait;
    const Scene& scene = portrait.scene;
    // An empty time series is left out. Beside just one other plot it stays, or else the first
    // click would move the plane.
    if (plots.size() > 2 && (!portrait.series || portrait.series->curves.empty()) &&
        scene.panels.empty() && !scene.data)
        std::erase(plots, timePlot);
    Figure figure{
        {.theme = look.theme, .title = shownWords(scene.heading), .titleSize = 1.35}, plots, {}};
    figure.wantsTallSeries =
        scene.data || scene.showsLayer("measures") || scene.showsLayer("chance");
    if (scene.showsValues)
        figure.heading.notes.push_back(valuesOf(portrait, scene, false));
    const int count = std::max(1, countOf(scene.panels));
    for (int panel = 0; panel < count; ++panel) {
        const Frame& own = panelFrame(frame, panel);
        std::vector<Drawing>& drawings = figure.panels.emplace_back();
        for (const std::string& plot : plots) {
            Drawing& drawing = drawings.emplace_back(drawPlot(plot, own, look));
            drawing.nominalSize = nominalSizeOf(plot, plots, count);
            if (count > 1)
                for (const LegendEntry& entry : std::exchange(drawing.legend, {}))
                    figure.heading.explain(entry.text, entry.kind, entry.pen, entry.symbol);
        }
        if (scene.panels.empty() || drawings.empty())
            continue;
        const std::string& title = shownWords(scene.panels[panel].title);
        drawings[0].title = std::string("(") + static_cast<char>('a' + panel) + ") " +
                            (title.empty() ? valuesOf(*own.portrait, scene, true) : title);
    }
    return figure;
}

} // namespace ecophase
