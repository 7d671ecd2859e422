#include "core/document/import/xppaut/OdeFile.h"

#include "core/base/Limits.h"
#include "core/expression/Builtins.h"

#include <algorithm>

namespace ecophase {
namespace {

using Kind = Syntax::Kind;

class OdeParser {
public:
    OdeParser(std::string_view text, Place place) : rest_(text), place_(place) {}

    Syntax whole() {
        Syntax result = sum();
        if (!rest_.empty())
            refuseHere();
        return result;
    }

private:
    [[noreturn]] void refuse(const std::string& cause) const { throw InputError(cause, place_); }

    [[noreturn]] void refuseHere() const {
        if (rest_.starts_with('{') || rest_.starts_with('#'))
            refuse(tr("Integral equations are not supported."));
        refuse(rest_.empty() ? tr("The expression ends too early.")
                             : tr("The expression cannot be read from %1 on.",
                                  {inQuotes(rest_.substr(0, 12))}));
    }

    bool accept(std::string_view symbol) {
        const bool found = rest_.starts_with(symbol);
        rest_.remove_prefix(found ? symbol.size() : 0);
        return found;
    }

    void expect(std::string_view symbol) {
        if (!accept(symbol))
            refuseHere();
    }

    Syntax node(Kind kind, std::string text, Syntax first, std::optional<Syntax> second = {}) {
        if (++operations_ > limits::statementTokens / 4)
            refuse(tr("The expression is too long."));
        Syntax result{kind, std::move(text), 0, {}, place_};
        result.operands.push_back(std::move(first));
        if (second)
            result.operands.push_back(std::move(*second));
        return result;
    }

    /// Joins operands from left to right; `operators` pairs their spelling with ours.
    Syntax chain(Syntax (OdeParser::*operand)(),
                 std::initializer_list<std::pair<const char*, const char*>> operators) {
        Syntax left = (this->*operand)();
        while (true) {
            const auto found =
                std::ranges::find_if(operators, [&](const auto& op) { return accept(op.first); });
            if (found == operators.end())
                return left;
            left = node(Kind::Binary, found->second, std::move(left), (this->*operand)());
        }
    }

    Syntax sum() { return chain(&OdeParser::product, {{"+", "+"}, {"-", "-"}, {"|", "or"}}); }
    Syntax product() { return chain(&OdeParser::negated, {{"*", "*"}, {"/", "/"}, {"&", "and"}}); }
    Syntax negated() { return accept("-") ? node(Kind::Unary, "-", power()) : power(); }
    Syntax power() {
        return chain(&OdeParser::atom, {{"^", "^"},
                                        {"**", "^"},
                                        {"<=", "<="},
                                        {">=", ">="},
                                        {"==", "=="},
                                        {"!=", "!="},
                                        {"<", "<"},
                                        {">", ">"}});
    }

    std::vector<Syntax> arguments() {
        expect("(");
        if (++depth_ > limits::nesting / 4)
            refuse(tr("The expression is nested too deeply."));
        std::vector<Syntax> list;
        do
            list.push_back(sum());
        while (accept(","));
        expect(")");
        --depth_;
        return list;
    }

    Syntax bracketed() {
        std::vector<Syntax> list = arguments();
        if (list.size() != 1)
            refuse(tr("A bracket holds one value."));
        return std::move(list[0]);
    }

    Syntax atom() {
        if (rest_.starts_with('('))
            return bracketed();
        if (rest_.empty() || !(isWordCharacter(rest_[0]) || rest_[0] == '.'))
            refuseHere();
        if (rest_[0] <= '9') {
            const std::optional<double> value = takeNumber(rest_);
            if (!value)
                refuseHere();
            return {.number = *value, .place = place_};
        }
        const std::string name(rest_.begin(), std::ranges::find_if_not(rest_, isWordCharacter));
        rest_.remove_prefix(name.size());
        if (name == "i" && accept("'"))
            return nameSyntax(odeSumIndex, place_);
        return rest_.starts_with('(') ? call(name) : nameSyntax(translateOdeName(name), place_);
    }

    Syntax call(const std::string& name) {
        if (isOneOf(name, {"ran", "normal", "poisson"}))
            refuse(tr("Noise is not supported: %1.", {inQuotes(name)}));
        if (name == "ishift" || name == "set")
            refuse(tr("Assignments by index are not supported: %1.", {inQuotes(name)}));
        if (isOneOf(name, {"erf", "erfc", "besselj", "bessely", "besseli", "lgamma"}))
            refuse(tr("Special functions are not supported: %1.", {inQuotes(name)}));
        if (name == "hom_bcs")
            refuse(tr("Boundary value problems are not supported: %1.", {inQuotes(name)}));
        if (name == "not")
            return node(Kind::Unary, "not", bracketed());
        Syntax result{Kind::Call, name == "flr" ? "floor" : translateOdeName(name), 0, arguments(),
                      place_};
        std::vector<Syntax>& operands = result.operands;
        if (name == "if") {
            for (const char* word : {"then", "else"}) {
                expect(word);
                operands.push_back(bracketed());
            }
        }
        if (name == "sum" && accept("of"))
            operands.push_back(bracketed());
        if (name == "del_shft" && operands.size() == 3)
            operands[2] = node(Kind::Binary, "-", nameSyntax("t", place_), std::move(operands[2]));
        if (name == "mod" && bindingOf(operands.back()) == Binding::Negation)
            refuse(tr("'mod' with a negative modulus is not supported."));
        if (name != "delay")
            return result;
        if (operands.size() != 2 || operands[0].kind != Kind::Name)
            refuse(tr("'delay' takes a variable and a lag."));
        return node(Kind::Delayed, operands[0].text,
                    node(Kind::Binary, "-", nameSyntax("t", place_), std::move(operands[1])));
    }

    std::string_view rest_;
    Place place_;
    int depth_ = 0;
    int operations_ = 0;
};

} // namespace

std::string translateOdeName(std::string name) {
    std::ranges::replace_if(name, std::not_fn(isWordCharacter), '_');
    // The translation itself writes floor and diff, so they must keep our meaning.
    const bool isTaken = Vocabulary::isKeyword(name) || name == "floor" || name == "diff";
    return isTaken ? name + "_" : name;
}

Syntax translateOdeExpression(std::string_view text, Place place) {
    return OdeParser(text, place).whole();
}

int odeIndexOf(const Syntax& syntax, const std::function<double(const Syntax&)>& valueOfName) {
    Graph graph;
    const auto build = [&](const Syntax& part, const std::vector<NodeId>& operands) {
        const auto builtin = builtins().find(part.text);
        if (part.kind == Kind::Binary)
            return buildBinary(graph, part.text, operands[0], operands[1]);
        if (bindingOf(part) == Binding::Negation)
            return graph.negate(operands[0]);
        if (part.kind == Kind::Call && builtin != builtins().end() &&
            builtin->second.arity == countOf(operands))
            return builtin->second.build(graph, operands);
        return graph.constant(part.kind == Kind::Number ? part.number : valueOfName(part));
    };
    const double value = graph[foldParts<NodeId>(syntax, build)].value;
    if (!(std::abs(value) <= limits::expansionSteps))
        throw InputError(tr("The index %1 is no usable number.", {print(syntax)}), syntax.place);
    return static_cast<int>(value);
}

} // namespace ecophase
