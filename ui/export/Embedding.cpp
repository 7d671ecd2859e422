#include "ui/export/Embedding.h"

#include <QBuffer>
#include <QImageReader>

namespace ecophase {
namespace {

constexpr const char* pngKey = "Ecophase";

} // namespace

void embedDocument(QImage& image, const QByteArray& document) {
    image.setText(pngKey, QString::fromLatin1(document.toBase64()));
}

void embedDocument(QByteArray& svg, const QByteArray& document) {
    const QByteArray name = svgDocumentElement;
    svg.insert(svg.indexOf('>', svg.indexOf("<svg")) + 1,
               "\n<metadata><" + name + R"( xmlns:ecophase="urn:ecophase:document">)" +
                   document.toBase64() + "</" + name + "></metadata>");
}

QByteArray documentInPng(const QByteArray& png) {
    QBuffer buffer;
    buffer.setData(png);
    return QImageReader(&buffer, "png").text(pngKey).toLatin1();
}

LoadedDocument openDocument(const QString& source) {
    return openDocument(source, documentInPng);
}

} // namespace ecophase
