#include "ui/files/Opening.h"

#include "core/base/Translation.h"
#include "core/document/Formats.h"
#include "core/document/Presets.h"
#include "ui/files/Files.h"
#include "ui/files/WebPage.h"

#include <QFileInfo>
#include <QtEndian>

#include <zlib.h>

namespace ecophase {
namespace {

constexpr qint64 pictureBytes = 128 << 20;

/// No more than a document can take as Base64, since a small stream may unpack to gigabytes.
QByteArray inflated(const QByteArray& stream) {
    QByteArray text(pictureBytes, Qt::Uninitialized);
    auto size = static_cast<uLongf>(text.size());
    const int status = uncompress(reinterpret_cast<Bytef*>(text.data()), &size,
                                  reinterpret_cast<const Bytef*>(stream.constData()),
                                  static_cast<uLong>(stream.size()));
    text.resize(status == Z_OK || status == Z_BUF_ERROR ? static_cast<qsizetype>(size) : 0);
    return text;
}

/// From a text chunk anywhere in the file, compressed or not; empty if there is none.
QByteArray documentInPng(const QByteArray& png) {
    constexpr qsizetype signatureBytes = 8;
    constexpr qsizetype framingBytes = 12; // The length, the type and the checksum.
    const QByteArray key = QByteArray(pngDocumentKey).append('\0');
    for (qsizetype at = signatureBytes; at + framingBytes <= png.size();) {
        const qsizetype length = qFromBigEndian<quint32>(png.constData() + at);
        const QByteArray type = png.mid(at + 4, 4);
        const bool isText = type == "tEXt" || type == "zTXt" || type == "iTXt";
        QByteArray data = isText ? png.mid(at + 8, length) : QByteArray();
        at += framingBytes + length;
        if (!data.startsWith(key))
            continue;
        data.remove(0, key.size());
        const bool isCompressed = type == "zTXt" || (type == "iTXt" && data.startsWith('\1'));
        // A flag and a method, then the language and the translated keyword.
        if (type == "iTXt")
            data.remove(0, data.indexOf('\0', data.indexOf('\0', 2) + 1) + 1);
        return isCompressed ? inflated(data.mid(type == "zTXt" ? 1 : 0)) : data;
    }
    return {};
}

/// In Base64; nothing if `bytes` are no picture and no page. An SVG or a page is only searched,
/// never parsed, so it can load nothing.
std::optional<QByteArray> embeddedIn(const QByteArray& bytes) {
    if (bytes.startsWith("\x89PNG"))
        return documentInPng(bytes);
    if (const qsizetype mark = bytes.indexOf(pageDocumentMark);
        mark >= 0 && bytes.left(4096).toLower().contains("<html")) {
        const qsizetype from = bytes.indexOf('>', mark) + 1;
        return inflated(QByteArray::fromBase64(bytes.mid(from, bytes.indexOf('<', from) - from)))
            .toBase64();
    }
    if (bytes.left(64).replace("\xEF\xBB\xBF", "").trimmed().toLower().startsWith("<!doctype html"))
        throw InputError(tr("This web page carries no document. Only one that Ecophase has "
                            "exported can be opened."));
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

LoadedDocument openDocument(const QString& source, const Supply& supply) {
    if (namesPreset(source))
        return loadPreset(source.toStdString());
    if (source != "-" && !QFileInfo::exists(source))
        throw InputError(tr("There is no such file or preset.") +
                         suggestion(source.toStdString(), gallery().names()));
    const QByteArray bytes = readFile(source, pictureBytes);
    const std::optional<QByteArray> embedded = embeddedIn(bytes);
    if (embedded && embedded->isEmpty())
        throw InputError(tr("This picture carries no document. Only a PNG or SVG exported with its "
                            "document can be opened."));
    return readDocument(embedded ? QByteArray::fromBase64(*embedded) : bytes, source, supply);
}

} // namespace ecophase
