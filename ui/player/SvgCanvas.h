#pragma once

#include "ui/canvas/Canvas.h"

namespace ecophase {

/// Writes what is painted as SVG, where Qt is not at hand. Text stays text.
class SvgCanvas final : public TextCanvas {
public:
    explicit SvgCanvas(FontMetrics measure) : metrics_(measure) {}

    void stroke(std::span<const Path> paths, const Pen& pen) override;
    void fillArea(std::span<const Path> outlines, Color color) override;
    void fillFigures(std::span<const Path> outlines, Color color) override;
    [[nodiscard]] FontMetrics metrics() const override { return metrics_; }
    void letter(const TextBox::Run& run, Color color, bool runsUp) override;
    void plate(const PixelBox& box, double radius, Color fill, std::optional<Color> rim) override;

    /// With `document`, in Base64, kept inside it.
    [[nodiscard]] std::string file(Point size, const std::string& document) const;

private:
    FontMetrics metrics_;
    std::string body_;
};

} // namespace ecophase
