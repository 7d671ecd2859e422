#pragma once

#include "ui/canvas/Canvas.h"

namespace ecophase {

/// Records what is painted as numbers and words, which ui/page/Painter.ts replays.
class DisplayList final : public TextCanvas {
public:
    explicit DisplayList(FontMetrics measure) : metrics_(measure) {}

    void stroke(std::span<const Path> paths, const Pen& pen) override;
    void fillArea(std::span<const Path> outlines, Color color) override;
    void fillFigures(std::span<const Path> outlines, Color color) override;
    [[nodiscard]] FontMetrics metrics() const override { return metrics_; }
    void letter(const TextBox::Run& run, Color color, bool runsUp) override;
    void plate(const PixelBox& box, double radius, Color fill, std::optional<Color> rim) override;

    std::vector<float> numbers;
    std::vector<std::string> words;

private:
    enum class Step { Stroke, FillArea, FillFigures, Letter, Plate };

    void begin(Step step, Color color);
    void add(std::initializer_list<double> values);
    void addPaths(std::span<const Path> paths);

    FontMetrics metrics_;
};

/// A font without its size, as a number: 1 for bold, 2 for italic and 4 for serifs.
inline int faceOf(const Font& font) {
    return (font.isBold ? 1 : 0) + (font.isItalic ? 2 : 0) + (font.isSerif ? 4 : 0);
}

} // namespace ecophase
