#include "ui/player/PlainFigure.h"

#include "ui/canvas/Arrangement.h"
#include "ui/canvas/Lettering.h"

namespace ecophase {

void PlainFigure::paint(TextCanvas& canvas, Figure figure, Point size) {
    const Ruler ruler = canvas.ruler();
    const auto atLeast = [this](const std::string& plot, double height) {
        return headerHeights_[plot] = std::max(headerHeights_[plot], height);
    };
    canvas.plate({0, 0, size.x, size.y}, 0, figure.heading.theme.paper(), std::nullopt);
    const double top = atLeast({}, paintHeading(&canvas, figure.heading, size.x, ruler));
    const std::vector<std::vector<PixelBox>> areas =
        arrangeFigure(figure, {0, top, size.x, size.y - top});
    // Plots side by side start at one height.
    for (std::size_t panel = 0; panel < areas.size(); ++panel)
        for (std::size_t k = 0; k < figure.plots.size(); ++k)
            atLeast(figure.plots[k], PlainPlot::headerHeightOf(figure.panels[panel][k],
                                                               areas[panel][k].width, ruler));
    parts_.clear();
    for (int panel = 0; panel < countOf(areas); ++panel) {
        for (std::size_t k = 0; k < figure.plots.size(); ++k) {
            const std::string& name = figure.plots[k];
            parts_.push_back({&plotNamed(name), panel,
                              PlainPlot(std::move(figure.panels[panel][k]), areas[panel][k],
                                        headerHeights_[name], ruler)});
            parts_.back().plot.paint(canvas);
        }
    }
}

const PlainFigure::Part* PlainFigure::partAt(Point pixel) const {
    const auto found = std::ranges::find_if(
        parts_, [&](const Part& part) { return part.plot.area().contains(pixel); });
    return found != parts_.end() ? &*found : nullptr;
}

} // namespace ecophase
