#include "ui/paint/Embedding.h"

#include "core/document/Formats.h"

namespace ecophase {

void embedDocument(QImage& image, const QByteArray& document) {
    image.setText(pngDocumentKey, QString::fromLatin1(document.toBase64()));
}

void embedDocument(QByteArray& svg, const QByteArray& document) {
    svg.insert(svg.indexOf('>', svg.indexOf("<svg")) + 1,
               QByteArray::fromStdString(svgMetadataOf(document.toBase64().toStdString())));
}

} // namespace ecophase
