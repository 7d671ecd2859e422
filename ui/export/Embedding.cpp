#include "ui/export/Embedding.h"

#include "core/document/Files.h"
#include "core/document/Presets.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>

namespace ecophase {
namespace {

constexpr const char* pngKey = "Ecophase";
constexpr const char* svgElement = "ecophase:document";
constexpr qint64 pictureBytes = 128 << 20;

/// Nothing if `bytes` are no picture. An SVG is only searched, never parsed, so it can load
/// nothing.
std::optional<QByteArray> embeddedIn(QByteArray& bytes) {
    if (bytes.startsWith("\x89PNG")) {
        QBuffer buffer(&bytes);
        return QImageReader(&buffer, "png").text(pngKey).toLatin1();
    }
    if (bytes.startsWith("%PDF"))
        return QByteArray();
    if (!bytes.left(16).replace("\xEF\xBB\xBF", "").trimmed().startsWith('<') ||
        !bytes.left(4096).contains("<svg"))
        return std::nullopt;
    const qsizetype element = bytes.indexOf(QByteArray("<") + svgElement);
    const qsizetype from = bytes.indexOf('>', element) + 1;
    return element < 0 ? QByteArray() : bytes.mid(from, bytes.indexOf('<', from) - from);
}

} // namespace

void embedDocument(QImage& image, const QByteArray& document) {
    image.setText(pngKey, QString::fromLatin1(document.toBase64()));
}

void embedDocument(QByteArray& svg, const QByteArray& document) {
    const QByteArray name = svgElement;
    svg.insert(svg.indexOf('>', svg.indexOf("<svg")) + 1,
               "\n<metadata><" + name + R"( xmlns:ecophase="urn:ecophase:document">)" +
                   document.toBase64() + "</" + name + "></metadata>");
}

bool namesPreset(const QString& source) {
    return indexOf(gallery().names(), source.toStdString()) >= 0;
}

LoadedDocument openDocument(const QString& source) {
    if (namesPreset(source))
        return loadPreset(source.toStdString());
    if (source != "-" && !QFileInfo::exists(source))
        throw InputError("There is no such file or preset." +
                         suggestion(source.toStdString(), gallery().names()));
    QByteArray bytes = readFile(source, pictureBytes);
    const std::optional<QByteArray> embedded = embeddedIn(bytes);
    if (embedded && embedded->isEmpty())
        throw InputError("This picture carries no document. Only a PNG or SVG exported with its "
                         "document can be opened.");
    return readDocument(embedded ? QByteArray::fromBase64(*embedded) : bytes, source);
}

} // namespace ecophase
