#include "core/model/Solving.h"

#include "core/base/Translation.h"

namespace ecophase {
namespace {

int countRates(const Syntax& syntax, const std::string& variable) {
    int count = 0;
    forEachPart(syntax, [&](const Syntax& part, int) {
        count += part.kind == Syntax::Kind::Rate && part.text == variable ? 1 : 0;
    });
    return count;
}

bool isNumber(const Syntax& syntax, double value) {
    return syntax.kind == Syntax::Kind::Number && syntax.number == value;
}

/// With the sign on the first factor, as it would be written.
Syntax negationOf(Syntax syntax) {
    Syntax* first = &syntax;
    while (bindingOf(*first) == Binding::Product)
        first = first->operands.data();
    *first = unarySyntax(Syntax::Kind::Unary, "-", std::move(*first));
    return syntax;
}

/// What the unknown operand of `op` is, if the other is `known` and the whole is `result`.
Syntax undo(const std::string& op, bool unknownIsFirst, Syntax known, Syntax result) {
    if (op == "+")
        return isNumber(result, 0) ? negationOf(std::move(known))
                                   : binarySyntax("-", std::move(result), std::move(known));
    if (op == "-" && isNumber(result, 0))
        return known;
    if (op == "-")
        return unknownIsFirst ? binarySyntax("+", std::move(result), std::move(known))
                              : binarySyntax("-", std::move(known), std::move(result));
    if (op == "/")
        return binarySyntax("*", std::move(known), std::move(result));
    // A rate per head must keep its value where the population is 0.
    if (known.kind == Syntax::Kind::Binary && known.text == "/" && isNumber(known.operands[0], 1))
        return binarySyntax("*", std::move(known.operands[1]), std::move(result));
    return binarySyntax("/", std::move(result), std::move(known));
}

} // namespace

Syntax solveForRate(const Token& variable, Syntax left, Syntax right) {
    const auto refuse = [&](const std::string& cause) {
        throw InputError(tr("This equation cannot be solved for %1': %2", {variable.text, cause}),
                         variable.place);
    };
    if (countRates(left, variable.text) + countRates(right, variable.text) != 1)
        refuse(tr("it must stand there once. If two equations have run together, put each on its "
                  "own line."));
    if (countRates(right, variable.text) == 1)
        std::swap(left, right);
    while (left.kind != Syntax::Kind::Rate) {
        const bool isFirst = countRates(left.operands[0], variable.text) == 1;
        if (bindingOf(left) == Binding::Negation)
            right = negationOf(std::move(right));
        else if (left.kind == Syntax::Kind::Binary &&
                 (bindingOf(left) == Binding::Sum || left.text == "*" ||
                  (left.text == "/" && isFirst)))
            right = undo(left.text, isFirst, std::move(left.operands[isFirst ? 1 : 0]),
                         std::move(right));
        else
            refuse(tr("it may stand in sums and products only."));
        Syntax inner = std::move(left.operands[isFirst ? 0 : 1]);
        left = std::move(inner);
    }
    return right;
}

} // namespace ecophase
