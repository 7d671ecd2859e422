#include "ui/canvas/FigureLayout.h"

#include "ui/canvas/Arrangement.h"
#include "ui/canvas/Lettering.h"
#include "ui/canvas/Shapes.h"

namespace ecophase {

void FigureLayout::layOut(Figure figure, Point size, FontMetrics metrics) {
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
            atLeast(figure.plots[k], PlotLayout::headerHeightOf(figure.panels[panel][k],
                                                                areas[panel][k].width, metrics));
    parts_.clear();
    for (int panel = 0; panel < countOf(areas); ++panel) {
        for (std::size_t k = 0; k < figure.plots.size(); ++k) {
            const std::string& name = figure.plots[k];
            parts_.push_back({&plotNamed(name), panel,
                              PlotLayout(std::move(figure.panels[panel][k]), areas[panel][k],
                                         headerHeights_[name], metrics)});
        }
    }
}

void FigureLayout::paint(TextCanvas& canvas) const {
    canvas.plate({0, 0, size_.x, size_.y}, 0, paper(), std::nullopt);
    for (const auto& [kind, panel, plot] : parts_)
        if (plot.hasRoom())
            paintShapes(canvas, plot.drawing().shapes, plot.viewport(), paper());
    annotate(canvas);
}

void FigureLayout::annotate(TextCanvas& canvas) const {
    paintHeading(&canvas, heading_, size_.x, canvas.metrics());
    for (const auto& [kind, panel, plot] : parts_) {
        plot.paintAxes(canvas);
        plot.paintWords(canvas);
        plot.paintHeader(canvas);
    }
}

const FigureLayout::Part* FigureLayout::partAt(Point pixel) const {
    const auto found = std::ranges::find_if(
        parts_, [&](const Part& part) { return part.plot.area().contains(pixel); });
    return found != parts_.end() ? &*found : nullptr;
}

FigureLayout exportLayoutOf(Figure figure, Point pixels, double textScale, FontMetrics metrics) {
    const std::size_t count = figure.plots.size() * figure.panels.size();
    const double area = count > 4 ? 1200 * 860 : count > 1 ? 1000 * 720 : 820 * 615;
    const Point size = pixels * (std::sqrt(area / pixels.x / pixels.y) / textScale);
    FigureLayout layout;
    layout.layOut(std::move(figure), {std::round(size.x), std::round(size.y)}, metrics);
    return layout;
}

} // namespace ecophase
