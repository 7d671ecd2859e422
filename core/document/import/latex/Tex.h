#pragma once

#include "core/base/Text.h"
#include "core/document/import/Transcript.h"

#include <set>
#include <span>

namespace ecophase::latex {

/// One character, or one command.
struct Tex {
    enum class Kind {
        Character,
        Command, ///< `text` is its name, without the backslash
        Begin,   ///< `text` is the environment
        End,
        Words,   ///< what \text or \mathrm holds
        LineEnd, ///< of the source
        Border,  ///< of a formula
    };
    Kind kind = Kind::Character;
    std::string text;
    int line = 0;
    bool followsSpace = false;

    [[nodiscard]] bool is(std::string_view character) const {
        return kind == Kind::Character && text == character;
    }
    [[nodiscard]] bool isCommand(std::string_view name) const {
        return kind == Kind::Command && text == name;
    }
    [[nodiscard]] bool isAny(std::initializer_list<std::string_view> characters) const {
        return kind == Kind::Character && isOneOf(text, characters);
    }
    [[nodiscard]] bool isAnyCommand(std::initializer_list<std::string_view> names) const {
        return kind == Kind::Command && isOneOf(text, names);
    }
    [[nodiscard]] bool isDigit() const {
        return kind == Kind::Character && ecophase::isDigit(text[0]);
    }
    [[nodiscard]] bool isLetter() const;
    [[nodiscard]] bool isCases() const { return text.ends_with("cases") || text == "array"; }
};

/// The mathematics in `text`, with its macros written out and without formatting commands.
/// Adds the lines of all other text to `proseLines`.
std::vector<Tex> mathematicsIn(const std::string& text, std::vector<int>& proseLines);

/// One equation in our language. Adjacent letters are factors, unless they spell one of `names`.
std::string translateFormula(std::span<const Tex> formula, const std::set<std::string>& names);

/// Throws InputError with its line.
Transcript readLatex(const std::string& text);

/// A translated piece of a formula.
struct Item {
    enum class Kind {
        Name,
        Closed,   ///< a number, a call, a power or a typed bracket
        Grouped,  ///< in a bracket of ours, which must not become an argument or a lag
        Quotient, ///< a/b, which needs brackets after a slash or below a power
        Sign,
    };
    Kind kind = Kind::Closed;
    std::string text;
};
using Items = std::vector<Item>;

std::string joined(const Items& items);
/// In brackets, unless it is one factor already.
Item asOne(const Items& items);
/// A quotient, or the derivative that it spells.
Item fraction(const Items& numerator, const Items& denominator);

/// Our operator for the token; empty if it is none.
std::string signSpelled(const Tex& next, bool isInCondition);
/// Our name for a function that is spelled so in LaTeX; empty if there is none.
std::string functionSpelled(const std::string& word);

} // namespace ecophase::latex
