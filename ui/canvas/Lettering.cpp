#include "ui/canvas/Lettering.h"

#include "core/base/Text.h"

#include <algorithm>
#include <utility>

namespace ecophase {

namespace {

/// The pieces between which a line may break, each with any space before it. Chinese has no
/// spaces, and breaks anywhere but beside its punctuation.
std::vector<std::string> piecesOf(const std::string& text) {
    constexpr std::u32string_view closing = U"，。、；：！？）”…";
    constexpr std::u32string_view opening = U"（“";
    const auto isWide = [](char32_t c) {
        return (c >= 0x3000 && c <= 0x9FFF) || (c >= 0xFF00 && c <= 0xFF60);
    };
    std::vector<std::string> words;
    char32_t last = U' ';
    for (const char32_t c : decodeUtf8(text).substr(0, 600)) {
        if (c > U' ' && last <= U' ')
            words.emplace_back(" ");
        else if (c > U' ' && (isWide(c) || isWide(last)) &&
                 closing.find(c) == std::u32string_view::npos &&
                 opening.find(last) == std::u32string_view::npos)
            words.emplace_back();
        if (c > U' ')
            words.back() += encodeUtf8({&c, 1});
        last = c;
    }
    return words;
}

std::vector<TextBox> wrap(const std::string& text, const Font& font, double width,
                          FontMetrics metrics) {
    constexpr std::size_t mostRows = 5;
    std::vector<std::string> lines;
    for (const std::string& piece : piecesOf(text)) {
        if (!lines.empty() && (lines.size() == mostRows ||
                               setPlain(lines.back() + piece, font, metrics).width <= width))
            lines.back() += piece;
        else
            lines.emplace_back(trimmed(piece));
    }
    return transformed(lines,
                       [&](const auto& line) { return setFitted(line, font, width, metrics); });
}

/// In smaller type if it is too long, and in plain lines if that is not enough.
std::vector<TextBox> setTitle(const Drawing& drawing, double width, FontMetrics metrics) {
    Font font{14 * drawing.theme.scale * drawing.titleSize, true};
    for (const double share : {1.0, 0.9, 0.8})
        if (TextBox title = setWithFormulas(drawing.title, {font.size * share, true}, metrics);
            title.width <= width)
            return {std::move(title)};
    font.size *= 0.8;
    return wrap(drawing.title, font, width, metrics);
}

void paintSample(Canvas& canvas, const LegendEntry& entry, const PixelBox& box,
                 const Theme& theme) {
    const Point centre = box.centre();
    const double half = 6 * theme.scale;
    if (entry.kind == Shape::Kind::Stroke) {
        canvas.stroke(Paths{{{box.left + 1, centre.y}, {box.right() - 1, centre.y}}},
                      {entry.pen.color, entry.pen.width * theme.scale, entry.pen.dash});
    } else if (entry.kind == Shape::Kind::Symbols) {
        paintSymbols(canvas, entry.symbol, {centre}, 5 * theme.scale, entry.pen.color,
                     theme.paper());
    } else {
        const Paths square{{centre + Point{half, half}, centre + Point{-half, half},
                            centre - Point{half, half}, centre + Point{half, -half},
                            centre + Point{half, half}}};
        canvas.fillFigures(square, entry.pen.color);
        canvas.stroke(square, {theme.grey(0.4), 0.7 * theme.scale});
    }
}

} // namespace

TextBox setFitted(const std::string& text, const Font& font, double width, FontMetrics metrics) {
    TextBox line = setPlain(text, font, metrics);
    for (std::u32string rest = decodeUtf8(text).substr(0, 400);
         line.width > width && !rest.empty();) {
        rest.resize(static_cast<std::size_t>(static_cast<double>(rest.size() - 1) *
                                             std::max(0.0, width) / line.width));
        line = setPlain(std::string(trimmed(encodeUtf8(rest))) + "…", font, metrics);
    }
    return line;
}

double flowHeader(TextCanvas* canvas, const Drawing& drawing, Point topLeft, double width,
                  FontMetrics metrics) {
    const Theme& theme = drawing.theme;
    double titleHeight = 0;
    for (const TextBox& line :
         drawing.title.empty() ? std::vector<TextBox>{} : setTitle(drawing, width, metrics)) {
        if (canvas != nullptr)
            canvas->write(line, topLeft + Point{0, titleHeight + line.ascent}, theme.ink());
        titleHeight += line.height() + 5 * theme.scale;
    }
    Font font{12.6 * theme.scale};
    const double lineHeight = 15 * theme.scale;
    const double rowHeight = lineHeight + 4 * theme.scale;
    const double ascent = 11.8 * theme.scale;
    Point at{width + 1, titleHeight - rowHeight};
    const auto place = [&](double length) {
        if (at.x + length > width)
            at = {0, at.y + rowHeight};
        return topLeft + std::exchange(at, at + Point{length + 13 * theme.scale, 0});
    };
    for (const LegendEntry& entry : drawing.legend) {
        const double sample = (entry.kind == Shape::Kind::Stroke ? 22 : 12) * theme.scale;
        const double indent = sample + 5 * theme.scale;
        const TextBox text = setFitted(entry.text, font, width - indent, metrics);
        const Point corner = place(indent + text.width);
        if (canvas != nullptr) {
            paintSample(*canvas, entry, {corner.x, corner.y, sample, lineHeight}, theme);
            canvas->write(text, corner + Point{indent, ascent}, theme.grey(0.9));
        }
    }
    font.isItalic = true;
    for (const std::string& note : drawing.notes)
        for (const TextBox& line : wrap(note, font, width, metrics))
            if (const Point corner = place(line.width); canvas != nullptr)
                canvas->write(line, corner + Point{0, ascent}, theme.grey(0.72));
    return at.y + rowHeight;
}

int paintHeading(TextCanvas* canvas, const Drawing& heading, double width, FontMetrics metrics) {
    const double scale = heading.theme.scale;
    const double height =
        flowHeader(canvas, heading, Point{58, 10} * scale, width - 72 * scale, metrics);
    return height > 0 ? static_cast<int>(height + 8 * scale) : 0;
}

void paintMessage(TextCanvas& canvas, const Drawing& drawing, const PixelBox& bounds) {
    const Theme& theme = drawing.theme;
    const double padding = 8 * theme.scale;
    const double lineHeight = 16.5 * theme.scale;
    const std::vector<TextBox> lines =
        wrap(drawing.message, {14 * theme.scale}, bounds.width - 5 * padding, canvas.metrics());
    if (lines.empty())
        return;
    const double width = std::ranges::max(lines, {}, &TextBox::width).width;
    const double height = static_cast<double>(lines.size()) * lineHeight + padding;
    const PixelBox plate{bounds.centre().x - width / 2 - padding,
                         drawing.shapes.empty() ? bounds.centre().y - height / 2
                                                : bounds.top + padding,
                         width + 2 * padding, height};
    canvas.plate(plate, padding / 2, theme.paper(), theme.grey(0.3));
    double baseline = plate.top + padding / 2 + 13 * theme.scale;
    for (const TextBox& line : lines)
        canvas.write(line, {plate.left + padding, std::exchange(baseline, baseline + lineHeight)},
                     theme.grey(0.85));
}

} // namespace ecophase
