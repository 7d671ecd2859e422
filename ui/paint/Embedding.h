#pragma once

#include "ui/files/Opening.h"

#include <QImage>

namespace ecophase {

/// As Base64, in a text chunk of a PNG or in the metadata of an SVG.
void embedDocument(QImage& image, const QByteArray& document);
void embedDocument(QByteArray& svg, const QByteArray& document);

} // namespace ecophase
