// R with deSolve, and Python with SciPy. Each script prints its orbit as CSV.

#include "core/document/export/Recipe.h"
#include "core/expression/Builtins.h"

#include <algorithm>

namespace ecophase::targets {
namespace {

constexpr const char* scriptTolerances = "rtol = 1e-10, atol = 1e-12";

std::string scriptCall(const std::string& name, const std::vector<std::string>& x, bool isPython) {
    const std::string all = "(" + join(x, ", ") + ")";
    if (name == "if")
        return isPython ? "(" + x[1] + " if " + x[0] + " else " + x[2] + ")" : "ifelse" + all;
    if (name == "heav")
        return scriptCall("if", {x[0] + " >= 0", "1", "0"}, isPython);
    if (name == "clamp")
        return "min(max(" + x[0] + ", " + x[1] + "), " + x[2] + ")";
    if (name == "mod" && !isPython)
        return "((" + x[0] + ") %% (" + x[1] + "))";
    const std::string own = name == "ln" ? "log" : name;
    if (!isPython || !builtins().contains(name) || name == "min" || name == "max")
        return own + all;
    return "np." + (name[0] == 'a' && name != "abs" ? "arc" + name.substr(1) : own) + all;
}

std::string scriptExpression(const Syntax& syntax, bool isPython) {
    // In NumPy the sum of two truths is a truth, so each is made a number first.
    const auto asNumber = [&](const std::string& truth) {
        return scriptCall("if", {truth, "1", "0"}, isPython);
    };
    const std::string text =
        foldParts<std::string>(syntax, [&](const Syntax& part, std::vector<std::string>& x) {
            for (int i = 0; i < countOf(x); ++i) {
                if (isTruth(part.operands[i]) && !takesTruth(part, i))
                    x[i] = asNumber(x[i]);
                else if (!isTruth(part.operands[i]) && takesTruth(part, i))
                    x[i] = "(" + x[i] + " != 0)";
                else if (needsParentheses(part, i))
                    x[i] = "(" + x[i] + ")";
            }
            const std::string& op = part.text;
            switch (part.kind) {
            case Syntax::Kind::Number: return formatNumber(part.number);
            case Syntax::Kind::Call: return scriptCall(op, x, isPython);
            case Syntax::Kind::Unary:
                return op == "-" ? op + x[0] : (isPython ? "not (" : "!(") + x[0] + ")";
            case Syntax::Kind::Binary: break;
            default: return op != "π" ? op : isPython ? "np.pi" : "pi";
            }
            if (bindingOf(part) >= Binding::Product)
                return join(x, op == "^" && isPython ? "**" : op);
            return join(x, isPython || bindingOf(part) > Binding::And ? " " + op + " "
                           : op == "and"                              ? " & "
                                                                      : " | ");
        });
    return isTruth(syntax) ? asNumber(text) : text;
}

std::string outsideOf(const char* reserved, const std::string& wanted) {
    const std::string name = asciiName(wanted);
    const bool isTaken = indexOf(split(reserved, " "), name) >= 0 || builtins().contains(name) ||
                         isOneOf(name, {"model", "state", "times", "solution", "pi"});
    return isTaken ? name + "_" : name;
}

std::string sameName(std::string name) {
    return name;
}

std::string assignmentOf(const Recipe::Quantity& quantity) {
    return quantity.name + " = " + formatNumber(quantity.value);
}

std::string listOf(const std::vector<Recipe::Quantity>& quantities, const auto& write) {
    return join(transformed(quantities, write), ", ");
}

std::string spanOf(const Recipe& recipe) {
    return formatNumber(recipe.startTime) + ", " + formatNumber(recipe.startTime + recipe.duration);
}

std::string writeR(const Recipe& recipe) {
    std::string text = recipe.remarks("#") +
                       "library(deSolve)\n\nmodel <- function(t, state, parms) {\n"
                       "  with(as.list(c(state, parms)), {\n";
    for (const Recipe::Step& step : recipe.steps)
        text += "    " + step.name + " <- " +
                (step.arguments.empty() ? "" : "function(" + join(step.arguments, ", ") + ") ") +
                scriptExpression(step.value, false) + "\n";
    // A function of the model that is named c would hide R's own.
    const bool hidesC = std::ranges::any_of(recipe.steps, [](const Recipe::Step& step) {
        return step.name == "c" && !step.arguments.empty();
    });
    return text + (hidesC ? "    list(base::c(" : "    list(c(") + join(recipe.rates, ", ") +
           "))\n  })\n}\n\nparms <- c(" + listOf(recipe.parameters, assignmentOf) +
           ")\nstate <- c(" + listOf(recipe.variables, assignmentOf) + ")\ntimes <- seq(" +
           spanOf(recipe) + ", length.out = 501)\nsolution <- ode(state, times, model, parms, " +
           scriptTolerances + ", maxsteps = 100000)\n" +
           "if (interactive()) plot(solution) else write.csv(solution, row.names = FALSE)\n";
}

std::string writePython(const Recipe& recipe) {
    std::string text =
        recipe.remarks("#") + "import numpy as np\nfrom scipy.integrate import solve_ivp\n\n";
    for (const Recipe::Quantity& parameter : recipe.parameters)
        text += assignmentOf(parameter) + "\n";
    const std::string names = listOf(recipe.variables, &Recipe::Quantity::name);
    text += "\n\ndef model(t, state):\n    " +
            (recipe.variables.size() > 1 ? names : "(" + names + ",)") + " = state\n";
    for (const Recipe::Step& step : recipe.steps)
        text += (step.arguments.empty() ? "    " + step.name + " = "
                                        : "    def " + step.name + "(" +
                                              join(step.arguments, ", ") + "):\n        return ") +
                scriptExpression(step.value, true) + "\n";
    return text + "    return [" + join(recipe.rates, ", ") + "]\n\n\ntimes = np.linspace(" +
           spanOf(recipe) + ", 501)\nsolution = solve_ivp(model, (" + spanOf(recipe) + "), [" +
           listOf(recipe.variables, [](const auto& each) { return formatNumber(each.value); }) +
           "], method=\"LSODA\",\n                     t_eval=times, " +
           replaced(scriptTolerances, " = ", "=") + ")\nprint(\"t," + replaced(names, " ", "") +
           "\")\nfor row in zip(solution.t, *solution.y):\n    print(*row, sep=\",\")\n";
}

std::string nameInR(const std::string& name) {
    return outsideOf("else repeat while function for next break TRUE FALSE NULL Inf NaN NA parms "
                     "list ifelse recursive time",
                     name);
}

std::string nameInPython(const std::string& name) {
    return outsideOf(
        "False None True as assert async await break class continue def del elif else "
        "except finally for from global import is lambda nonlocal pass raise return try "
        "while with yield np solve_ivp print zip row",
        name);
}

} // namespace

extern const Target r{"r", "R", nameInR, sameName, writeR};
extern const Target python{"python", "Python", nameInPython, sameName, writePython};

} // namespace ecophase::targets
