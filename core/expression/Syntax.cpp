#include "core/expression/Syntax.h"

#include "core/base/Text.h"

namespace ecophase {

Binding bindingOf(const Syntax& syntax) {
    const std::string& op = syntax.text;
    if (syntax.kind == Syntax::Kind::Unary)
        return op == "not" ? Binding::Not : Binding::Negation;
    if (syntax.kind != Syntax::Kind::Binary)
        return Binding::Atom;
    if (op == "+" || op == "-")
        return Binding::Sum;
    if (op == "*" || op == "/")
        return Binding::Product;
    if (op == "^")
        return Binding::Power;
    if (op == "and")
        return Binding::And;
    return op == "or" ? Binding::Or : Binding::Comparison;
}

bool needsParentheses(const Syntax& parent, int index) {
    const Binding outer = bindingOf(parent);
    const Binding inner = bindingOf(parent.operands[index]);
    if (outer == Binding::Atom)
        return false;
    if (inner != outer)
        return inner < outer;
    return outer == Binding::Comparison || index == (outer == Binding::Power ? 0 : 1);
}

std::string print(const Syntax& syntax) {
    std::vector<std::string> parts;
    for (int i = 0; i < countOf(syntax.operands); ++i) {
        const std::string part = print(syntax.operands[i]);
        parts.push_back(needsParentheses(syntax, i) ? "(" + part + ")" : part);
    }
    switch (syntax.kind) {
    case Syntax::Kind::Number: return formatNumber(syntax.number);
    case Syntax::Kind::Name: return syntax.text;
    case Syntax::Kind::Rate: return syntax.text + "'";
    case Syntax::Kind::Delayed:
    case Syntax::Kind::Call: return syntax.text + "(" + join(parts, ", ") + ")";
    case Syntax::Kind::Unary: return (syntax.text == "not" ? "not " : "-") + parts[0];
    case Syntax::Kind::Binary: break;
    }
    const bool tight = bindingOf(syntax) >= Binding::Product;
    return join(parts, tight ? syntax.text : " " + syntax.text + " ");
}

} // namespace ecophase
