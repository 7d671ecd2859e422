#pragma once

#include "core/document/Opening.h"

#include <QImage>

namespace ecophase {

/// As Base64, in a text chunk of a PNG or in the metadata of an SVG.
void embedDocument(QImage& image, const QByteArray& document);
void embedDocument(QByteArray& svg, const QByteArray& document);

/// The PngReader, and the opening of a document with it.
QByteArray documentInPng(const QByteArray& png);
LoadedDocument openDocument(const QString& source);

} // namespace ecophase
