#include "core/document/export/Recipe.h"
#include "core/expression/Builtins.h"

#include <algorithm>

namespace ecophase::targets {
namespace {

constexpr std::size_t longestOdeName = 9;
constexpr std::size_t longestOdeLine = 1000;

std::string nameInOde(const std::string& wanted) {
    const std::string name = asciiName(wanted).substr(0, longestOdeName);
    const std::string lower = lowerCase(name);
    const bool isTaken =
        builtins().contains(lower) || lower.starts_with("arg") ||
        indexOf(
            split("t pi then else not and or in where diff flr ceil ran normal poisson delay shift "
                  "ishift del_shft sum of int set "
                  "erf erfc besselj bessely besseli lgamma hom_bcs start end nxxqq mouse_x mouse_y",
                  " "),
            lower) >= 0;
    return isTaken ? "v" + name.substr(0, longestOdeName - 1) : name;
}

/// XPPAUT's comparisons bind as tightly as powers, so they get brackets all round.
std::string odeExpression(const Syntax& syntax) {
    return foldParts<std::string>(
        syntax, [](const Syntax& part, std::vector<std::string>& x) -> std::string {
            const Binding binding = bindingOf(part);
            for (int i = 0; i < countOf(x) && binding != Binding::Atom; ++i) {
                const Binding inner = bindingOf(part.operands[i]);
                if (needsParentheses(part, i) || inner == Binding::Negation ||
                    (inner != Binding::Atom && (isTruth(part) || binding == Binding::Power)))
                    x[i] = "(" + x[i] + ")";
            }
            const std::string& op = part.text;
            if (part.kind == Syntax::Kind::Number)
                return formatNumber(part.number);
            if (part.kind == Syntax::Kind::Name)
                return op == "π" ? "pi" : op;
            if (part.kind == Syntax::Kind::Delayed) {
                const Syntax& moment = part.operands[0];
                const bool isPlain = moment.text == "-" && moment.operands.size() == 2 &&
                                     moment.operands[0].text == "t";
                // Otherwise the lag is minus the delayed time at t = 0.
                return "delay(" + op + "," +
                       (isPlain ? x[0].substr(2) : "-(0" + x[0].substr(1) + ")") + ")";
            }
            if (part.kind == Syntax::Kind::Unary)
                return op == "-" ? op + x[0] : "not(" + x[0] + ")";
            if (op == "!=")
                return "not(" + join(x, "==") + ")";
            if (part.kind == Syntax::Kind::Binary)
                return join(x, op == "and" ? "&" : op == "or" ? "|" : op);
            if (op == "if")
                return "(if(" + x[0] + ")then(" + x[1] + ")else(" + x[2] + "))";
            if (op == "clamp")
                return "min(max(" + x[0] + "," + x[1] + ")," + x[2] + ")";
            if (op == "mod" && !(part.operands[1].number > 0))
                return "((" + x[0] + ")-(" + x[1] + ")*flr((" + x[0] + ")/(" + x[1] + ")))";
            return (op == "floor" ? "flr" : op) + "(" + join(x, ",") + ")";
        });
}

bool mentions(const Syntax& syntax, const std::string& name) {
    bool found = false;
    forEachPart(syntax, [&](const Syntax& part, int) { found = found || part.text == name; });
    return found;
}

void addGlobals(const Recipe& recipe, const WhenRule& rule, std::vector<std::string>& lines) {
    const Syntax& condition = rule.condition;
    if (bindingOf(condition) != Binding::Comparison || condition.text == "!=")
        recipe.refuse(tr("A reset whose condition is not one comparison"));
    // XPPAUT assigns in turn, so each variable is set after all that read it.
    std::vector<Assignment> waiting = rule.assignments;
    std::vector<std::string> assignments;
    while (!waiting.empty()) {
        const auto next = std::ranges::find_if(waiting, [&](const Assignment& each) {
            return std::ranges::none_of(waiting, [&](const Assignment& other) {
                return &other != &each && mentions(other.value, each.name);
            });
        });
        if (next == waiting.end())
            recipe.refuse(tr("A reset whose variables are computed from each other"));
        assignments.push_back(next->name + "=" + odeExpression(next->value));
        waiting.erase(next);
    }
    const std::string rest =
        odeExpression(binarySyntax("-", condition.operands[0], condition.operands[1])) + " {" +
        join(assignments, ";") + "}";
    if (condition.text[0] != '<')
        lines.push_back("global 1 " + rest);
    if (condition.text[0] != '>')
        lines.push_back("global -1 " + rest);
}

std::string writeOde(const Recipe& recipe) {
    std::vector<std::string> lines = transformed(recipe.parameters, [](const auto& parameter) {
        return "par " + parameter.name + "=" + formatNumber(parameter.value);
    });
    std::vector<std::string> equations(recipe.variables.size());
    for (const Recipe::Step& step : recipe.steps) {
        const std::string value = odeExpression(step.value);
        const auto usesIt = [&](const auto& other) { return mentions(other.value, step.name); };
        const bool isUsed =
            step.variable < 0 || !recipe.rules.empty() || std::ranges::any_of(recipe.steps, usesIt);
        if (isUsed)
            lines.push_back(step.name +
                            (step.arguments.empty() ? "" : "(" + join(step.arguments, ",") + ")") +
                            "=" + value);
        if (step.variable >= 0)
            equations[step.variable] =
                recipe.variables[step.variable].name + "'=" + (isUsed ? step.name : value);
    }
    lines.insert(lines.end(), equations.begin(), equations.end());
    for (const WhenRule& rule : recipe.rules)
        addGlobals(recipe, rule, lines);
    if (std::ranges::count(recipe.rules, false, &WhenRule::needsChange) > 0)
        lines.emplace_back(
            "# Unlike 'when', a global does not fire because it holds at the start.");
    double period = 0;
    for (std::size_t i = 0; i < recipe.variables.size(); ++i) {
        const auto& [name, value] = recipe.variables[i];
        const auto history = recipe.histories.find(name);
        for (const Recipe::Quantity& variable : recipe.variables)
            if (history != recipe.histories.end() && mentions(history->second, variable.name))
                recipe.refuse(tr("A history that uses the start"));
        if (recipe.longestLag > 0)
            lines.push_back(name + "(0)=" +
                            (history != recipe.histories.end() ? odeExpression(history->second)
                                                               : formatNumber(value)));
        lines.push_back("init " + name + "=" + formatNumber(value));
        if (recipe.periods[i] > 0 && period > 0 && recipe.periods[i] != period)
            recipe.refuse(tr("Angles with different periods"));
        if (recipe.periods[i] > 0)
            lines.push_back("@ fold=" + name +
                            ",tor_per=" + formatNumber(period = recipe.periods[i]));
    }
    // XPPAUT is only of first order at delayed values and events.
    const int stepsPerRow = recipe.longestLag > 0 || !recipe.rules.empty() ? 400 : 40;
    const double steps = 500.0 * stepsPerRow;
    lines.push_back("@ t0=" + formatNumber(recipe.startTime) + ",total=" +
                    formatNumber(recipe.duration) + ",dt=" + formatNumber(recipe.duration / steps) +
                    ",nout=" + std::to_string(stepsPerRow) + ",bound=1e30" +
                    (recipe.longestLag > 0 ? ",delay=" + formatNumber(2 * recipe.longestLag) : ""));
    if (std::ranges::any_of(lines,
                            [](const std::string& line) { return line.size() > longestOdeLine; }))
        recipe.refuse(tr("A line of more than %1 characters", {longestOdeLine}));
    return recipe.remarks("#") + join(lines, "\n") + "\ndone\n";
}

} // namespace

extern const Target ode{"ode", "XPPAUT", nameInOde, lowerCase, writeOde, true, true};

} // namespace ecophase::targets
