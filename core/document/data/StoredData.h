#pragma once

#include "core/document/Document.h"

namespace ecophase {

// Data as a document holds them: one text of rows, which a person can read and which loads at once
// where a TOML list of a million numbers would not.

/// The key `rows` with its value, on lines of their own.
std::string storedRows(const Observations& data);
/// `data`, which has its headings, with the values in `rows`. Throws InputError.
Observations withStoredRows(Observations data, std::string_view rows);
/// Throws InputError unless `data` is within the limits and has values at two times.
void checkData(const Observations& data);

/// Adds the scene's data to `tables` unless they are there, under a name that no other has.
Scene withListedData(Scene scene, std::vector<SharedData>& tables);

/// Why a text is too large for a document, or nothing. Rows of data have a limit of their own.
std::string whyTooLarge(std::string_view document);

} // namespace ecophase
