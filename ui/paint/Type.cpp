#include "ui/paint/Type.h"

#include "ui/canvas/Canvas.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>
#include <QFontMetricsF>

#include <cmath>
#include <map>
#include <mutex>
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

double stretchOf(const Font& font) {
    return shownSizeOf(font) / pixelSizeOf(font);
}

QFont qtFont(const Font& font) {
    QFont result = fontOf(Theme{});
    if (font.isSerif) {
        result.setFamilies({"Liberation Serif", "Times New Roman"});
        result.setStyleHint(QFont::Serif);
    }
    result.setPixelSize(pixelSizeOf(font));
    result.setBold(font.isBold);
    result.setItalic(font.isItalic);
    return result;
}

} // namespace

double widthOf(const std::string& text, const Font& font) {
    constexpr std::size_t mostKept = 4000;
    static std::map<std::tuple<int, bool, bool, bool, std::string>, double> known;
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    if (known.size() > mostKept)
        known.clear();
    const auto [entry, isNew] =
        known.try_emplace({pixelSizeOf(font), font.isBold, font.isItalic, font.isSerif, text});
    if (isNew)
        entry->second = QFontMetricsF(qtFont(font)).horizontalAdvance(printable(text));
    return entry->second * stretchOf(font);
}

void paintRun(QPainter& painter, const TextBox::Run& run, bool runsUp) {
    painter.setFont(qtFont(run.font));
    const double stretch = stretchOf(run.font);
    if (stretch == 1 && !runsUp) {
        painter.drawText(toQt(run.at), printable(run.text));
        return;
    }
    painter.save();
    painter.translate(toQt(run.at));
    painter.rotate(runsUp ? -90 : 0);
    painter.scale(stretch, stretch);
    painter.drawText(QPointF(), printable(run.text));
    painter.restore();
}

void addBundledFonts() {
    const QDir folder(QCoreApplication::applicationDirPath() + "/../../share/ecophase/fonts");
    for (const QFileInfo& file : folder.entryInfoList(QDir::Files))
        QFontDatabase::addApplicationFont(file.filePath());
}

} // namespace ecophase
