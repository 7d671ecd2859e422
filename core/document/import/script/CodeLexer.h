#pragma once

#include "core/document/import/script/Code.h"

namespace ecophase::script {

struct CodeToken {
    enum class Kind { Number, Name, Text, Symbol, LineEnd, End };
    Kind kind = Kind::End;
    std::string text;
    int line = 0;
    int column = 0;
    bool followsSpace = false;

    [[nodiscard]] bool is(std::string_view symbolOrWord) const {
        return (kind == Kind::Symbol || kind == Kind::Name) && text == symbolOrWord;
    }
    [[nodiscard]] bool isAny(std::initializer_list<std::string_view> choices) const;
};

/// Without comments and prompts, and closed by an End token. A line's end is a token only where it
/// may end a statement or a row.
std::vector<CodeToken> tokenizeCode(const std::string& text, Language language);

} // namespace ecophase::script
