#include "ui/player/PlainFigure.h"

#include "ui/canvas/Arrangement.h"
#include "ui/canvas/Lettering.h"
#include "ui/canvas/Shapes.h"

namespace ecophase {

void PlainFigure::layOut(Figure figure, Point size, FontMetrics metrics) {
    const auto atLeast = [this](const std::string& plot, double height) {
        return headerHeights_[plot] = std::max(headerHeights_[plot], height);
    };
    heading_ = figure.heading;
    size_ = size;
    const double top = atLeast({}, paintHeading(nullptr, heading_, size.x, metrics));
    const std::vector<std::vector<PixelBox>> areas =
        arrangeFigure(figure, {0, top, size.x, size.y - top});
    // Plots side by side start at one height.
    for (std::size_t panel = 0; panel < areas.size(); ++panel)
        for (std::size_t k = 0; k < figure.plots.size(); ++k)
            atLeast(figure.plots[k], PlainPlot::headerHeightOf(figure.panels[panel][k],
                                                               areas[panel][k].width, metrics));
    parts_.clear();
    for (int panel = 0; panel < countOf(areas); ++panel) {
        for (std::size_t k = 0; k < figure.plots.size(); ++k) {
            const std::string& name = figure.plots[k];
            parts_.push_back({&plotNamed(name), panel,
                              PlainPlot(std::move(figure.panels[panel][k]), areas[panel][k],
                                        headerHeights_[name], metrics)});
        }
    }
}

void PlainFigure::paint(TextCanvas& canvas) const {
    canvas.plate({0, 0, size_.x, size_.y}, 0, paper(), std::nullopt);
    for (const auto& [kind, panel, plot] : parts_)
        if (plot.hasRoom())
            paintShapes(canvas, plot.drawing().shapes, plot.viewport(), paper());
    annotate(canvas);
}

void PlainFigure::annotate(TextCanvas& canvas) const {
    paintHeading(&canvas, heading_, size_.x, canvas.metrics());
    for (const Part& part : parts_)
        if (part.plot.hasRoom())
            part.plot.annotate(canvas);
}

const PlainFigure::Part* PlainFigure::partAt(Point pixel) const {
    const auto found = std::ranges::find_if(
        parts_, [&](const Part& part) { return part.plot.area().contains(pixel); });
    return found != parts_.end() ? &*found : nullptr;
}

} // namespace ecophase
