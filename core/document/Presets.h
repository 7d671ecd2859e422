#pragma once

#include "core/document/Toml.h"

namespace ecophase {

/// The models that are compiled in, as presets/gallery.toml lists them.
struct Gallery {
    struct Shelf {
        std::string title;
        std::vector<std::string> presets;
    };
    std::vector<Shelf> shelves;
    std::string opening; ///< what the window shows first

    [[nodiscard]] std::vector<std::string> names() const;
};

const Gallery& gallery();
/// Throws InputError if there is no such preset.
LoadedDocument loadPreset(const std::string& name);

} // namespace ecophase
