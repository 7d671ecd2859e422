#pragma once

#include "ui/canvas/Shapes.h"
#include "ui/plots/lettering/Placement.h"

namespace ecophase {

/// A drawing in its place, with its frame, ticks and labels. The window, the page and every export
/// lay a plot out by this.
class PlotLayout {
public:
    /// In pixels at a scale of 1.
    static constexpr double tickLength = 4;
    static constexpr double tickType = 13;
    static constexpr double titleType = 14.7;

    /// `headerHeight` is kept free at the top of `area`.
    PlotLayout(Drawing drawing, const PixelBox& area, double headerHeight, FontMetrics metrics);

    static double headerHeightOf(const Drawing& drawing, double width, FontMetrics metrics);

    [[nodiscard]] const Drawing& drawing() const { return drawing_; }
    [[nodiscard]] Viewport viewport() const { return viewport_; }
    [[nodiscard]] const std::vector<PlacedLabel>& labels() const { return labels_; }
    [[nodiscard]] const PixelBox& area() const { return area_; }
    /// The axes are its left and its lower edge.
    [[nodiscard]] const PixelBox& frame() const { return frame_; }
    [[nodiscard]] const std::vector<Tick>& ticksAcross() const { return across_; }
    [[nodiscard]] const std::vector<Tick>& ticksUp() const { return up_; }

    /// Otherwise only its axes and words are painted.
    [[nodiscard]] bool hasRoom() const;

    void paintAxes(TextCanvas& canvas) const;
    /// The labels, and any message.
    void paintWords(TextCanvas& canvas) const;
    void paintHeader(TextCanvas& canvas) const;

private:
    Drawing drawing_;
    PixelBox area_;
    PixelBox frame_;
    Viewport viewport_;
    std::vector<Tick> across_;
    std::vector<Tick> up_;
    double tickWidth_ = 0; ///< of the widest number on the vertical axis
    std::vector<PlacedLabel> labels_;
};

} // namespace ecophase
