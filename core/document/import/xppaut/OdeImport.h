#pragma once

#include "core/document/Reading.h"

namespace ecophase {

/// An XPPAUT `.ode` file as a document with the same meaning. Errors name the line of that file.
LoadedDocument importOde(const std::string& text, const NeighbourReader& neighbour = {});

/// Whether a line of `text` is one that only XPPAUT files have.
bool looksLikeOde(const std::string& text);

} // namespace ecophase
