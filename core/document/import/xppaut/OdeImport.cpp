#include "core/document/import/OdeImport.h"

#include "core/document/Setup.h"
#include "core/document/import/OdeExpression.h"
#include "core/document/import/OdeFile.h"

namespace ecophase {
namespace {

using Formula = OdeFile::Formula;

void visitTree(const Syntax& syntax, const std::function<void(const Syntax&)>& visit) {
    visit(syntax);
    for (const Syntax& operand : syntax.operands)
        visitTree(operand, visit);
}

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
        for (const auto* list : {&file_.equations, &file_.parameters, &file_.helpers})
            for (const Formula& formula : *list)
                defined_.insert(formula.name);
        for (const Formula& equation : file_.equations)
            add(equation.name + "' = " + text(equation), equation.line);
        for (const Formula& helper : file_.helpers)
            add(helper.name +
                    (helper.arguments.empty() ? "" : "(" + join(helper.arguments, ", ") + ")") +
                    " = " + text(helper),
                helper.line);
        for (const Formula& auxiliary : file_.auxiliaries)
            addAuxiliary(auxiliary);
        for (const Formula& parameter : file_.parameters)
            add(parameter.name + " = " + print(parameter.value), parameter.line);
        for (const OdeFile::Global& global : file_.globals)
            addRule(global);
        addStart();
        try {
            return compileModel(join(lines_, "\n") + "\n");
        } catch (const InputError& error) {
            const int line = error.place().line;
            throw InputError(error.what(), line > 0 && line <= countOf(origins_)
                                               ? Place{origins_[line - 1], 1, 1}
                                               : Place{});
        }
    }

private:
    void add(std::string line, int origin) {
        lines_.push_back(std::move(line));
        origins_.push_back(origin);
    }

    /// Our language would read an unknown name as a product; XPPAUT's does not.
    std::string text(const Formula& formula) {
        visitTree(formula.value, [&](const Syntax& part) {
            if (part.kind == Syntax::Kind::Delayed)
                delayed_.insert(part.text);
            const bool isName =
                part.kind == Syntax::Kind::Name || part.kind == Syntax::Kind::Delayed;
            const bool isKnown = defined_.contains(part.text) ||
                                 indexOf(formula.arguments, part.text) >= 0 ||
                                 (part.text != "e" && Vocabulary().find(part.text));
            if ((isName || part.kind == Syntax::Kind::Call) && !isKnown)
                throw InputError("Unknown name " + inQuotes(part.text) + ".", {formula.line, 1, 1});
        });
        return print(formula.value);
    }

    /// A parameter that an event changes is a variable that otherwise stands still.
    void promoteAssignedParameters() {
        for (const OdeFile::Global& global : file_.globals) {
            for (const Formula& assignment : global.assignments) {
                if (const Formula* parameter = lastNamed(file_.parameters, assignment.name)) {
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

    /// XPPAUT fires on crossing 0 in one direction, and not because a condition holds at the start.
    void addRule(const OdeFile::Global& global) {
        const std::string level = text({"", {}, global.condition, global.line});
        if (global.sign == 0 && level != "t")
            throw InputError("A 'global' with the sign 0 is supported only for the condition t.",
                             {global.line, 1, 1});
        std::set<std::string> names;
        visitTree(global.condition, [&](const Syntax& part) {
            if (part.kind == Syntax::Kind::Name || part.kind == Syntax::Kind::Call)
                names.insert(part.text);
        });
        const bool usesHelpers = std::ranges::any_of(
            file_.helpers, [&](const Formula& f) { return names.contains(f.name); });
        std::vector<std::string> terms;
        for (const Formula& equation : file_.equations)
            if (usesHelpers || names.contains(equation.name))
                terms.push_back("diff(" + level + ", " + equation.name + ")*" + equation.name +
                                "'");
        if (usesHelpers || names.contains("t") || terms.empty())
            terms.push_back("diff(" + level + ", t)");
        // XPPAUT assigns in turn, so later values see earlier ones; ours are all computed first.
        std::map<std::string, Syntax> assigned;
        for (Formula assignment : global.assignments) {
            text(assignment);
            substitute(assignment.value, assigned, global.line);
            assigned[assignment.name] = std::move(assignment.value);
        }
        std::vector<std::string> assignments;
        assignments.reserve(assigned.size());
        for (const auto& [name, value] : assigned)
            assignments.push_back(name + " = " + print(value));
        add("when (" + level + ") == 0" +
                (global.sign == 0
                     ? ""
                     : " and " + join(terms, " + ") + (global.sign > 0 ? " > 0" : " < 0")) +
                ": " + join(assignments, ", "),
            global.line);
    }

    static void substitute(Syntax& syntax, const std::map<std::string, Syntax>& values, int line) {
        if (const auto found = values.find(syntax.text);
            found != values.end() && syntax.kind == Syntax::Kind::Name) {
            syntax = found->second;
            return;
        }
        for (Syntax& operand : syntax.operands)
            substitute(operand, values, line);
        int size = 0;
        visitTree(syntax, [&](const Syntax&) { ++size; });
        if (size > limits::statementTokens)
            throw InputError("These assignments are too long once written out.", {line, 1, 1});
    }

    void addStart() {
        std::vector<std::string> values;
        for (const Formula& equation : file_.equations) {
            const Formula* initial = lastNamed(file_.initials, equation.name);
            values.push_back(equation.name + " = " +
                             (initial != nullptr ? print(initial->value) : "0"));
            // Without x(0)=, XPPAUT's past is 0.
            const Formula* history = lastNamed(file_.histories, equation.name);
            if (delayed_.contains(equation.name))
                add("history " + equation.name + " = " +
                        (history != nullptr ? text(*history) : "0"),
                    history != nullptr ? history->line : equation.line);
        }
        for (const Formula& initial : file_.initials)
            if (lastNamed(file_.equations, initial.name) == nullptr)
                file_.notices.push_back("Line " + std::to_string(initial.line) +
                                        ": skipped the start of " + inQuotes(initial.name) +
                                        ", which is no variable.");
        if (!values.empty())
            add("start " + join(values, ", "), file_.equations.front().line);
    }

    OdeFile& file_;
    std::set<std::string> defined_;
    std::set<std::string> delayed_;
    std::vector<std::string> lines_;
    std::vector<int> origins_;
};

/// The `@` options and `set` lines that have a meaning here.
class SceneMaker {
public:
    explicit SceneMaker(ModelPointer model)
        : model_(std::move(model)), start_(startsOf(model_, {}).front()) {}

    void apply(const OdeFile::Set& set, std::set<std::string>& skipped) {
        for (const auto& [key, value] : set.settings) {
            const std::string name = translateOdeName(key);
            const bool isSet = !set.name.empty();
            if (key.starts_with("meth") && (value.starts_with('d') || value.starts_with('v')))
                throw InputError(value.starts_with('d') ? "Maps (meth=discrete) are not supported."
                                                        : "Integral equations are not supported.",
                                 {set.line, 1, 1});
            if (isSet && indexOf(model_->parameterNames(), name) >= 0)
                parameters_[name] = leadingNumber(value);
            else if (isSet && indexOf(model_->variableNames(), name) >= 0)
                start_.values[name] = leadingNumber(value);
            else if (key == "xp" || key == "xplot" || key == "yp" || key == "yplot")
                (key[0] == 'x' ? horizontal_ : vertical_) = translateOdeName(value);
            else if (key == "total" || key == "t0" || key == "dt" || key == "xlo" || key == "xhi" ||
                     key == "ylo" || key == "yhi")
                numbers_[key] = leadingNumber(value);
            else
                skipped.insert(key);
        }
    }

    Scene scene() {
        Scene scene{.parameters = parameters_};
        const double total = std::abs(numbers_["total"]);
        scene.duration = Range{0, total}.isUsable() ? total : 20;
        Start start = start_;
        if (numbers_["t0"] != 0)
            start.values["t"] = numbers_["t0"];
        start.direction = numbers_["dt"] < 0 ? Direction::Backward : Direction::Forward;
        scene.starts = {start};
        const std::vector<std::string>& variables = model_->variableNames();
        const std::string vertical = vertical_.empty() ? variables[0] : vertical_;
        if (indexOf(variables, horizontal_) >= 0 && indexOf(variables, vertical) >= 0 &&
            horizontal_ != vertical)
            scene.axes = {horizontal_, vertical};
        for (const auto& [name, axis] : {std::pair{horizontal_, std::string("x")}, {vertical, "y"}})
            if (indexOf(variables, name) >= 0 && numbers_.contains(axis + "lo") &&
                numbers_.contains(axis + "hi"))
                if (const Range range{numbers_[axis + "lo"], numbers_[axis + "hi"]};
                    range.isUsable())
                    scene.view[name] = range;
        if (indexOf(model_->helperNames(), vertical) >= 0)
            scene.series = {vertical};
        return scene;
    }

private:
    ModelPointer model_;
    Start start_;
    Values parameters_;
    Values numbers_;
    std::string horizontal_;
    std::string vertical_;
};

} // namespace

LoadedDocument importOde(const std::string& text) {
    OdeFile file = readOdeFile(text);
    // Apart, because GCC 12 destroys the document twice if a later member's initializer throws.
    const ModelPointer model = ModelWriter(file).write();
    LoadedDocument loaded{{}, model, file.notices};
    Document& document = loaded.document;
    document.model = loaded.model->text();
    SceneMaker base(loaded.model);
    std::set<std::string> skipped;
    for (const OdeFile::Set& options : file.options)
        base.apply(options, skipped);
    document.current = base.scene();
    if (countOf(file.sets) > limits::scenes)
        throw InputError("A document may have at most " + std::to_string(limits::scenes) +
                         " scenes.");
    for (const OdeFile::Set& set : file.sets) {
        SceneMaker own = base;
        own.apply(set, skipped);
        Scene scene = own.scene();
        scene.title = set.name;
        scene.name = document.freshSceneName(set.name);
        document.scenes.push_back(std::move(scene));
    }
    if (!skipped.empty())
        loaded.notices.push_back("Skipped settings that have no use here: " +
                                 join({skipped.begin(), skipped.end()}, ", ") + ".");
    return loaded;
}

} // namespace ecophase
