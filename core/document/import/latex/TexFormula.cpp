#include "core/base/Limits.h"
#include "core/document/import/latex/Tex.h"
#include "core/expression/Builtins.h"
#include "core/expression/TokenCursor.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace ecophase::latex {
namespace {

class FormulaTranslator : TokenCursor<std::vector<Tex>> {
public:
    FormulaTranslator(std::span<const Tex> tokens, const std::set<std::string>& names)
        : TokenCursor({tokens.begin(), tokens.end()}), names_(names) {
        std::erase_if(tokens_, [](const Tex& token) { return token.kind == Tex::Kind::LineEnd; });
        tokens_.push_back({Tex::Kind::Border, "", tokens_.empty() ? 1 : tokens_.back().line});
    }

    std::string translate() {
        const Items items = sequence();
        if (peek().kind != Tex::Kind::Border)
            refuse(tr("A %1 closes nothing.", {inQuotes(peek().text)}));
        return joined(items);
    }

private:
    [[noreturn]] void refuse(const std::string& cause) const { refuseAt(peek().line, cause); }
    [[nodiscard]] bool seesBar() const {
        return peek().is("|") || peek().isAnyCommand({"vert", "mid"});
    }
    [[nodiscard]] bool seesEnd() const {
        return peek().kind == Tex::Kind::Border || peek().isAny({")", "]", "}"}) ||
               peek().isAnyCommand({"}", "rbrace", "rbrack", "rvert", "rfloor"}) ||
               (inBars_ && seesBar()) ||
               (inCases_ &&
                (peek().is("&") || peek().isCommand("\\") || peek().kind == Tex::Kind::End));
    }

    Items sequence() {
        Items items;
        std::optional<Items> numerator;
        while (!seesEnd()) {
            if (accept("&") || (peek().is(":") && peek(1).is("=") && accept(":")))
                continue;
            if (const std::string found = signSpelled(peek(), inCases_); !found.empty()) {
                items.push_back({Item::Kind::Sign, found});
                ++at_;
            } else if (peek().isCommand("over") && !numerator) {
                numerator = std::exchange(items, {});
                ++at_;
            } else if (!items.empty() && items.back().text == "/" && peek().isLetter()) {
                // As on the blackboard, a/bx is a/(b x).
                Items word{factor()};
                while (peek().isLetter() && !peek().followsSpace)
                    word.push_back(factor());
                items.push_back(asOne(word));
            } else {
                items.push_back(factor());
            }
        }
        return numerator ? Items{fraction(*numerator, items)} : items;
    }

    Items enclosed() {
        const Tex& opening = peek();
        const bool isBar = seesBar();
        ++at_;
        const bool outer = std::exchange(inBars_, isBar);
        Items items = sequence();
        const bool isBrace = opening.is("{");
        if (peek().kind == Tex::Kind::Border || peek().is("}") != isBrace || isBar != seesBar())
            refuseAt(opening.line, tr("A %1 is never closed.", {inQuotes(opening.text)}));
        inBars_ = outer;
        ++at_;
        return items;
    }

    /// What a command or a power takes: a group in braces, or else one symbol.
    Items argument(bool takesWholeNumber = false) {
        if (peek().is("{"))
            return enclosed();
        if (peek().isDigit() && !takesWholeNumber)
            return {{Item::Kind::Closed, tokens_[at_++].text}};
        if (peek().isLetter())
            return {{Item::Kind::Name, letter()}};
        if (accept("-"))
            return {{Item::Kind::Sign, "-"}, primary(false)};
        return {primary(false)};
    }

    Item factor() {
        Item item = primary(true);
        while (true) {
            if (accept("'") || accept("′")) {
                item.text += '\'';
            } else if (peek().is("(") && peek(1).is("t") && peek(2).is(")") &&
                       item.text.ends_with('\'')) {
                at_ += 3;
            } else if (accept("^")) {
                const Items exponent = argument(true);
                const bool isEuler =
                    item.text == "e" && !(names_.contains("e") && parseNumber(joined(exponent)));
                item = {Item::Kind::Closed,
                        isEuler ? "exp(" + joined(exponent) + ")"
                                : (item.text.find('^') != std::string::npos && item.text[0] != '('
                                       ? "(" + item.text + ")"
                                       : asOne({item}).text) +
                                      "^" + asOne(exponent).text};
                if (item.text[0] == '(')
                    item.kind = Item::Kind::Grouped;
            } else {
                return item;
            }
        }
    }

    Item primary(bool takesIndex) {
        if (++depth_ > limits::nesting / 4)
            refuse(tr("A formula may be nested at most %1 deep.", {limits::nesting / 4}));
        Item item = bare();
        if (takesIndex && item.kind == Item::Kind::Name)
            addIndices(item.text);
        --depth_;
        return item;
    }

    Item bare() {
        const Tex& next = peek();
        if (next.isDigit() || (next.is(".") && peek(1).isDigit()))
            return number();
        if (next.is("{")) {
            const Items inside = enclosed();
            return inside.size() == 1 && inside[0].kind != Item::Kind::Sign ? inside[0]
                                                                            : asOne(inside);
        }
        if (next.isAny({"(", "["}) || peek().isAnyCommand({"{", "lbrace", "lbrack"}))
            return {Item::Kind::Closed, "(" + joined(enclosed()) + ")"};
        if (seesBar() || peek().isAnyCommand({"lvert", "lfloor"}))
            return {Item::Kind::Closed,
                    (next.text == "lfloor" ? "floor(" : "abs(") + joined(enclosed()) + ")"};
        if (next.kind == Tex::Kind::Begin && next.isCases())
            return cases();
        if (next.isLetter() || next.kind == Tex::Kind::Words)
            return word();
        if (next.kind == Tex::Kind::Command)
            return command();
        refuse(next.kind == Tex::Kind::Begin ? tr("The environment %1 cannot be carried over. "
                                                  "Write an equation for each variable.",
                                                  {inQuotes(next.text)})
               : seesEnd()                   ? tr("The formula ends too early.")
                                             : tr("%1 cannot stand here.", {inQuotes(next.text)}));
    }

    Item number() {
        std::string text;
        while (true) {
            const bool isExponent =
                peek().is("e") && !peek().followsSpace && text.find('e') == std::string::npos &&
                (peek(1).isDigit() ||
                 (peek(1).is("-") && !peek(1).followsSpace && peek(2).isDigit()));
            if (peek().isDigit() ||
                (peek().isAny({".", ","}) && peek(1).isDigit() && !peek(1).followsSpace) ||
                isExponent || (peek().is("-") && text.ends_with('e'))) {
                text += tokens_[at_++].text;
            } else if (peek().is("{") && peek(1).is(",") && peek(2).is("}")) {
                text += ',';
                at_ += 3;
            } else {
                if (text.empty())
                    refuse(tr("A decimal point stands apart from its digits."));
                return {Item::Kind::Closed, text};
            }
        }
    }

    std::string letter() {
        const std::string& text = tokens_[at_++].text;
        const std::string_view greek = spelledGreek(decodeUtf8(text)[0]);
        return greek.empty() ? text : std::string(greek);
    }

    /// The longest name or function that the letters spell, or else the first letter.
    Item word() {
        std::string found;
        if (peek().kind == Tex::Kind::Words) {
            found = replaced(tokens_[at_++].text, " ", "_");
            if (found[0] == 'd' && found.size() == 2)
                return {Item::Kind::Name, "d " + found.substr(1)};
        } else {
            std::string run;
            std::size_t length = 0;
            for (std::size_t i = 0;
                 i < limits::nameLength && peek(i).isLetter() && (i == 0 || !peek(i).followsSpace);
                 ++i) {
                run += peek(i).text;
                const bool isSpelledOut =
                    run.size() > 2 && (greekLetter(run) != 0 || !functionSpelled(run).empty());
                if (names_.contains(run) || isSpelledOut || (run == "ln" && peek(2).is("("))) {
                    found = run;
                    length = i + 1;
                }
            }
            at_ += length > 1 ? length : 0;
            found = length > 1 ? found : letter();
        }
        return functionSpelled(found).empty() || names_.contains(found)
                   ? Item{Item::Kind::Name, found}
                   : call(functionSpelled(found));
    }

    /// Subscripts, stars and primes become part of the name.
    void addIndices(std::string& name) {
        const std::size_t stem = std::min(name.find('\''), name.size());
        std::string primes = name.substr(stem);
        name.erase(stem);
        while (true) {
            const std::size_t braces = peek(1).is("{") ? 1 : 0;
            const Tex& mark = peek(1 + braces);
            const bool isStar = mark.is("*") || mark.isAnyCommand({"ast", "star"});
            if (peek().is("^") && (isStar || mark.isCommand("prime"))) {
                (isStar ? name : primes) += isStar ? "_star" : "'";
                for (at_ += 2 + braces; braces > 0 && peek().isCommand("prime"); ++at_)
                    primes += '\'';
                at_ += braces;
            } else if (accept("'")) {
                primes += '\'';
            } else if (accept("_")) {
                const std::string index = subscript();
                name += index.find_first_of("+-") != std::string::npos
                            ? "_(" + index + ")"
                            : (isDigit(index[0]) ? "" : "_") + index;
            } else {
                name += primes;
                return;
            }
        }
    }

    std::string subscript() {
        std::string index;
        int depth = 0;
        do {
            const Tex& next = peek();
            depth += next.is("{") ? 1 : next.is("}") ? -1 : 0;
            if (next.isAny({"+", "-"}) && index.size() == 1) {
                index += next.is("+") ? '+' : '-';
                ++at_;
                continue;
            }
            if (next.isAny({"+", "-"}))
                refuse(tr("An index with a sign can only count generations, as in N_{t+1}."));
            if (next.kind == Tex::Kind::Border || depth < 0)
                refuse(tr("A subscript is never closed."));
            if (next.isLetter()) {
                index += letter();
                continue;
            }
            index +=
                next.isDigit() || next.kind == Tex::Kind::Words || next.kind == Tex::Kind::Command
                    ? replaced(next.text, " ", "_")
                    : "";
            ++at_;
        } while (depth > 0 ||
                 (peek().isDigit() && !peek().followsSpace && tokens_[at_ - 1].isDigit()) ||
                 (index == "m" && tokens_[at_ - 1].is("m") && peek().is("a") && peek(1).is("x")) ||
                 (index == "ma" && tokens_[at_ - 1].is("a")));
        if (index.empty())
            refuse(tr("A subscript is empty."));
        return index;
    }

    Item command() {
        const std::string name = tokens_[at_++].text;
        const std::string letter = name.substr(name.starts_with("var")                       ? 3
                                               : name.starts_with("up") && name != "upsilon" ? 2
                                                                                             : 0);
        if (greekLetter(letter) != 0 || isOneOf(name, {"partial", "dd", "ell"}))
            return {Item::Kind::Name, greekLetter(letter) != 0 ? letter
                                      : name == "ell"          ? "l"
                                                               : "d"};
        if (isOneOf(name, {"frac", "dfrac", "tfrac", "cfrac", "nicefrac"})) {
            const Items numerator = argument();
            return fraction(numerator, argument());
        }
        if (isOneOf(name, {"dv", "odv", "diff"})) {
            const std::string variable = joined(argument());
            return fraction({{Item::Kind::Name, "d " + variable}},
                            {{Item::Kind::Name, "d " + joined(argument())}});
        }
        if (name == "sqrt") {
            const std::string degree = peek().is("[") ? asOne(enclosed()).text : "";
            const std::string inside = joined(argument());
            return degree.empty()
                       ? Item{Item::Kind::Closed, "sqrt(" + inside + ")"}
                       : Item{Item::Kind::Grouped, "((" + inside + ")^(1/" + degree + "))"};
        }
        if (isOneOf(name, {"dot", "ddot", "dddot", "bar", "overline", "hat", "widehat", "tilde",
                           "widetilde"})) {
            const Items inside = argument();
            if (inside.size() != 1 || inside[0].kind != Item::Kind::Name)
                refuse(tr("\\%1 can stand only over a name.", {name}));
            return {Item::Kind::Name,
                    inside[0].text +
                        (name.ends_with("dot")
                             ? std::string(name.size() - 2, '\'')
                             : "_" + replaced(replaced(name, "wide", ""), "overline", "bar"))};
        }
        if (functionSpelled(name).empty())
            refuseAt(tokens_[at_ - 1].line,
                     tr("The LaTeX command \\%1 cannot be carried over.", {name}));
        return call(functionSpelled(name));
    }

    /// A function without brackets reaches to the next sign or function, as in sin 2x cos y.
    Item call(std::string function) {
        const std::string base = function == "log" && accept("_") ? joined(argument(true)) : "";
        std::string power = accept("^") ? asOne(argument(true)).text : "";
        if (power == "(-1)" && builtins().contains("a" + function)) {
            function = "a" + function;
            power.clear();
        }
        Items inside;
        const bool isEnclosed = peek().isAny({"(", "[", "{"}) || peek().isCommand("{");
        if (isEnclosed)
            inside = enclosed();
        while (!isEnclosed &&
               (inside.empty() ||
                !(seesEnd() || !signSpelled(peek(), inCases_).empty() || peek().isAny({"(", "&"}) ||
                  !functionSpelled(peek().text).empty())))
            inside.push_back(factor());
        if (!isEnclosed && peek().is("/"))
            refuse(tr("It is not clear how far %1 reaches. Put its argument in brackets.",
                      {inQuotes(function)}));
        const std::string text = (base == "10" ? "log10" : function) + "(" + joined(inside) + ")";
        const bool isPlain = (base.empty() || base == "10") && !function.starts_with("1/");
        const std::string value =
            isPlain ? text : "(" + text + (base.empty() ? "" : "/ln(" + base + ")") + ")";
        return {isPlain ? Item::Kind::Closed : Item::Kind::Grouped,
                power.empty() ? value : value + "^" + power};
    }

    /// Rows of a value, an &, and a condition.
    Item cases() {
        const bool outer = std::exchange(inCases_, true);
        std::string text;
        std::string closing;
        bool isComplete = false;
        for (++at_; peek().kind != Tex::Kind::End && !isComplete;
             at_ += peek().isCommand("\\") ? 1 : 0) {
            const std::string value = row();
            if (!accept("&"))
                refuse(tr("Each case needs a value, an '&' and a condition."));
            isComplete = peek().kind == Tex::Kind::Words &&
                         (peek().text.starts_with("else") || peek().text.starts_with("otherwise"));
            if (isComplete ||
                (peek().kind == Tex::Kind::Words && isOneOf(peek().text, {"if", "for", "when"})))
                ++at_;
            const std::string condition = row();
            text += isComplete ? value : join({"if(" + condition, value, ""}, ", ");
            closing += isComplete ? "" : ")";
        }
        if (peek().kind != Tex::Kind::End)
            refuse(tr("Nothing can follow the case 'otherwise'."));
        ++at_;
        inCases_ = outer;
        // Where no case holds there is no value.
        return {Item::Kind::Closed, text + (isComplete ? "" : "0/0") + closing};
    }

    std::string row() {
        Items items = sequence();
        if (!items.empty() && items.back().text == ",")
            items.pop_back();
        return joined(items);
    }

    const std::set<std::string>& names_;
    int depth_ = 0;
    bool inBars_ = false;
    bool inCases_ = false;
};

} // namespace

std::string translateFormula(std::span<const Tex> formula, const std::set<std::string>& names) {
    if (countOf(formula) > 4 * limits::statementTokens)
        refuseAt(formula[0].line, tr("This formula is too long. Split it with helpers."));
    return FormulaTranslator(formula, names).translate();
}

} // namespace ecophase::latex
