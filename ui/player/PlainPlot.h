#pragma once

#include "ui/canvas/Labels.h"

namespace ecophase {

/// A drawing between axes of our own, where QCustomPlot is not at hand.
class PlainPlot final : public ShownPlot {
public:
    /// `headerHeight` is kept free at the top of `area`.
    PlainPlot(Drawing drawing, const PixelBox& area, double headerHeight, FontMetrics metrics);

    static double headerHeightOf(const Drawing& drawing, double width, FontMetrics metrics);

    [[nodiscard]] const Drawing& drawing() const override { return drawing_; }
    [[nodiscard]] Viewport viewport() const override { return viewport_; }
    [[nodiscard]] const std::vector<PlacedLabel>& labels() const override { return labels_; }
    [[nodiscard]] const PixelBox& area() const { return area_; }

    /// Otherwise it is left blank.
    [[nodiscard]] bool hasRoom() const;

    /// All that lies over the shapes: axes, labels and words.
    void annotate(TextCanvas& canvas) const;

private:
    struct Tick {
        double unit = 0;
        TextBox text;
    };

    [[nodiscard]] std::vector<Tick> ticksOf(const Drawing::Axis& axis, double count,
                                            FontMetrics metrics) const;
    void paintAxes(TextCanvas& canvas) const;

    Drawing drawing_;
    PixelBox area_;
    PixelBox frame_;
    Viewport viewport_;
    std::vector<Tick> across_;
    std::vector<Tick> up_;
    std::vector<PlacedLabel> labels_;
};

} // namespace ecophase
