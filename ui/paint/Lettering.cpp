#include "ui/paint/Lettering.h"

#include "ui/paint/Type.h"

#include <algorithm>
#include <sstream>
#include <utility>

namespace ecophase {

namespace {

/// With an ellipsis if it is too long.
TextBox fitted(const std::string& text, const Font& font, double width) {
    TextBox line = setPlain(text, font, widthOf);
    for (QString rest = toQt(text).left(400); line.width > width && !rest.isEmpty();) {
        rest.truncate(static_cast<qsizetype>(static_cast<double>(rest.size() - 1) *
                                             std::max(0.0, width) / line.width));
        line = setPlain(rest.trimmed().toStdString() + "…", font, widthOf);
    }
    return line;
}

std::vector<TextBox> wrap(const std::string& text, const Font& font, double width) {
    constexpr std::size_t mostLines = 5;
    std::vector<std::string> lines;
    std::istringstream words(toQt(text).left(600).toStdString());
    for (std::string word; words >> word;) {
        if (!lines.empty() && (lines.size() == mostLines ||
                               setPlain(lines.back() + ' ' + word, font, widthOf).width <= width))
            lines.back() += ' ' + word;
        else
            lines.push_back(word);
    }
    std::vector<TextBox> result;
    result.reserve(lines.size());
    for (const std::string& line : lines)
        result.push_back(fitted(line, font, width));
    return result;
}

/// In smaller type if it is too long, and in plain lines if that is not enough.
std::vector<TextBox> setTitle(const Drawing& drawing, double width) {
    Font font{14 * drawing.theme.scale * drawing.titleSize, true};
    for (const double share : {1.0, 0.9, 0.8})
        if (TextBox title = setWithFormulas(drawing.title, {font.size * share, true}, widthOf);
            title.width <= width)
            return {std::move(title)};
    font.size *= 0.8;
    return wrap(drawing.title, font, width);
}

void paintSample(QPainter& painter, const LegendEntry& entry, const QRectF& box,
                 const Theme& theme) {
    const std::unique_ptr<Canvas> canvas = painterCanvas(painter);
    const Point centre{box.center().x(), box.center().y()};
    const double half = 6 * theme.scale;
    if (entry.kind == Shape::Kind::Stroke) {
        canvas->stroke(Paths{{{box.left() + 1, centre.y}, {box.right() - 1, centre.y}}},
                       {entry.pen.color, entry.pen.width * theme.scale, entry.pen.dash});
    } else if (entry.kind == Shape::Kind::Symbols) {
        paintSymbols(*canvas, entry.symbol, {centre}, 5 * theme.scale, entry.pen.color,
                     theme.paper());
    } else {
        const Paths square{{centre + Point{half, half}, centre + Point{-half, half},
                            centre - Point{half, half}, centre + Point{half, -half},
                            centre + Point{half, half}}};
        canvas->fillFigures(square, entry.pen.color);
        canvas->stroke(square, {theme.grey(0.4), 0.7 * theme.scale});
    }
}

} // namespace

double flowHeader(QPainter* painter, const Drawing& drawing, QPointF topLeft, double width) {
    const Theme& theme = drawing.theme;
    double titleHeight = 0;
    for (const TextBox& line :
         drawing.title.empty() ? std::vector<TextBox>{} : setTitle(drawing, width)) {
        if (painter != nullptr)
            paintText(*painter, line, topLeft + QPointF(0, titleHeight + line.ascent), theme.ink());
        titleHeight += line.height() + 5 * theme.scale;
    }
    Font font{12.6 * theme.scale};
    const double lineHeight = 15 * theme.scale;
    const double rowHeight = lineHeight + 4 * theme.scale;
    const double ascent = 11.8 * theme.scale;
    QPointF at(width + 1, titleHeight - rowHeight);
    const auto place = [&](double length) {
        if (at.x() + length > width)
            at = {0, at.y() + rowHeight};
        return topLeft + std::exchange(at, at + QPointF(length + 13 * theme.scale, 0));
    };
    for (const LegendEntry& entry : drawing.legend) {
        const double sample = (entry.kind == Shape::Kind::Stroke ? 22 : 12) * theme.scale;
        const double indent = sample + 5 * theme.scale;
        const TextBox text = fitted(entry.text, font, width - indent);
        const QPointF corner = place(indent + text.width);
        if (painter != nullptr) {
            paintSample(*painter, entry, {corner, QSizeF(sample, lineHeight)}, theme);
            paintText(*painter, text, corner + QPointF(indent, ascent), theme.grey(0.9));
        }
    }
    font.isItalic = true;
    for (const std::string& note : drawing.notes)
        for (const TextBox& line : wrap(note, font, width))
            if (const QPointF corner = place(line.width); painter != nullptr)
                paintText(*painter, line, corner + QPointF(0, ascent), theme.grey(0.72));
    return at.y() + rowHeight;
}

int paintHeading(QPainter* painter, const Drawing& heading, int width) {
    const double scale = heading.theme.scale;
    const double height = flowHeader(painter, heading, QPointF(58, 10) * scale, width - 72 * scale);
    return height > 0 ? static_cast<int>(height + 8 * scale) : 0;
}

void paintMessage(QPainter& painter, const Drawing& drawing, const QRectF& bounds) {
    const Theme& theme = drawing.theme;
    const double padding = 8 * theme.scale;
    const double lineHeight = 16.5 * theme.scale;
    const std::vector<TextBox> lines =
        wrap(drawing.message, {14 * theme.scale}, bounds.width() - 5 * padding);
    if (lines.empty())
        return;
    const double width = std::ranges::max(lines, {}, &TextBox::width).width;
    QRectF plate(0, 0, width + 2 * padding,
                 static_cast<double>(lines.size()) * lineHeight + padding);
    plate.moveCenter(bounds.center());
    if (!drawing.shapes.empty())
        plate.moveTop(bounds.top() + padding);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(toQt(theme.grey(0.3)), 1));
    painter.setBrush(toQt(theme.paper()));
    painter.drawRoundedRect(plate, padding / 2, padding / 2);
    double baseline = plate.top() + padding / 2 + 13 * theme.scale;
    for (const TextBox& line : lines)
        paintText(painter, line,
                  {plate.left() + padding, std::exchange(baseline, baseline + lineHeight)},
                  theme.grey(0.85));
}

} // namespace ecophase
