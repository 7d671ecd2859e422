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
    void paint(TextCanvas& canvas, Figure figure, Point size);
    /// Lets that space shrink again.
    void relax() { headerHeights_.clear(); }

    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
    /// Null outside all plots.
    [[nodiscard]] const Part* partAt(Point pixel) const;

private:
    std::vector<Part> parts_;
    std::map<std::string, double> headerHeights_; ///< by plot; the figure's own has no name
};

} // namespace ecophase
