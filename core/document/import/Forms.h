#pragma once

#include "core/document/import/Transcript.h"

#include <optional>

namespace ecophase {

/// A model that was written in another form, in our language.
struct Rewriting {
    std::string form; ///< such as "LaTeX"
    /// It begins with comments that name the form and repeat the notices.
    Transcript transcript;
};

/// For a text that is no model as it stands. Nothing if no form is recognised in it; throws
/// InputError, with the line, if one is but cannot be read. `suffix` is its file's, in lower case.
std::optional<Rewriting> rewriteForeign(const std::string& text, const std::string& suffix = {});

} // namespace ecophase
