#include "core/document/import/xppaut/OdeFile.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/expression/Builtins.h"
#include "core/expression/Vocabulary.h"

#include <algorithm>
#include <map>

namespace ecophase {
namespace {

using Kind = Syntax::Kind;

bool isNameCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_';
}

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
    template <typename Operand>
    Syntax chain(Syntax left, std::initializer_list<std::pair<const char*, const char*>> operators,
                 Operand operand) {
        while (true) {
            const auto found =
                std::ranges::find_if(operators, [&](const auto& op) { return accept(op.first); });
            if (found == operators.end())
                return left;
            left = node(Kind::Binary, found->second, std::move(left), operand());
        }
    }

    Syntax sum() {
        return chain(product(), {{"+", "+"}, {"-", "-"}, {"|", "or"}},
                     [this] { return product(); });
    }
    Syntax product() {
        return chain(negated(), {{"*", "*"}, {"/", "/"}, {"&", "and"}},
                     [this] { return negated(); });
    }
    Syntax negated() { return accept("-") ? node(Kind::Unary, "-", power()) : power(); }
    Syntax power() {
        return chain(atom(),
                     {{"^", "^"},
                      {"**", "^"},
                      {"<=", "<="},
                      {">=", ">="},
                      {"==", "=="},
                      {"!=", "!="},
                      {"<", "<"},
                      {">", ">"}},
                     [this] { return atom(); });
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
        if (rest_.empty() || !(isNameCharacter(rest_[0]) || rest_[0] == '.'))
            refuseHere();
        if (rest_[0] <= '9') {
            const std::optional<double> value = takeNumber(rest_);
            if (!value)
                refuseHere();
            Syntax number{.place = place_};
            number.number = *value;
            return number;
        }
        const std::string name(rest_.begin(), std::ranges::find_if_not(rest_, isNameCharacter));
        rest_.remove_prefix(name.size());
        if (name == "i" && accept("'"))
            return nameSyntax(odeSumIndex, place_);
        return rest_.starts_with('(') ? call(name)
                                      : Syntax{Kind::Name, translateOdeName(name), 0, {}, place_};
    }

    Syntax call(const std::string& name) {
        constexpr const char* noise = translatable("Noise is not supported: %1.");
        constexpr const char* byIndex = translatable("Assignments by index are not supported: %1.");
        constexpr const char* special = translatable("Special functions are not supported: %1.");
        static const std::map<std::string, const char*> unsupported{
            {"ran", noise},
            {"normal", noise},
            {"poisson", noise},
            {"ishift", byIndex},
            {"set", byIndex},
            {"erf", special},
            {"erfc", special},
            {"besselj", special},
            {"bessely", special},
            {"besseli", special},
            {"lgamma", special},
            {"hom_bcs", translatable("Boundary value problems are not supported: %1.")}};
        if (const auto found = unsupported.find(name); found != unsupported.end())
            refuse(tr(found->second, {inQuotes(name)}));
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
        if (name == "del_shft" && operands.size() == 3) {
            Syntax lag = std::move(operands[2]);
            operands[2] = node(Kind::Binary, "-", nameSyntax("t", place_), std::move(lag));
        }
        if (name == "mod" && bindingOf(operands.back()) == Binding::Negation)
            refuse(tr("'mod' with a negative modulus is not supported."));
        if (name != "delay")
            return result;
        if (operands.size() != 2 || operands[0].kind != Kind::Name)
            refuse(tr("'delay' takes a variable and a lag."));
        return node(
            Kind::Delayed, operands[0].text,
            node(Kind::Binary, "-", {Kind::Name, "t", 0, {}, place_}, std::move(operands[1])));
    }

    std::string_view rest_;
    Place place_;
    int depth_ = 0;
    int operations_ = 0;
};

} // namespace

std::string translateOdeName(std::string name) {
    std::ranges::replace_if(
        name, [](char c) { return !isNameCharacter(c); }, '_');
    // The translation itself writes floor and diff, so they must keep our meaning.
    const bool isTaken = Vocabulary::isKeyword(name) || name == "floor" || name == "diff";
    return isTaken ? name + "_" : name;
}

Syntax translateOdeExpression(std::string_view text, Place place) {
    return OdeParser(text, place).whole();
}

int odeIndexOf(const Syntax& syntax, const std::function<double(const Syntax&)>& valueOfName) {
    Graph graph;
    // In reverse reading order, the operands of each part are the last results.
    std::vector<const Syntax*> parts;
    forEachPart(syntax, [&](const Syntax& part, int) { parts.push_back(&part); });
    std::vector<NodeId> results;
    for (; !parts.empty(); parts.pop_back()) {
        const Syntax& part = *parts.back();
        const std::vector<NodeId> operands(results.rbegin(),
                                           results.rbegin() + countOf(part.operands));
        results.resize(results.size() - operands.size());
        const auto builtin = builtins().find(part.text);
        if (part.kind == Kind::Binary)
            results.push_back(buildBinary(graph, part.text, operands[0], operands[1]));
        else if (bindingOf(part) == Binding::Negation)
            results.push_back(graph.negate(operands[0]));
        else if (part.kind == Kind::Call && builtin != builtins().end() &&
                 builtin->second.arity == countOf(operands))
            results.push_back(builtin->second.build(graph, operands));
        else
            results.push_back(
                graph.constant(part.kind == Kind::Number ? part.number : valueOfName(part)));
    }
    const double value = graph[results[0]].value;
    if (!(std::abs(value) <= limits::expansionSteps))
        throw InputError(tr("The index %1 is no usable number.", {print(syntax)}), syntax.place);
    return static_cast<int>(value);
}

} // namespace ecophase
