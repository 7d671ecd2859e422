#pragma once

#include "core/document/Document.h"
#include "core/model/Model.h"

namespace ecophase {

/// A document with its compiled model, checked against each other.
struct LoadedDocument {
    Document document;
    ModelPointer model;
    std::vector<std::string> notices; ///< what was skipped or assumed in reading it
};

/// Throws InputError, with the place in `text`, for any key, value or name that it cannot use.
LoadedDocument readToml(const std::string& text);
std::string writeToml(const Document& document);

} // namespace ecophase
