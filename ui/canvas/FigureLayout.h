#pragma once

#include "ui/canvas/PlotLayout.h"
#include "ui/plots/Figure.h"

namespace ecophase {

/// A whole figure on one canvas.
class FigureLayout {
public:
    struct Part {
        const Plot* kind;
        int panel;
        PlotLayout plot;
    };

    /// The space above each plot only grows, so that the plot stays put under the pointer.
    void layOut(Figure figure, Point size, FontMetrics metrics);
    /// Lets that space shrink again.
    void relax() { headerHeights_.clear(); }

    void paint(TextCanvas& canvas) const;
    /// Paints all but the paper and the shapes.
    void annotate(TextCanvas& canvas) const;

    [[nodiscard]] Point size() const { return size_; }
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

/// The resolution on paper of an export that names none.
constexpr double defaultDpi = 200;

/// For an export with the proportions of `pixels`. A figure is laid out over one area whatever the
/// size, so that every size looks like the preview.
FigureLayout exportLayoutOf(Figure figure, Point pixels, double textScale, FontMetrics metrics);

} // namespace ecophase
