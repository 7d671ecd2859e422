#include "core/document/Opening.h"

#include "core/document/Files.h"
#include "core/document/Presets.h"

#include <QFileInfo>

namespace ecophase {
namespace {

constexpr qint64 pictureBytes = 128 << 20;

/// Nothing if `bytes` are no picture. An SVG is only searched, never parsed, so it can load
/// nothing.
std::optional<QByteArray> embeddedIn(const QByteArray& bytes, PngReader readPng) {
    if (bytes.startsWith("\x89PNG"))
        return readPng(bytes);
    if (bytes.startsWith("%PDF"))
        return QByteArray();
    if (!bytes.left(16).replace("\xEF\xBB\xBF", "").trimmed().startsWith('<') ||
        !bytes.left(4096).contains("<svg"))
        return std::nullopt;
    const qsizetype element = bytes.indexOf(QByteArray("<") + svgDocumentElement);
    const qsizetype from = bytes.indexOf('>', element) + 1;
    return element < 0 ? QByteArray() : bytes.mid(from, bytes.indexOf('<', from) - from);
}

} // namespace

bool namesPreset(const QString& source) {
    return indexOf(gallery().names(), source.toStdString()) >= 0;
}

LoadedDocument openDocument(const QString& source, PngReader readPng) {
    if (namesPreset(source))
        return loadPreset(source.toStdString());
    if (source != "-" && !QFileInfo::exists(source))
        throw InputError("There is no such file or preset." +
                         suggestion(source.toStdString(), gallery().names()));
    const QByteArray bytes = readFile(source, pictureBytes);
    const std::optional<QByteArray> embedded = embeddedIn(bytes, readPng);
    if (embedded && embedded->isEmpty())
        throw InputError("This picture carries no document. Only a PNG or SVG exported with its "
                         "document can be opened.");
    return readDocument(embedded ? QByteArray::fromBase64(*embedded) : bytes, source);
}

} // namespace ecophase
