#include "ui/paint/Type.h"

#include <QFontMetricsF>

#include <cmath>
#include <map>
#include <tuple>

namespace ecophase {

namespace {

/// XML has no place for control characters.
QString printable(const std::string& original) {
    QString text = toQt(original);
    for (QChar& c : text)
        c = c.unicode() < ' ' || c.isNonCharacter() ? QChar(' ') : c;
    return text;
}

int pixelSizeOf(const Font& font) {
    return std::max(1, static_cast<int>(std::lround(font.size)));
}

QFont qtFont(const Font& font) {
    QFont result = fontOf(Theme{});
    result.setPixelSize(pixelSizeOf(font));
    result.setBold(font.isBold);
    result.setItalic(font.isItalic);
    return result;
}

} // namespace

double widthOf(const std::string& text, const Font& font) {
    constexpr std::size_t mostKept = 4000;
    static std::map<std::tuple<int, bool, bool, std::string>, double> known;
    if (known.size() > mostKept)
        known.clear();
    const auto [entry, isNew] =
        known.try_emplace({pixelSizeOf(font), font.isBold, font.isItalic, text});
    if (isNew)
        entry->second = QFontMetricsF(qtFont(font)).horizontalAdvance(printable(text));
    return entry->second;
}

void paintText(QPainter& painter, const TextBox& text, QPointF origin, Color color) {
    painter.setPen(toQt(color));
    for (const TextBox::Run& run : text.runs) {
        // SVG drops the spaces at the start of a text.
        const std::size_t start = run.text.find_first_not_of(' ');
        if (start == std::string::npos)
            continue;
        const double indent = start == 0 ? 0 : widthOf(run.text.substr(0, start), run.font);
        painter.setFont(qtFont(run.font));
        painter.drawText(origin + QPointF(run.at.x + indent, run.at.y),
                         printable(run.text.substr(start)));
    }
    if (text.rules.empty())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(toQt(color), text.runs.empty() ? 1 : text.runs[0].font.size / 14));
    for (const Path& rule : text.rules) {
        QPolygonF line;
        for (const Point point : rule)
            line << origin + QPointF(point.x, point.y);
        painter.drawPolyline(line);
    }
}

} // namespace ecophase
