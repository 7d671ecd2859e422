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

/// The plots and layers that a scene may name. An empty list lets any name pass.
struct FigureNames {
    std::vector<std::string> plots;
    std::vector<std::string> layers;
};

/// Throws InputError, with the place in `text`, for any key, value or name that it cannot use.
LoadedDocument readToml(const std::string& text, const FigureNames& known);
std::string writeToml(const Document& document);

} // namespace ecophase
