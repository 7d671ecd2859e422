#pragma once

#include "core/document/Toml.h"

namespace ecophase {

/// Both parts are empty for text that comes from no file.
struct FileName {
    std::string stem;
    std::string suffix; ///< in lower case
};

/// A document, a bare model or an XPPAUT file, told apart by `name` and by content. `text` is UTF-8
/// with line feeds.
LoadedDocument readText(const std::string& text, const FileName& name, const FigureNames& known);

} // namespace ecophase
