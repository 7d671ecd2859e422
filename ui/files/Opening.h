#pragma once

#include "core/document/Reading.h"

#include <QByteArray>
#include <QString>

namespace ecophase {

/// The keyword of the text chunk of a PNG that holds one.
inline constexpr const char* pngDocumentKey = "Ecophase";

/// A preset by name, "-" for standard input, or any file that holds a model, exported pictures
/// included. Throws InputError.
LoadedDocument openDocument(const QString& source, const Supply& supply = {});
bool namesPreset(const QString& source);

} // namespace ecophase
