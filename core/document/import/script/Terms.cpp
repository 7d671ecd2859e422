#include "core/document/import/script/Terms.h"

#include "core/base/Limits.h"
#include "core/document/import/Transcript.h"
#include "core/expression/Builtins.h"

#include <algorithm>
#include <numbers>

namespace ecophase::script {

Terms::Terms(Language language) : language_(language) {
    add({.text = "t"});
    pi_ = add({.text = "pi", .value = std::numbers::pi, .isLiteral = true});
    euler_ = call("exp", {number(1)});
}

TermId Terms::add(Term term) {
    if (size() >= limits::graphNodes)
        refuseAt(line, tr("Written out, the code has more than the limit of %1 operations.",
                          {limits::graphNodes}));
    term.line = line;
    terms_.push_back(std::move(term));
    return size() - 1;
}

TermId Terms::number(double value) {
    return add({.kind = Syntax::Kind::Number, .number = value, .value = value, .isLiteral = true});
}

TermId Terms::symbol(Role role, const std::string& name, std::optional<TermId> definition) {
    Term term{.role = role, .text = name};
    if (definition) {
        term.operands = {*definition};
        term.value = terms_[*definition].value;
    }
    return add(std::move(term));
}

TermId Terms::make(Syntax::Kind kind, const std::string& text,
                   const std::vector<TermId>& operands) {
    Term term{.kind = kind, .text = text, .operands = operands};
    term.isLiteral = std::ranges::all_of(operands, [&](TermId id) { return terms_[id].isLiteral; });
    if (std::ranges::all_of(operands, [&](TermId id) { return terms_[id].value.has_value(); })) {
        Graph graph;
        const auto nodes =
            transformed(operands, [&](TermId id) { return graph.constant(*terms_[id].value); });
        const NodeId result = kind == Syntax::Kind::Binary
                                  ? buildBinary(graph, text, nodes[0], nodes[1])
                              : kind == Syntax::Kind::Call ? builtins().at(text).build(graph, nodes)
                              : text == "-"                ? graph.negate(nodes[0])
                                                           : graph.make(Op::IsZero, nodes[0]);
        term.value = graph[result].value;
    }
    return add(std::move(term));
}

TermId Terms::operate(const std::string& op, TermId a, TermId b) {
    if (op == "xor")
        refuseAt(line, tr("In Python '^' is no power. Write '**'."));
    if (op == "mod")
        return call("mod", {a, b});
    if (op == "div")
        return call("floor", {operate("/", a, b)});
    if (op == "rem")
        return operate("*", call("sign", {a}), call("mod", {call("abs", {a}), call("abs", {b})}));
    if (op == "^" && a == euler_)
        return call("exp", {b});
    return make(Syntax::Kind::Binary, op == "matrix*" ? "*" : op, {a, b});
}

std::optional<TermId> Terms::constant(const std::string& name) {
    const bool isAlgebra = language_ == Mathematica || language_ == Maple;
    if (name == (isAlgebra ? "Pi" : "pi") || name == "π")
        return pi_;
    if (name == "ℯ" || (name == "E" && language_ == Mathematica))
        return euler_;
    const std::string lower = lowerCase(name);
    if (lower == "true" || lower == "false")
        return number(lower == "true" ? 1 : 0);
    return std::nullopt;
}

std::optional<TermId> Terms::functionOfOne(const std::string& name, TermId x) {
    static const std::map<std::string, std::string> synonyms{
        {"arcsin", "asin"},    {"arccos", "acos"},   {"arctan", "atan"},
        {"fabs", "abs"},       {"absolute", "abs"},  {"signum", "sign"},
        {"heaviside", "heav"}, {"unitstep", "heav"}, {"heavisidetheta", "heav"}};
    static const std::map<std::string, std::string> reciprocals{{"sec", "cos"},   {"csc", "sin"},
                                                                {"cot", "tan"},   {"sech", "cosh"},
                                                                {"csch", "sinh"}, {"coth", "tanh"}};
    if (const auto found = synonyms.find(name); found != synonyms.end())
        return call(found->second, {x});
    if (const auto found = reciprocals.find(name); found != reciprocals.end())
        return operate("/", number(1), call(found->second, {x}));
    if (const auto found = builtins().find(name);
        found != builtins().end() && found->second.arity == 1)
        return call(name, {x});
    const auto negative = [this](TermId id) { return make(Syntax::Kind::Unary, "-", {id}); };
    if (name == "ceil" || name == "ceiling")
        return negative(call("floor", {negative(x)}));
    if (name == "square" && language_ == Python)
        return operate("^", x, number(2));
    if (name == "log2")
        return operate("/", call("ln", {x}), call("ln", {number(2)}));
    if (name == "log1p")
        return call("ln", {operate("+", number(1), x)});
    if (name == "expm1")
        return operate("-", call("exp", {x}), number(1));
    if (name == "sinpi" || name == "cospi")
        return call(name.substr(0, 3), {operate("*", pi_, x)});
    if (name == "radians" || name == "deg2rad")
        return operate("/", operate("*", x, pi_), number(180));
    if (isOneOf(name, {"float", "double", "float64", "as.numeric", "evalf", "evaluate", "boole"}))
        return x;
    return std::nullopt;
}

/// Conditions and values in turn, and perhaps a last value for where none holds.
TermId Terms::choose(const std::vector<TermId>& x) {
    TermId result = x.size() % 2 == 1 ? x.back() : number(0);
    for (int i = countOf(x) / 2 * 2 - 2; i >= 0; i -= 2)
        result = call("if", {x[i], x[i + 1], result});
    return result;
}

std::optional<TermId> Terms::function(const std::string& spelled, const std::vector<TermId>& x) {
    const bool isMathematica = language_ == Mathematica;
    const std::string name = lowerCase(spelled);
    if (x.empty())
        return std::nullopt;
    if (isOneOf(name, {"min", "max", "pmin", "pmax", "fmin", "fmax", "minimum", "maximum"})) {
        TermId result = x[0];
        for (std::size_t i = 1; i < x.size(); ++i)
            result = call(name.find("min") != std::string::npos ? "min" : "max", {result, x[i]});
        return result;
    }
    if (isOneOf(name, {"piecewise", "which"}) ||
        (x.size() == 3 && isOneOf(name, {"if", "ifelse", "where"})))
        return choose(x);
    if (x.size() == 1)
        return functionOfOne(name, x[0]);
    if (x.size() == 3 && isOneOf(name, {"clip", "clamp"}))
        return call("clamp", x);
    if (x.size() != 2)
        return std::nullopt;
    if (name == "log") {
        const bool baseIsFirst = isMathematica || language_ == Julia;
        return operate("/", call("ln", {x[baseIsFirst ? 1 : 0]}),
                       call("ln", {x[baseIsFirst ? 0 : 1]}));
    }
    if (isOneOf(name, {"atan2", "arctan2", "atan", "arctan"}))
        return call("atan2", isMathematica ? std::vector{x[1], x[0]} : x);
    if (isOneOf(name, {"pow", "power"}))
        return operate("^", x[0], x[1]);
    if (isOneOf(name, {"mod", "rem", "fmod"}))
        return operate(name == "mod" ? "mod" : "rem", x[0], x[1]);
    if (name == "heaviside" && language_ == Python)
        return call("if", {operate("==", x[0], number(0)), x[1], call("heav", {x[0]})});
    return std::nullopt;
}

std::vector<bool> Terms::reachable(std::vector<TermId> roots) const {
    std::vector<bool> reached(terms_.size());
    while (!roots.empty()) {
        const TermId id = roots.back();
        roots.pop_back();
        if (!reached[id])
            roots.insert(roots.end(), terms_[id].operands.begin(), terms_[id].operands.end());
        reached[id] = true;
    }
    return reached;
}

} // namespace ecophase::script
