#pragma once

#include "core/base/Observations.h"

#include <string_view>

namespace ecophase {

struct Spreadsheet {
    Observations data;
    bool hasHeadings = true;
    std::vector<std::string> notices; ///< what was left out or converted
};

/// A table as people save or copy it. Throws InputError with the row and column of what is wrong or
/// could be read in two ways.
Spreadsheet readSpreadsheet(std::string_view text);

/// Whether text on the clipboard is more likely a table than a model.
bool looksLikeSpreadsheet(std::string_view text);

} // namespace ecophase
