#include "ui/canvas/Canvas.h"

namespace ecophase {

std::vector<double> dashPattern(Dash dash) {
    switch (dash) {
    case Dash::Dashed: return {3.5, 2.8};
    case Dash::Dotted: return {0.6, 2.2};
    case Dash::DashDot: return {5, 2.4, 0.6, 2.4};
    case Dash::Solid: break;
    }
    return {};
}

void TextCanvas::write(const TextBox& text, Point origin, Color color, bool runsUp) {
    const auto placed = [&](Point at) { return origin + (runsUp ? Point{at.y, -at.x} : at); };
    for (const TextBox::Run& run : text.runs) {
        // SVG drops the spaces at the start of a text.
        const std::size_t start = run.text.find_first_not_of(' ');
        if (start == std::string::npos)
            continue;
        const double indent = start == 0 ? 0 : metrics()(run.text.substr(0, start), run.font);
        letter({placed(run.at + Point{indent, 0}), run.text.substr(start), run.font}, color,
               runsUp);
    }
    const Font font = text.runs.empty() ? Font{} : text.runs[0].font;
    if (!text.rules.empty())
        stroke(mapped(text.rules, placed), {color, font.size / (font.isSerif ? 17 : 14)});
}

} // namespace ecophase
