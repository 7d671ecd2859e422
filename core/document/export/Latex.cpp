#include "core/document/export/Recipe.h"
#include "core/expression/Builtins.h"

#include <algorithm>

namespace ecophase::targets {
namespace {

/// a1 and a_1 look the same.
std::string latexKey(std::string name) {
    return replaced(std::move(name), "_", "");
}

std::string nameInLatex(const std::string& wanted) {
    const std::size_t primes = std::min(wanted.find('\''), wanted.size());
    const std::string name = asciiName(wanted.substr(0, primes));
    const bool isTaken = builtins().contains(name) || name == "pi" ||
                         (name.size() == 2 && name[0] == 'd' && name[1] > '9');
    return name + (isTaken ? "_p" : "") + wanted.substr(primes);
}

std::string latexName(const std::string& name) {
    if (name.ends_with('\'')) {
        const std::size_t stem = name.find('\'');
        return name.size() - stem > 2 ? latexName(name.substr(0, stem)) + name.substr(stem)
                                      : "\\" + std::string(name.size() - stem, 'd') + "ot{" +
                                            latexName(name.substr(0, stem)) + "}";
    }
    const std::size_t underscore = name.find('_');
    const std::size_t end =
        underscore < name.size() - 1 ? underscore : name.find_last_not_of("0123456789") + 1;
    const std::string stem = name.substr(0, end);
    const std::string index = replaced(name.substr(end + (end == underscore ? 1 : 0)), "_", "\\_");
    const std::string text = name == "π"                                   ? "\\pi"
                             : greekLetter(stem) != 0 && stem != "omicron" ? "\\" + stem
                             : stem.size() == 1                            ? stem
                                                : "\\mathit{" + replaced(stem, "_", "\\_") + "}";
    const bool isWord = index.size() > 1 && !parseNumber(index);
    return index.empty() ? text : text + "_{" + (isWord ? "\\mathrm{" + index + "}" : index) + "}";
}

std::string latexNumber(double value) {
    const std::vector<std::string> pieces = split(formatNumber(value), "e");
    return pieces.size() == 1 ? pieces[0]
                              : pieces[0] + " \\times 10^{" +
                                    formatNumber(parseNumber(pieces[1]).value_or(0)) + "}";
}

std::string inBrackets(const std::string& text) {
    return "\\left(" + text + "\\right)";
}

std::string latexCases(const std::string& condition, const std::string& yes, std::string no,
                       bool continues) {
    constexpr std::string_view opening = "\\begin{cases} ";
    return std::string(opening) + yes + " & \\text{if } " + condition + " \\\\ " +
           (continues ? no.erase(0, opening.size()) : no + " & \\text{otherwise} \\end{cases}");
}

std::string latexCall(const Syntax& part, const std::vector<std::string>& x) {
    const std::string& name = part.text;
    if (name == "if")
        return latexCases(x[0], x[1], x[2],
                          part.operands[2].kind == Syntax::Kind::Call &&
                              part.operands[2].text == "if");
    if (name == "sqrt")
        return "\\sqrt{" + x[0] + "}";
    if (name == "abs" || name == "floor")
        return name == "abs" ? "\\left\\lvert " + x[0] + "\\right\\rvert "
                             : "\\left\\lfloor " + x[0] + "\\right\\rfloor ";
    const bool isStandard =
        indexOf(split("exp ln sin cos tan sinh cosh tanh min max", " "), name) >= 0;
    return (isStandard                                ? "\\" + name
            : name == "log10"                         ? "\\log_{10}"
            : isOneOf(name, {"asin", "acos", "atan"}) ? "\\arc" + name.substr(1)
            : builtins().contains(name)               ? "\\operatorname{" + name + "}"
                                                      : latexName(name)) +
           inBrackets(join(x, ", "));
}

std::string latexBinary(const Syntax& part, const std::vector<std::string>& x) {
    static const std::map<std::string, std::string> signs{{"<=", "\\le"},    {">=", "\\ge"},
                                                          {"==", "="},       {"!=", "\\ne"},
                                                          {"and", "\\land"}, {"or", "\\lor"}};
    if (part.text == "/")
        return "\\frac{" + x[0] + "}{" + x[1] + "}";
    if (part.text == "^")
        return x[0] + "^{" + x[1] + "}";
    if (part.text != "*")
        return join(x, " " + (signs.contains(part.text) ? signs.at(part.text) : part.text) + " ");
    // Without the dot, 2 3 would be 23 and x (t - 1) a delay.
    const bool needsDot = isDigit(x[1][0]) || x[1].starts_with("\\left(t") ||
                          (x[1].starts_with("\\frac") && isDigit(x[0].back()));
    return join(x, needsDot ? " \\cdot " : " ");
}

std::string latexExpression(const Syntax& syntax, const std::map<std::string, std::string>& rates) {
    const std::string text =
        foldParts<std::string>(syntax, [&](const Syntax& part, std::vector<std::string>& x) {
            for (int i = 0; i < countOf(x); ++i) {
                const Syntax& inner = part.operands[i];
                const bool standsApart = part.text == "/" || (part.text == "^" && i == 1);
                const bool isWide = inner.text == "if" ||
                                    (inner.kind == Syntax::Kind::Number && x[i].ends_with('}'));
                if (isTruth(inner) && !takesTruth(part, i))
                    x[i] = latexCases(x[i], "1", "0", false);
                const bool isPlainFactor = part.text == "*" && bindingOf(inner) == Binding::Product;
                if (!standsApart && bindingOf(part) != Binding::Atom &&
                    ((needsParentheses(part, i) && !isPlainFactor) || (i == 1 && x[i][0] == '-') ||
                     (isWide && (inner.text == "if" || part.text == "^"))))
                    x[i] = inBrackets(x[i]);
            }
            switch (part.kind) {
            case Syntax::Kind::Number: return latexNumber(part.number);
            case Syntax::Kind::Call: return latexCall(part, x);
            case Syntax::Kind::Delayed: return latexName(part.text) + "(" + x[0] + ")";
            case Syntax::Kind::Unary:
                return part.text == "-" ? "-" + x[0] : "\\lnot " + inBrackets(x[0]);
            case Syntax::Kind::Binary: return latexBinary(part, x);
            default: return latexName(rates.contains(part.text) ? rates.at(part.text) : part.text);
            }
        });
    return isTruth(syntax) ? latexCases(text, "1", "0", false) : text;
}

std::string writeLatex(const Recipe& recipe) {
    if (!recipe.histories.empty())
        recipe.refuse(tr("A 'history'"));
    std::map<std::string, std::string> rates;
    for (std::size_t i = 0; i < recipe.rates.size(); ++i)
        rates[recipe.rates[i]] = recipe.variables[i].name + "'";
    std::vector<std::string> rows(recipe.variables.size());
    for (const Recipe::Step& step : recipe.steps) {
        const std::string value = " &= " + latexExpression(step.value, rates);
        if (step.variable < 0) {
            const std::vector<std::string> arguments = transformed(step.arguments, latexName);
            rows.push_back(latexName(step.name) +
                           (arguments.empty() ? "" : "(" + join(arguments, ", ") + ")") + value);
            continue;
        }
        const std::string& name = recipe.variables[step.variable].name;
        const std::size_t stem = std::min(name.find('\''), name.size());
        const std::string power =
            stem < name.size() ? "^" + std::to_string(name.size() - stem + 1) : "";
        // The implied equation dx/dt = x' of a higher-order model is left out.
        if (recipe.isMap)
            rows[step.variable] = latexName(name) + "(t + 1)" + value;
        else if (step.value.text != name + "'")
            rows[step.variable] = join({"\\frac{d", power, " ", latexName(name.substr(0, stem)),
                                        "}{dt", power, "}", value},
                                       "");
    }
    std::erase(rows, "");
    const auto addValues = [&](const std::vector<Recipe::Quantity>& quantities,
                               const std::string& after) {
        constexpr std::size_t perRow = 4;
        for (std::size_t i = 0; i < quantities.size(); ++i)
            (i % perRow == 0 ? rows.emplace_back() : rows.back().append(", \\quad ")) +=
                latexName(quantities[i].name) + after + (i % perRow == 0 ? " &= " : " = ") +
                latexNumber(quantities[i].value);
    };
    addValues(recipe.parameters, "");
    if (recipe.hasStart)
        addValues(recipe.variables, "(" + latexNumber(recipe.startTime) + ")");
    return "\\begin{align*}\n  " + join(rows, " \\\\\n  ") + "\n\\end{align*}\n";
}

} // namespace

extern const Target latex{.name = "latex",
                          .title = "LaTeX",
                          .allowedName = nameInLatex,
                          .key = latexKey,
                          .write = writeLatex,
                          .hasDelays = true,
                          .isForPaper = true};

} // namespace ecophase::targets
