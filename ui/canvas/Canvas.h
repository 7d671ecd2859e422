#pragma once

#include "ui/canvas/Viewport.h"
#include "ui/plots/Theme.h"
#include "ui/plots/lettering/TextBox.h"

#include <optional>
#include <span>

namespace ecophase {

/// The primitives that every shape is made of, in pixels.
class Canvas {
public:
    virtual ~Canvas() = default;
    virtual void stroke(std::span<const Path> paths, const Pen& pen) = 0;
    /// By the even-odd rule.
    virtual void fillArea(std::span<const Path> outlines, Color color) = 0;
    /// Small figures, such as arrowheads, which all turn the same way and may overlap.
    virtual void fillFigures(std::span<const Path> outlines, Color color) = 0;
};

/// Lengths of dashes and gaps in turn, in pen widths; none for a solid line.
std::vector<double> dashPattern(Dash dash);

/// Plain type has whole sizes, as Qt's has. Equations shrink to fit by any factor.
inline double shownSizeOf(const Font& font) {
    return font.isSerif ? font.size : std::max(1.0, std::round(font.size));
}

/// A canvas that can be written on.
class TextCanvas : public Canvas {
public:
    [[nodiscard]] virtual FontMetrics metrics() const = 0;
    /// `run` is placed in pixels. Upward, it is turned about the left end of its baseline.
    virtual void letter(const TextBox::Run& run, Color color, bool runsUp) = 0;
    /// A rectangle with round corners.
    virtual void plate(const PixelBox& box, double radius, Color fill,
                       std::optional<Color> rim) = 0;

    /// `origin` is the left end of the baseline.
    void write(const TextBox& text, Point origin, Color color, bool runsUp = false);
};

} // namespace ecophase
