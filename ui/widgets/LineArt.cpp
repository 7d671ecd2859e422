#include "ui/widgets/LineArt.h"

#include <QFile>
#include <QPainter>
#include <QPainterPath>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace ecophase {

namespace {

QPainterPath outlineOf(const QString& data) {
    static const QRegularExpression token("[A-Za-z]|-?[0-9.]+");
    QStringList tokens;
    for (const QRegularExpressionMatch& match : token.globalMatch(data))
        tokens << match.captured();
    const auto number = [&] { return tokens.takeFirst().toDouble(); };
    const auto point = [&] { return QPointF{number(), number()}; };
    QPainterPath path;
    QPointF control;
    for (QChar command; !tokens.isEmpty();) {
        command = tokens.first()[0].isLetter() ? tokens.takeFirst()[0] : command;
        const QPointF from = path.currentPosition();
        if (command == 'M') {
            path.moveTo(point());
        } else if (command == 'c' || command == 's') {
            const QPointF first = command == 'c' ? from + point() : 2 * from - control;
            control = from + point();
            path.cubicTo(first, control, from + point());
        } else if (command == 'z') {
            path.closeSubpath();
        } else {
            path.lineTo(from +
                        QPointF{command == 'v' ? 0 : number(), command == 'h' ? 0 : number()});
        }
    }
    return path;
}

} // namespace

void paintLineArt(QPainter& painter, double side, const QString& file, const QString& id) {
    QFile source(file);
    if (!source.open(QIODevice::ReadOnly))
        qFatal("There is no icon file %s", qPrintable(file));
    QXmlStreamReader xml(&source);
    xml.readNextStartElement();
    const QXmlStreamAttributes root = xml.attributes();
    const double scale = side / root.value("viewBox").split(' ').last().toDouble();
    painter.scale(scale, scale);
    painter.setRenderHint(QPainter::Antialiasing);
    for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
        const QXmlStreamAttributes own = xml.attributes();
        const auto value = [&](const char* name) {
            return (own.hasAttribute(name) ? own : root).value(name).toString();
        };
        const auto brush = [&](const char* name) {
            return value(name) == "none" ? QBrush() : QBrush(QColor(value(name)));
        };
        painter.setPen(QPen(brush("stroke"), value("stroke-width").toDouble(), Qt::SolidLine,
                            Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(brush("fill"));
        if (id.isEmpty() || id == value("id"))
            painter.drawPath(outlineOf(value("d")));
    }
}

} // namespace ecophase
