#pragma once

#include "core/model/Model.h"

namespace ecophase {

/// The editor's text with its foreign part rewritten.
struct Replacement {
    std::string text;
    std::string form;
    bool isWhole = true;
};

struct CheckedText {
    ModelPointer model;
    std::optional<InputError> fault;
    std::optional<Replacement> replacement;
    bool wasPasted = false;
};

/// Runs on a worker. `before` is the text before the change, if that may have been a paste.
CheckedText checkText(const std::string& text, const std::optional<std::string>& before);

} // namespace ecophase
