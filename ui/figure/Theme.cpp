#include "ui/figure/Theme.h"

#include "core/expression/Text.h"

#include <QRegularExpression>

namespace ecophase {

QColor Theme::paper() const {
    return name == ThemeName::Dark ? QColor(0x17, 0x1B, 0x21) : QColor(Qt::white);
}

QColor Theme::ink() const {
    return name == ThemeName::Dark    ? QColor(0xEC, 0xEF, 0xF3)
           : name == ThemeName::Print ? QColor(Qt::black)
                                      : QColor(0x1C, 0x22, 0x2B);
}

QColor Theme::color(Hue hue) const {
    constexpr std::array<QRgb, 7> onLight{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                          0xE69F00, 0x56B4E9, 0xF0E442};
    constexpr std::array<QRgb, 7> onDark{0x56B4E9, 0xF27A2B, 0x1FC295, 0xDD8FBA,
                                         0xE69F00, 0x3D8FD1, 0xF0E442};
    return name == ThemeName::Print ? ink()
                                    : QColor((name == ThemeName::Dark ? onDark : onLight)
                                                 .at(static_cast<std::size_t>(hue)));
}

QColor Theme::tint(const QColor& color, double share) const {
    const QColor base = paper();
    const auto mix = [share](int from, int to) {
        return static_cast<int>(std::lround(from + share * (to - from)));
    };
    return {mix(base.red(), color.red()), mix(base.green(), color.green()),
            mix(base.blue(), color.blue())};
}

QFont Theme::font(double relativeSize) const {
    // It has Arial's metrics, so an SVG keeps its layout on a computer that lacks it.
    QFont result("Liberation Sans");
    result.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    result.setHintingPreference(QFont::PreferNoHinting);
    result.setPixelSize(std::max(1, static_cast<int>(std::lround(14 * scale * relativeSize))));
    return result;
}

QColor Theme::areaColor(int index) const {
    constexpr std::array hues{Hue::Orange, Hue::Sky,        Hue::Green, Hue::Purple,
                              Hue::Yellow, Hue::Vermillion, Hue::Blue};
    return color(hues.at(index % hues.size()));
}

QColor Theme::areaFill(int index, double strength) const {
    constexpr std::array greys{0.14, 0.07, 0.015, 0.21, 0.105, 0.28, 0.045};
    return tint(areaColor(index),
                strength * (name == ThemeName::Print ? greys.at(index % greys.size())
                            : index / 7 % 2 == 0     ? 0.17
                                                     : 0.32));
}

Pen Theme::modePen(int mode, double width) const {
    if (name == ThemeName::Print)
        return {grey(mode / 4 % 2 == 0 ? 1 : 0.5), width, static_cast<Dash>(mode % 4)};
    return {color(static_cast<Hue>(mode % 6)), width, static_cast<Dash>(mode / 6 % 4)};
}

Pen Theme::variablePen(int index, double width) const {
    constexpr std::array hues{Hue::Green, Hue::Vermillion, Hue::Blue, Hue::Purple, Hue::Orange};
    return {color(hues.at(index % hues.size())), width, static_cast<Dash>(index % 4)};
}

QString prettyName(const std::string& name) {
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    const std::string stem = name.substr(0, digits);
    const char32_t greek = greekLetter(stem == "eps" ? "epsilon" : stem);
    QString result = greek != 0 ? QString::fromUcs4(&greek, 1) : QString::fromStdString(stem);
    for (const char digit : name.substr(digits))
        result += QChar(u'₀' + digit - '0');
    return result;
}

QString prettyExpression(const std::string& expression) {
    static const QRegularExpression names(R"((?<![\d.])[A-Za-z_]\w*)");
    QString text = QString::fromStdString(expression);
    qsizetype shift = 0;
    for (const QRegularExpressionMatch& match : names.globalMatch(QString(text))) {
        const QString pretty = prettyName(match.captured().toStdString());
        text.replace(match.capturedStart() + shift, match.capturedLength(), pretty);
        shift += pretty.size() - match.capturedLength();
    }
    return text.replace('\'', u'′').replace('-', u'−');
}

QString prettyNumber(double value, int digits) {
    return QString::fromStdString(formatNumber(value, digits)).replace('-', u'−');
}

QString prettyState(const State& state, int digits) {
    QStringList parts;
    for (const double value : state)
        parts << prettyNumber(value, digits);
    return "(" + parts.join(", ") + ")";
}

} // namespace ecophase
