#pragma once

#include "ui/player/PlainPlot.h"
#include "ui/plots/Catalogue.h"
#include "ui/plots/Figure.h"

namespace ecophase {

/// A whole figure on one canvas.
class PlainFigure {
public:
    struct Part {
        const Plot* kind;
        int panel;
        PlainPlot plot;
    };

    /// The space above each plot only grows, so that the plot stays put under the pointer.
    void layOut(Figure figure, Point size, FontMetrics metrics);
    /// Lets that space shrink again.
    void relax() { headerHeights_.clear(); }

    void paint(TextCanvas& canvas) const;
    /// Paints all but the paper and the shapes.
    void annotate(TextCanvas& canvas) const;

    [[nodiscard]] Color paper() const { return heading_.theme.paper(); }
    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
    /// Null outside all plots.
    [[nodiscard]] const Part* partAt(Point pixel) const;

private:
    Drawing heading_;
    Point size_;
    std::vector<Part> parts_;
    std::map<std::string, double> headerHeights_; ///< by plot; the figure's own has no name
};

} // namespace ecophase
