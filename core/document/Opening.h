#pragma once

#include "core/document/Toml.h"

#include <QByteArray>
#include <QString>

namespace ecophase {

/// The element of an SVG's metadata that holds a document.
inline constexpr const char* svgDocumentElement = "ecophase:document";

/// Gives the document in a PNG as Base64, or nothing. Reading a PNG takes Qt's GUI library.
using PngReader = QByteArray (*)(const QByteArray& png);

/// A preset by name, "-" for standard input, or any file that holds a model, exported pictures
/// included. Throws InputError.
LoadedDocument openDocument(const QString& source, PngReader readPng);
bool namesPreset(const QString& source);

} // namespace ecophase
