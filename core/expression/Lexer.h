#pragma once

#include "core/base/Errors.h"
#include "core/base/Text.h"

namespace ecophase {

struct Token {
    enum class Kind { Number, Name, String, Symbol, End };
    Kind kind = Kind::End;
    /// In plain spelling: μ₁ is "mu1", − is "-", ≤ is "<=", ** is "^".
    std::string text;
    Place place;

    [[nodiscard]] bool is(std::string_view symbolOrWord) const {
        return (kind == Kind::Symbol || kind == Kind::Name) && text == symbolOrWord;
    }
    [[nodiscard]] bool isAny(std::initializer_list<std::string_view> choices) const {
        return (kind == Kind::Symbol || kind == Kind::Name) && isOneOf(text, choices);
    }
    /// 1 for an opening bracket of any shape, -1 for a closing one, else 0.
    [[nodiscard]] int nesting() const {
        return is("(") || is("[") || is("{") ? 1 : is(")") || is("]") || is("}") ? -1 : 0;
    }
    [[nodiscard]] bool touches(const Token& next) const {
        return place.column + place.length == next.place.column;
    }
};

inline constexpr const char* colourCodeCause = translatable(
    "This is a terminal's colour code (an escape character). Copy the text again without colours.");

/// The tokens of one line, up to its comment, closed by an End token.
std::vector<Token> tokenize(std::u32string_view line, int lineNumber);

/// The plain spelling of a name typed outside a model, such as "mu1" for "μ₁".
std::string plainName(std::string_view name);

} // namespace ecophase
