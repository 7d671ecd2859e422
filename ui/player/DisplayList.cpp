#include "ui/player/DisplayList.h"

namespace ecophase {

void DisplayList::add(std::initializer_list<double> values) {
    for (const double value : values)
        numbers.push_back(static_cast<float>(value));
}

void DisplayList::begin(Step step, Color color) {
    // A float holds a colour's 24 bits exactly.
    add({static_cast<double>(step), static_cast<double>(color.rgb), color.opacity});
}

void DisplayList::addPaths(std::span<const Path> paths) {
    add({static_cast<double>(paths.size())});
    for (const Path& path : paths) {
        add({static_cast<double>(path.size())});
        for (const Point point : path)
            add({point.x, point.y});
    }
}

void DisplayList::stroke(std::span<const Path> paths, const Pen& pen) {
    const std::vector<double> pattern = dashPattern(pen.dash);
    begin(Step::Stroke, pen.color);
    add({pen.width, static_cast<double>(pattern.size())});
    for (const double length : pattern)
        add({length * pen.width});
    addPaths(paths);
}

void DisplayList::fillArea(std::span<const Path> outlines, Color color) {
    begin(Step::FillArea, color);
    addPaths(outlines);
}

void DisplayList::fillFigures(std::span<const Path> outlines, Color color) {
    begin(Step::FillFigures, color);
    addPaths(outlines);
}

void DisplayList::letter(const TextBox::Run& run, Color color, bool runsUp) {
    begin(Step::Letter, color);
    add({run.at.x, run.at.y, shownSizeOf(run.font), 1.0 * faceOf(run.font), runsUp ? 1.0 : 0.0});
    words.emplace_back(run.text);
}

void DisplayList::plate(const PixelBox& box, double radius, Color fill, std::optional<Color> rim) {
    begin(Step::Plate, fill);
    add({box.left, box.top, box.width, box.height, radius, rim ? rim->rgb : -1.0});
}

} // namespace ecophase
