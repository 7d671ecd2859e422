#pragma once

#include "core/document/Toml.h"

#include <QImage>

namespace ecophase {

/// As Base64, in a text chunk of a PNG or in the metadata of an SVG.
void embedDocument(QImage& image, const QByteArray& document);
void embedDocument(QByteArray& svg, const QByteArray& document);

/// A preset by name, "-" for standard input, or any file that holds a model, exported pictures
/// included. Throws InputError.
LoadedDocument openDocument(const QString& source);
bool namesPreset(const QString& source);

} // namespace ecophase
