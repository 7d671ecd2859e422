#include "ui/paint/Embedding.h"

namespace ecophase {

void embedDocument(QImage& image, const QByteArray& document) {
    image.setText(pngDocumentKey, QString::fromLatin1(document.toBase64()));
}

void embedDocument(QByteArray& svg, const QByteArray& document) {
    const QByteArray name = svgDocumentElement;
    svg.insert(svg.indexOf('>', svg.indexOf("<svg")) + 1,
               "\n<metadata><" + name + R"( xmlns:ecophase="urn:ecophase:document">)" +
                   document.toBase64() + "</" + name + "></metadata>");
}

} // namespace ecophase
