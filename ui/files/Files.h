#pragma once

#include "core/document/Reading.h"
#include "core/document/data/Spreadsheet.h"

#include <QByteArray>
#include <QString>

namespace ecophase {

/// The bytes of a file, or of standard input for "-". Throws InputError past `limit`.
QByteArray readFile(const QString& path, qint64 limit);
/// Replaces the file at once, or throws Failure with the reason and leaves it as it was.
void writeFile(const QString& path, const QByteArray& bytes);

/// Any text file as UTF-8 with line feeds. Throws InputError where it would have to guess.
std::string decodeText(const QByteArray& bytes, std::vector<std::string>& notices,
                       bool isTable = false);

/// Data from a file, named after it. Throws InputError.
Spreadsheet readDataFile(const QString& path);

/// A document or a model in any form, told apart by `fileName` and by content.
LoadedDocument readDocument(const QByteArray& bytes, const QString& fileName,
                            const Supply& supply = {});

/// Throws Failure if it would be too large to open again.
QByteArray savedFormOf(const Document& document);

} // namespace ecophase
