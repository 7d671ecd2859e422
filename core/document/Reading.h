#pragma once

#include "core/document/Toml.h"

#include <functional>

namespace ecophase {

/// The text of the file with this name that lies beside the one being read. Throws InputError.
using NeighbourReader = std::function<std::string(const std::string& name)>;

/// All parts are empty for text that comes from no file.
struct FileName {
    std::string stem;
    std::string suffix; ///< in lower case
    NeighbourReader neighbour;
};

/// What is to become of names that a model uses without giving them a value.
struct Supply {
    Values values;
    bool guessesTheRest = false; ///< with a notice; otherwise they are an error
};

/// A document, a bare model, or a model in a foreign form, told apart by `name` and by content.
/// `text` is UTF-8 with line feeds.
LoadedDocument readText(const std::string& text, const FileName& name, const FigureNames& known,
                        const Supply& supply = {});

} // namespace ecophase
