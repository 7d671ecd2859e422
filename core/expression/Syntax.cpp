#include "core/expression/Syntax.h"

#include <algorithm>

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
    return foldParts<std::string>(syntax, [](const Syntax& part, std::vector<std::string>& x) {
        for (int i = 0; i < countOf(x); ++i)
            if (needsParentheses(part, i))
                x[i] = "(" + x[i] + ")";
        switch (part.kind) {
        case Syntax::Kind::Number: return formatNumber(part.number);
        case Syntax::Kind::Name: return part.text;
        case Syntax::Kind::Rate: return part.text + "'";
        case Syntax::Kind::Unary: return (part.text == "not" ? "not " : "-") + x[0];
        case Syntax::Kind::Binary:
            return std::move(x[0]) +
                   (bindingOf(part) >= Binding::Product ? part.text : " " + part.text + " ") + x[1];
        default: return part.text + "(" + join(x, ", ") + ")";
        }
    });
}

void forEachPart(const Syntax& syntax, const std::function<void(const Syntax&, int)>& visit) {
    std::vector<std::pair<const Syntax*, int>> pending{{&syntax, 0}};
    while (!pending.empty()) {
        const auto [part, depth] = pending.back();
        pending.pop_back();
        visit(*part, depth);
        for (int i = countOf(part->operands) - 1; i >= 0; --i)
            pending.emplace_back(&part->operands[i], depth + 1);
    }
}

void changeParts(Syntax& root, const std::function<void(Syntax&)>& change) {
    for (std::vector<Syntax*> pending{&root}; !pending.empty();) {
        Syntax& part = *pending.back();
        pending.pop_back();
        change(part);
        for (Syntax& operand : part.operands)
            pending.push_back(&operand);
    }
}

int depthOf(const Syntax& syntax) {
    int deepest = 0;
    forEachPart(syntax, [&](const Syntax&, int depth) { deepest = std::max(deepest, depth); });
    return deepest;
}

Syntax nameSyntax(std::string name, Place place) {
    return {Syntax::Kind::Name, std::move(name), 0, {}, place};
}

Syntax numberSyntax(double value) {
    return value < 0 ? unarySyntax(Syntax::Kind::Unary, "-", numberSyntax(-value))
                     : Syntax{.number = value};
}

Syntax unarySyntax(Syntax::Kind kind, std::string text, Syntax operand) {
    Syntax result{kind, std::move(text), 0, {}, operand.place};
    result.operands.push_back(std::move(operand));
    return result;
}

Syntax binarySyntax(std::string op, Syntax left, Syntax right) {
    Syntax result = unarySyntax(Syntax::Kind::Binary, std::move(op), std::move(left));
    result.operands.push_back(std::move(right));
    return result;
}

} // namespace ecophase
