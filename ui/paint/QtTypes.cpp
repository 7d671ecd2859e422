#include "ui/paint/QtTypes.h"

namespace ecophase {

QStringList toQt(const std::vector<std::string>& texts) {
    QStringList list;
    for (const std::string& text : texts)
        list << toQt(text);
    return list;
}

QColor toQt(Color color) {
    QColor result(color.red(), color.green(), color.blue());
    result.setAlphaF(color.opacity);
    return result;
}

QFont fontOf(const Theme& theme, double relativeSize) {
    // It has Arial's metrics, so an SVG keeps its layout on a computer that lacks it.
    QFont result(QStringList{"Liberation Sans", "Arial"});
    result.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    result.setHintingPreference(QFont::PreferNoHinting);
    result.setPixelSize(
        std::max(1, static_cast<int>(std::lround(14 * theme.scale * relativeSize))));
    return result;
}

} // namespace ecophase
