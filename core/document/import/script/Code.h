#pragma once

#include "core/base/Text.h"

#include <span>

namespace ecophase::script {

enum class Language { R, Matlab, Python, Julia, Mathematica, Maple };
using enum Language;

/// A piece of a program in any of the languages. Their spellings and precedence end here.
struct Code {
    enum class Kind {
        Number,
        Text,
        Name,
        Unary,    ///< `text` is "-", "not", "'" or "splat"
        Chain,    ///< the parts from left to right, each after the first joined by its `op`
        Pair,     ///< `text` is "=", "->", ":" or another sign that is no arithmetic
        Call,     ///< the function, then the arguments
        Index,    ///< the list, then the indices
        Member,   ///< `text` of the one part
        List,     ///< `text` is "row" or "column" in a matrix, else empty
        Each,     ///< a comprehension: the value, the target, the list
        Function, ///< the arguments and the body; in MATLAB also what it gives. `text` is its name
        Assign,   ///< the target and the value
        Block,
        If,  ///< the condition, then one or two branches
        For, ///< the target, the list, the body
        Return,
        Nothing, ///< an import, a declaration, or a part that was left empty
        Broken,  ///< `text` says why it cannot be read; the parts may assign to names
    };
    Kind kind = Kind::Nothing;
    std::string text;
    double number = 0;
    std::vector<Code> parts;
    std::string op;
    int line = 0;
    int lastLine = 0;
    int height = 0;

    [[nodiscard]] bool is(Kind other, std::string_view spelling) const {
        return kind == other && text == spelling;
    }
    /// The first that passes `test` of this and all parts below it, or null.
    [[nodiscard]] const Code* find(const std::function<bool(const Code&)>& test) const {
        if (test(*this))
            return this;
        for (const Code& part : parts)
            if (const Code* found = part.find(test))
                return found;
        return nullptr;
    }
    /// The parts of a List, or else this alone.
    [[nodiscard]] std::span<const Code> items() const {
        return kind == Kind::List ? std::span(parts) : std::span(this, 1);
    }
    /// The last name of the function that this calls, as "exp" of np.exp(x); else empty.
    [[nodiscard]] std::string callee() const {
        return kind == Kind::Call && (parts[0].kind == Kind::Name || parts[0].kind == Kind::Member)
                   ? parts[0].text
                   : "";
    }
};

/// Counts one level of recursion in `depth` while it lives.
class Descent {
public:
    explicit Descent(int& depth) : depth_(++depth) {}
    Descent(const Descent&) = delete;
    Descent& operator=(const Descent&) = delete;
    ~Descent() { --depth_; }

private:
    int& depth_;
};

/// The statements of `text`, as a Block. One that cannot be read becomes a Broken one.
Code parseCode(const std::string& text, Language language);

} // namespace ecophase::script
