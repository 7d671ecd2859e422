#pragma once

#include "core/engine/Frame.h"
#include "core/studies/Tables.h"

#include <functional>

namespace ecophase {

/// A table that a frame can give.
struct FrameTable {
    const char* title;
    /// Gives the same CSV in every language, on any thread. Null if the frame lacks the result.
    std::function<std::string()> csv;

    [[nodiscard]] std::string fileName() const {
        return replaced(lowerCase(title), " ", "-") + ".csv";
    }
};

/// `frame` must have a portrait.
std::vector<FrameTable> tablesOf(const Frame& frame);

} // namespace ecophase
