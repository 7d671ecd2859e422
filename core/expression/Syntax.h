#pragma once

#include "core/base/Errors.h"
#include "core/base/Text.h"

#include <functional>

namespace ecophase {

/// An expression as it was typed.
struct Syntax {
    enum class Kind {
        Number,
        Name,
        Rate,    ///< x', the right-hand side of the variable `text`
        Delayed, ///< `text` at the time operands[0]
        Call,
        Unary,  ///< `text` is "-" or "not"
        Binary, ///< `text` is the operator
    };
    Kind kind = Kind::Number;
    std::string text;
    double number = 0;
    std::vector<Syntax> operands;
    Place place;
};

enum class Binding { Or, And, Not, Comparison, Sum, Product, Negation, Power, Atom };

/// How tightly the outermost operation of `syntax` binds.
Binding bindingOf(const Syntax& syntax);
/// Whether operand `index` must stand in parentheses when `parent` is written on one line.
bool needsParentheses(const Syntax& parent, int index);
/// Text that parses back to the same tree.
std::string print(const Syntax& syntax);

/// Each part of `syntax` in reading order, with its depth below it. Uses no recursion.
void forEachPart(const Syntax& syntax, const std::function<void(const Syntax&, int depth)>& visit);
/// Each part before its operands, which are those that `change` leaves it with.
void changeParts(Syntax& root, const std::function<void(Syntax&)>& change);
int depthOf(const Syntax& syntax);

/// Gives `combine(part, results of its operands)` for the whole. Uses no recursion.
template <typename Result>
Result foldParts(const Syntax& syntax, const auto& combine) {
    // In reverse reading order, the operands of each part are the last results.
    std::vector<const Syntax*> parts;
    forEachPart(syntax, [&](const Syntax& part, int) { parts.push_back(&part); });
    std::vector<Result> results;
    for (; !parts.empty(); parts.pop_back()) {
        std::vector<Result> operands(parts.back()->operands.size());
        std::move(results.rbegin(), results.rbegin() + countOf(operands), operands.begin());
        results.resize(results.size() - operands.size());
        results.push_back(combine(*parts.back(), operands));
    }
    return std::move(results[0]);
}

Syntax nameSyntax(std::string name, Place place = {});
/// A negative number is the negation of a positive one, as the parser makes it.
Syntax numberSyntax(double value);
Syntax unarySyntax(Syntax::Kind kind, std::string text, Syntax operand);
Syntax binarySyntax(std::string op, Syntax left, Syntax right);

} // namespace ecophase
