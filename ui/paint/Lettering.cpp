#include "ui/paint/Lettering.h"
#include "ui/paint/QtTypes.h"

#include <QFontMetricsF>
#include <QPainter>

namespace ecophase {
namespace {

/// One line of printable text; XML has no place for control characters.
QString plain(const std::string& original) {
    QString text = toQt(original);
    for (QChar& c : text)
        c = c.unicode() < ' ' || c.isNonCharacter() ? QChar(' ') : c;
    return text;
}

QStringList wrap(const std::string& text, const QFontMetricsF& metrics, double width) {
    constexpr qsizetype mostLines = 4;
    QStringList lines;
    for (const QString& word : plain(text).left(600).split(' ', Qt::SkipEmptyParts)) {
        if (!lines.isEmpty() && (lines.size() == mostLines ||
                                 metrics.horizontalAdvance(lines.back() + ' ' + word) <= width))
            lines.back() += ' ' + word;
        else
            lines << word;
    }
    for (QString& line : lines)
        line = metrics.elidedText(line, Qt::ElideRight, width + 1);
    return lines;
}

std::vector<QRectF> symbolBoxes(const Drawing& drawing, const Viewport& viewport) {
    std::vector<QRectF> boxes;
    for (const Shape& shape : drawing.shapes) {
        const double radius = shape.pen.width * viewport.scale;
        for (const Arrow& mark : shape.marks) {
            if (shape.kind != Shape::Kind::Symbols || shape.pen.width < 3)
                break;
            const Point centre = viewport.toPixels(mark.at);
            boxes.emplace_back(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
        }
    }
    return boxes;
}

/// Where lines run, on a coarse grid, so that labels can keep off them.
class InkMap {
public:
    InkMap(const Drawing& drawing, const Viewport& viewport)
        : viewport_(viewport), cells_(static_cast<std::size_t>(side) * side) {
        // In a crowded plot no place is clear anyway.
        int budget = drawing.labels.empty() ? 0 : 8000;
        for (const Shape& shape : drawing.shapes) {
            for (std::size_t k = 0;
                 shape.kind == Shape::Kind::Stroke && k < shape.paths->size() && budget > 0; ++k) {
                const Path& path = (*shape.paths)[k];
                for (std::size_t i = 1; i < path.size() && budget > 0; ++i) {
                    const Point step = path[i] - path[i - 1];
                    const int parts = 1 + static_cast<int>(std::fmin(step.length(), 2) * side);
                    for (int part = 0; part < parts; ++part, --budget)
                        if (const Point at = path[i - 1] + step * (1.0 * part / parts);
                            unitSquare.contains(at))
                            cells_[cellOf(at.y) * side + cellOf(at.x)] = 1;
                }
            }
        }
    }

    [[nodiscard]] int inkIn(const QRectF& box) const {
        const Point low = viewport_.toUnit(box.bottomLeft());
        const Point high = viewport_.toUnit(box.topRight());
        int ink = 0;
        for (int row = cellOf(low.y); row <= cellOf(high.y); ++row)
            for (int column = cellOf(low.x); column <= cellOf(high.x); ++column)
                ink += cells_[row * side + column];
        return ink;
    }

private:
    static constexpr int side = 128;
    static int cellOf(double unit) {
        return static_cast<int>(std::fmin(std::fmax(unit * side, 0), side - 1));
    }

    Viewport viewport_;
    std::vector<std::uint8_t> cells_;
};

std::vector<QPointF> candidateOffsets(const Label& label, QSizeF size, double gap) {
    const double x = size.width() / 2 + gap;
    const double y = size.height() / 2 + gap / 2;
    if (label.isCentred)
        return label.size > 1
                   ? std::vector<QPointF>{{0, 0}, {x / 2, 0}, {-x / 2, 0}, {0, -y},    {0, y},
                                          {x, 0}, {-x, 0},    {x, y / 2},  {-x, y / 2}}
               : label.room > 0 ? std::vector<QPointF>{{0, 0}}
                                : std::vector<QPointF>{{0, 0}, {0, -y}, {0, y}, {-x, 0}, {x, 0}};
    std::vector<QPointF> offsets;
    for (const double more : {0.0, gap})
        offsets.insert(offsets.end(), {{x + more, -y - more},
                                       {-x - more, -y - more},
                                       {x + more, y + more},
                                       {-x - more, y + more},
                                       {x + gap / 2 + more, 0},
                                       {-x - gap / 2 - more, 0},
                                       {0, -y - gap - more},
                                       {0, y + gap + more}});
    return offsets;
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

std::vector<QRectF> paintLabels(QPainter& painter, const Drawing& drawing, const Viewport& viewport,
                                const QRectF& bounds) {
    const std::vector<QRectF> symbols = symbolBoxes(drawing, viewport);
    const InkMap ink(drawing, viewport);
    std::vector<QRectF> taken;
    for (const Label& label : drawing.labels) {
        if (!unitSquare.grown(drawing.hasAxes ? 1e-3 : 0.2).contains(label.at))
            continue;
        QFont font = fontOf(drawing.theme, label.size);
        font.setBold(label.size > 1);
        font.setItalic(label.isItalic);
        const QFont small = fontOf(drawing.theme, 0.95);
        const QFontMetricsF metrics(font);
        const QFontMetricsF smallMetrics(small);
        const QString text = plain(label.text);
        const double room = label.room > 0 ? label.room * viewport.square.width() : bounds.width();
        const double detailWidth = smallMetrics.horizontalAdvance(plain(label.detail));
        const bool hasDetail = !label.detail.empty() && detailWidth <= room;
        const double width = metrics.horizontalAdvance(text);
        if (width > room)
            continue;
        const QSizeF size(std::max(width, hasDetail ? detailWidth : 0),
                          metrics.height() + (hasDetail ? smallMetrics.height() : 0));
        const Point anchor = viewport.toPixels(label.at);
        std::optional<QRectF> best;
        double leastCost = 1e9;
        double cost = 0;
        for (const QPointF offset : candidateOffsets(label, size, 7 * viewport.scale)) {
            QRectF box({}, size);
            box.moveCenter(QPointF(anchor.x, anchor.y) + offset);
            const auto meets = [&](const QRectF& other) { return box.intersects(other); };
            cost += 0.3;
            if (!bounds.contains(box) || std::ranges::any_of(taken, meets) ||
                std::ranges::any_of(symbols, meets))
                continue;
            if (const double total = cost + ink.inkIn(box.adjusted(1, 3, -1, -3));
                total < leastCost) {
                leastCost = total;
                best = box;
            }
        }
        if (!best)
            continue;
        const QRectF& box = taken.emplace_back(*best);
        painter.setPen(toQt(label.color));
        painter.setFont(font);
        painter.drawText(QPointF(box.center().x() - width / 2, box.top() + metrics.ascent()), text);
        if (hasDetail) {
            painter.setFont(small);
            painter.drawText(
                QPointF(box.center().x() - detailWidth / 2, box.bottom() - smallMetrics.descent()),
                plain(label.detail));
        }
    }
    return taken;
}

double flowHeader(QPainter* painter, const Drawing& drawing, QPointF topLeft, double width) {
    const Theme& theme = drawing.theme;
    QFont font = fontOf(theme, 0.9);
    const QFontMetricsF metrics(font);
    const double rowHeight = metrics.height() + 4 * theme.scale;
    QPointF at(width, -rowHeight);
    const auto place = [&](double length) {
        if (at.x() + length > width)
            at = {0, at.y() + rowHeight};
        return topLeft + std::exchange(at, at + QPointF(length + 13 * theme.scale, 0));
    };
    const auto write = [&](QPointF corner, const QString& text, Color color) {
        painter->setPen(toQt(color));
        painter->setFont(font);
        painter->drawText(corner + QPointF(0, metrics.ascent()), text);
    };
    for (const LegendEntry& entry : drawing.legend) {
        const double sample = (entry.kind == Shape::Kind::Stroke ? 22 : 12) * theme.scale;
        const double indent = sample + 5 * theme.scale;
        const QString text = metrics.elidedText(plain(entry.text), Qt::ElideRight, width - indent);
        const QPointF corner = place(indent + metrics.horizontalAdvance(text));
        if (painter != nullptr) {
            paintSample(*painter, entry, {corner, QSizeF(sample, metrics.height())}, theme);
            write(corner + QPointF(indent, 0), text, theme.grey(0.9));
        }
    }
    font.setItalic(true);
    for (const std::string& note : drawing.notes)
        for (const QString& line : wrap(note, metrics, width))
            if (const QPointF corner = place(metrics.horizontalAdvance(line)); painter != nullptr)
                write(corner, line, theme.grey(0.72));
    return at.y() + rowHeight;
}

void paintMessage(QPainter& painter, const Drawing& drawing, const QRectF& bounds) {
    const Theme& theme = drawing.theme;
    const QFontMetricsF metrics(fontOf(theme));
    const double padding = 8 * theme.scale;
    const QStringList lines = wrap(drawing.message, metrics, bounds.width() - 5 * padding);
    if (lines.isEmpty())
        return;
    double width = 0;
    for (const QString& line : lines)
        width = std::max(width, metrics.horizontalAdvance(line));
    QRectF plate(0, 0, width + 2 * padding,
                 static_cast<double>(lines.size()) * metrics.height() + padding);
    plate.moveCenter(bounds.center());
    if (!drawing.shapes.empty())
        plate.moveTop(bounds.top() + padding);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(toQt(theme.grey(0.3)), 1));
    painter.setBrush(toQt(theme.paper()));
    painter.drawRoundedRect(plate, padding / 2, padding / 2);
    painter.setPen(toQt(theme.grey(0.85)));
    painter.setFont(fontOf(theme));
    double baseline = plate.top() + padding / 2 + metrics.ascent();
    for (const QString& line : lines)
        painter.drawText(
            QPointF(plate.left() + padding, std::exchange(baseline, baseline + metrics.height())),
            line);
}

} // namespace ecophase
