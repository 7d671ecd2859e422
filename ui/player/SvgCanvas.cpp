#include "ui/player/SvgCanvas.h"

#include "core/base/Markup.h"
#include "core/base/Text.h"
#include "core/document/Formats.h"

namespace ecophase {

namespace {

std::string inPixels(double length) {
    return formatNumber(std::round(100 * length) / 100);
}

std::string attribute(const std::string& name, const std::string& value) {
    return " " + name + "=\"" + value + "\"";
}

std::string paintOf(const std::string& part, Color color) {
    return attribute(part, hexColor(color.rgb)) +
           (color.opacity < 1 ? attribute(part + "-opacity", inPixels(color.opacity)) : "");
}

std::string pathOf(std::span<const Path> paths, const std::string& attributes) {
    std::string data;
    for (const Path& path : paths)
        for (const Point& point : path)
            if (path.size() > 1 && point.isFinite())
                data += (&point == path.data() ? "M" : " ") + inPixels(point.x) + "," +
                        inPixels(point.y);
    return data.empty() ? "" : "<path" + attributes + attribute("d", data) + "/>\n";
}

} // namespace

void SvgCanvas::stroke(std::span<const Path> paths, const Pen& pen) {
    std::string dashes;
    for (const double length : dashPattern(pen.dash))
        dashes += (dashes.empty() ? "" : " ") + inPixels(length * pen.width);
    body_ += pathOf(paths, attribute("fill", "none") + paintOf("stroke", pen.color) +
                               attribute("stroke-width", inPixels(pen.width)) +
                               (dashes.empty() ? "" : attribute("stroke-dasharray", dashes)));
}

void SvgCanvas::fillArea(std::span<const Path> outlines, Color color) {
    body_ += pathOf(outlines, paintOf("fill", color) + attribute("fill-rule", "evenodd"));
}

void SvgCanvas::fillFigures(std::span<const Path> outlines, Color color) {
    body_ += pathOf(outlines, paintOf("fill", color));
}

void SvgCanvas::letter(const TextBox::Run& run, Color color, bool runsUp) {
    const std::string x = inPixels(run.at.x);
    const std::string y = inPixels(run.at.y);
    body_ +=
        "<text" + attribute("x", x) + attribute("y", y) + paintOf("fill", color) +
        attribute("font-size", inPixels(run.font.size)) +
        (run.font.isBold ? attribute("font-weight", "bold") : "") +
        (run.font.isItalic ? attribute("font-style", "italic") : "") +
        (run.font.isSerif ? attribute("font-family", "Liberation Serif, Times New Roman, serif")
                          : "") +
        (runsUp ? attribute("transform", "rotate(-90 " + x + " " + y + ")") : "") + ">" +
        escapedMarkup(run.text) + "</text>\n";
}

void SvgCanvas::plate(const PixelBox& box, double radius, Color fill, std::optional<Color> rim) {
    body_ += "<rect" + attribute("x", inPixels(box.left)) + attribute("y", inPixels(box.top)) +
             attribute("width", inPixels(box.width)) + attribute("height", inPixels(box.height)) +
             attribute("rx", inPixels(radius)) + paintOf("fill", fill) +
             (rim ? paintOf("stroke", *rim) : "") + "/>\n";
}

std::string SvgCanvas::file(Point size, const std::string& document) const {
    const std::string width = inPixels(size.x);
    const std::string height = inPixels(size.y);
    return R"(<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve")" +
           attribute("width", width) + attribute("height", height) +
           attribute("viewBox", "0 0 " + width + " " + height) +
           attribute("font-family", "Liberation Sans, Arial, Helvetica, sans-serif") +
           R"( stroke-linecap="round" stroke-linejoin="round">)" +
           svgMetadataOf(escapedMarkup(document)) + "\n" + body_ + "</svg>\n";
}

} // namespace ecophase
