#include "core/base/Limits.h"
#include "core/document/import/xppaut/OdeFile.h"
#include "core/expression/Derivative.h"

#include <algorithm>

namespace ecophase {
namespace {

using Formula = OdeFile::Formula;

const Formula* lastNamed(const std::vector<Formula>& list, const std::string& name) {
    const auto found =
        std::find_if(list.rbegin(), list.rend(), [&](const Formula& f) { return f.name == name; });
    return found == list.rend() ? nullptr : &*found;
}

/// Writes the model's text, and remembers which line of the file each of its lines came from.
class ModelWriter {
public:
    explicit ModelWriter(OdeFile& file) : file_(file) {}

    ModelPointer write() {
        promoteAssignedParameters();
        for (const auto* list :
             {&file_.equations, &file_.parameters, &file_.helpers, &file_.noises})
            for (const Formula& formula : *list)
                defined_.insert(formula.name);
        for (const OdeFile::Table& table : file_.tables)
            defined_.insert({table.name, table.name + "_formula"});
        for (const Formula& equation : file_.equations)
            add(equation.name + (file_.isMap ? "(t+1) = " : "' = ") + text(equation),
                equation.line);
        for (const Formula& helper : file_.helpers)
            add(helper.name +
                    (helper.arguments.empty() ? "" : "(" + join(helper.arguments, ", ") + ")") +
                    " = " + text(helper),
                helper.line);
        for (const OdeFile::Table& table : file_.tables) {
            if (table.formula)
                text({"", {}, *table.formula, table.line});
            for (const std::string& line : linesOfTable(table))
                add(line, table.line);
        }
        for (const Formula& auxiliary : file_.auxiliaries)
            addAuxiliary(auxiliary);
        for (const Formula& parameter : file_.parameters)
            add(parameter.name + " = " + print(parameter.value), parameter.line);
        for (const OdeFile::Global& global : file_.globals)
            addRule(global);
        addAngles();
        addStart();
        addNoises();
        return compile();
    }

private:
    void add(std::string line, int origin) { transcript_.add(std::move(line), origin); }

    [[nodiscard]] ModelPointer compile() const {
        try {
            return compileModel(transcript_.text());
        } catch (const InputError& error) {
            throw transcript_.inOriginal(error);
        }
    }

    /// A `wiener` name stands for dW/dt. It becomes a parameter that is 0, and an equation's
    /// derivative by it is the factor of dW.
    void addNoises() {
        if (file_.noises.empty())
            return;
        for (const Formula& noise : file_.noises)
            add(noise.name + " = 0 \"stands for white noise\"", noise.line);
        const ModelPointer calm = compile();
        Graph graph = calm->equations().graph();
        std::map<int, std::vector<std::string>> factors;
        for (const Formula& noise : file_.noises) {
            const NodeId leaf =
                graph.leaf(Op::Parameter, indexOf(calm->parameterNames(), noise.name));
            const std::vector<NodeId> slopes =
                differentiate(graph, calm->equations().rates(), leaf);
            if (std::ranges::count(graph.reachable(slopes), leaf) > 0)
                refuseAt(noise.line,
                         tr("The noise %1 must enter the equations as a term with a factor.",
                            {inQuotes(noise.name)}));
            int users = 0;
            for (int i = 0; i < countOf(slopes); ++i) {
                if (graph.isConstant(slopes[i], 0))
                    continue;
                factors[i].push_back("diff(" + calm->variableNames()[i] + "', " + noise.name + ")");
                if (++users > 1)
                    refuseAt(
                        noise.line,
                        tr("The noise %1 drives two equations; here each has a noise of its own.",
                           {inQuotes(noise.name)}));
            }
        }
        // Independent noises add up to one.
        for (const auto& [variable, own] : factors)
            add("noise " + calm->variableNames()[variable] + " = " +
                    (own.size() == 1 ? own[0] : "sqrt(" + join(own, "^2 + ") + "^2)"),
                file_.noises[0].line);
    }

    void addAngles() {
        std::string period = "2 pi";
        std::map<std::string, int> folded;
        for (const OdeFile::Set& options : file_.options) {
            for (const auto& [key, value] : options.settings) {
                if (key == "tor_per")
                    period = formatNumber(leadingNumber(value));
                else if (key == "fold")
                    folded[translateOdeName(value)] = options.line;
            }
        }
        for (const auto& [name, line] : folded)
            add(join({"angle", name, "period", period}, " "), line);
    }

    /// Our language would read an unknown name as a product; XPPAUT's does not.
    std::string text(const Formula& formula) {
        forEachPart(formula.value, [&](const Syntax& part, int) {
            if (part.kind == Syntax::Kind::Delayed)
                delayed_.insert(part.text);
            const bool isName =
                part.kind == Syntax::Kind::Name || part.kind == Syntax::Kind::Delayed;
            const bool isKnown = defined_.contains(part.text) ||
                                 indexOf(formula.arguments, part.text) >= 0 ||
                                 (part.text != "e" && Vocabulary().find(part.text));
            if ((isName || part.kind == Syntax::Kind::Call) && !isKnown)
                refuseAt(formula.line, tr("Unknown name %1.", {inQuotes(part.text)}));
        });
        return print(formula.value);
    }

    /// A parameter that an event changes is a variable that otherwise stands still.
    void promoteAssignedParameters() {
        for (const OdeFile::Global& global : file_.globals) {
            for (const Formula& assignment : global.assignments) {
                if (const Formula* parameter = lastNamed(file_.parameters, assignment.name)) {
                    promoted_.insert(assignment.name);
                    file_.initials.push_back(*parameter);
                    file_.equations.push_back({assignment.name, {}, {}, parameter->line});
                    std::erase_if(file_.parameters,
                                  [&](const Formula& f) { return f.name == assignment.name; });
                }
            }
        }
    }

    void addAuxiliary(const Formula& auxiliary) {
        std::string name = auxiliary.name;
        const std::string value = text(auxiliary);
        if (value == name)
            return;
        while (defined_.contains(name) || Vocabulary().find(name))
            name += "_";
        defined_.insert(name);
        add(name + " = " + value, auxiliary.line);
    }

    /// XPPAUT fires as the condition reaches 0 from one side, be it smoothly or by a jump.
    void addRule(const OdeFile::Global& global) {
        const std::string level = text({"", {}, global.condition, global.line});
        // It assigns in turn, but to parameters only at the end. Our values are all computed first.
        std::map<std::string, Syntax> assigned;
        std::map<std::string, std::string> values;
        for (Formula assignment : global.assignments) {
            text(assignment);
            substitute(assignment.value, assigned, global.line);
            values[assignment.name] = print(assignment.value);
            if (!promoted_.contains(assignment.name))
                assigned[assignment.name] = std::move(assignment.value);
        }
        const auto assignments =
            transformed(values, [](const auto& each) { return each.first + " = " + each.second; });
        const bool isEnclosed = bindingOf(global.condition) <= Binding::Comparison;
        add((global.sign == 0 ? "when " : "upon ") + (isEnclosed ? "(" + level + ")" : level) +
                (global.sign == 0  ? " == 0: "
                 : global.sign > 0 ? " >= 0: "
                                   : " <= 0: ") +
                join(assignments, ", "),
            global.line);
        if (global.sign == 0 && level != "t")
            file_.notices.push_back(tr("Line %1: this fires whenever its condition is 0. XPPAUT "
                                       "notices that only if a step ends exactly there.",
                                       {global.line}));
    }

    static void substitute(Syntax& root, const std::map<std::string, Syntax>& values, int line) {
        int size = 0;
        for (std::vector<Syntax*> pending{&root}; !pending.empty(); ++size) {
            Syntax& part = *pending.back();
            pending.pop_back();
            if (const auto found = values.find(part.text);
                found != values.end() && part.kind == Syntax::Kind::Name) {
                part = found->second;
                forEachPart(part, [&](const Syntax&, int) { ++size; });
            } else {
                for (Syntax& operand : part.operands)
                    pending.push_back(&operand);
            }
            if (size > limits::statementTokens)
                refuseAt(line, tr("These assignments are too long once written out."));
        }
    }

    void addStart() {
        std::vector<std::string> values;
        for (const Formula& equation : file_.equations) {
            const Formula* initial = lastNamed(file_.initials, equation.name);
            values.push_back(equation.name + " = " + (initial != nullptr ? text(*initial) : "0"));
            // Without x(0)=, XPPAUT's past is 0.
            const Formula* history = lastNamed(file_.histories, equation.name);
            if (delayed_.contains(equation.name))
                add("history " + equation.name + " = " +
                        (history != nullptr ? text(*history) : "0"),
                    history != nullptr ? history->line : equation.line);
        }
        for (const Formula& initial : file_.initials)
            if (lastNamed(file_.equations, initial.name) == nullptr)
                file_.notices.push_back(
                    tr("Line %1: skipped the start of %2, which is no variable.",
                       {initial.line, inQuotes(initial.name)}));
        if (!values.empty())
            add("start " + join(values, ", "), file_.equations.front().line);
    }

    OdeFile& file_;
    std::set<std::string> defined_;
    std::set<std::string> delayed_;
    std::set<std::string> promoted_;
    Transcript transcript_;
};

} // namespace

ModelPointer modelOf(OdeFile& file) {
    if (countOf(file.equations) > limits::variables)
        refuseAt(file.equations[limits::variables].line,
                 tr("A model may have at most %1 variables; this one has %2.",
                    {limits::variables, file.equations.size()}));
    writeOutNetworks(file);
    return ModelWriter(file).write();
}

} // namespace ecophase
