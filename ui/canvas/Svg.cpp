#include "ui/canvas/Svg.h"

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
           (color.opacity < 1 ? attribute(part + "-opacity", formatNumber(color.opacity, 3)) : "");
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

class SvgCanvas final : public TextCanvas {
public:
    explicit SvgCanvas(FontMetrics measure) : metrics_(measure) {}

    std::string body;

    [[nodiscard]] FontMetrics metrics() const override { return metrics_; }

    void stroke(std::span<const Path> paths, const Pen& pen) override {
        std::string dashes;
        for (const double length : dashPattern(pen.dash))
            dashes += (dashes.empty() ? "" : " ") + inPixels(length * pen.width);
        body += pathOf(paths, attribute("fill", "none") + paintOf("stroke", pen.color) +
                                  attribute("stroke-width", inPixels(pen.width)) +
                                  (dashes.empty() ? "" : attribute("stroke-dasharray", dashes)));
    }

    void fillArea(std::span<const Path> outlines, Color color) override {
        body += pathOf(outlines, paintOf("fill", color) + attribute("fill-rule", "evenodd"));
    }

    void fillFigures(std::span<const Path> outlines, Color color) override {
        body += pathOf(outlines, paintOf("fill", color));
    }

    void letter(const TextBox::Run& run, Color color, bool runsUp) override {
        const std::string x = inPixels(run.at.x);
        const std::string y = inPixels(run.at.y);
        const char* family = run.font.isSerif ? "Liberation Serif, Times New Roman, serif"
                                              : "Liberation Sans, Arial, Helvetica, sans-serif";
        body += "<text" + attribute("x", x) + attribute("y", y) + paintOf("fill", color) +
                attribute("font-family", family) +
                attribute("font-size", inPixels(shownSizeOf(run.font))) +
                (run.font.isBold ? attribute("font-weight", "bold") : "") +
                (run.font.isItalic ? attribute("font-style", "italic") : "") +
                (runsUp ? attribute("transform", "rotate(-90 " + x + " " + y + ")") : "") + ">" +
                escapedMarkup(run.text) + "</text>\n";
    }

    void plate(const PixelBox& box, double radius, Color fill, std::optional<Color> rim) override {
        body += "<rect" + attribute("x", inPixels(box.left)) + attribute("y", inPixels(box.top)) +
                attribute("width", inPixels(box.width)) +
                attribute("height", inPixels(box.height)) + attribute("rx", inPixels(radius)) +
                paintOf("fill", fill) + (rim ? paintOf("stroke", *rim) : "") + "/>\n";
    }

private:
    FontMetrics metrics_;
};

} // namespace

std::string svgOf(const FigureLayout& figure, Point inches, FontMetrics metrics,
                  const std::string& document) {
    SvgCanvas canvas(metrics);
    figure.paint(canvas);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg" +
           attribute("xmlns", "http://www.w3.org/2000/svg") +
           attribute("width", formatNumber(inches.x, 6) + "in") +
           attribute("height", formatNumber(inches.y, 6) + "in") +
           attribute("viewBox",
                     "0 0 " + inPixels(figure.size().x) + " " + inPixels(figure.size().y)) +
           R"( xml:space="preserve" stroke-linecap="round" stroke-linejoin="round">)" +
           (document.empty() ? "" : svgMetadataOf(escapedMarkup(document))) + "\n" + canvas.body +
           "</svg>\n";
}

} // namespace ecophase
