#pragma once

#include "core/document/import/latex/Tex.h"

namespace ecophase::latex {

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
