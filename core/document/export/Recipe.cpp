#include "core/document/export/Recipe.h"

#include "core/document/ResolvedScene.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace ecophase {
namespace {

/// One comparison, which becomes true at the times of an `at` or `every` line.
Syntax conditionOfSchedule(const Syntax& moment, const std::optional<Syntax>& period) {
    Syntax since = binarySyntax("-", nameSyntax("t"), moment);
    if (!period)
        return binarySyntax(">=", std::move(since), numberSyntax(0));
    Syntax turns =
        unarySyntax(Syntax::Kind::Call, "max", binarySyntax("/", std::move(since), *period));
    turns.operands.push_back(numberSyntax(-0.25));
    Syntax angle = binarySyntax("*", numberSyntax(2 * std::numbers::pi), std::move(turns));
    return binarySyntax(">=", unarySyntax(Syntax::Kind::Call, "sin", std::move(angle)),
                        numberSyntax(0));
}

class RecipeMaker {
public:
    RecipeMaker(const ModelPointer& model, const Scene& scene, const Target& target)
        : model_(model), source_(model->source()), scene_(scene), target_(target) {}

    Recipe make() {
        const System system = systemOf(model_, scene_.parameters);
        recipe_.isMap = source_.isMap;
        if (source_.isMap && !target_.isForPaper)
            recipe_.refuse(tr("Generations"));
        if (!source_.noises.empty())
            recipe_.refuse(tr("Noise"));
        if (!source_.modes.empty())
            recipe_.refuse(tr("Modes"));
        if (!source_.top.rules.empty() && !target_.hasResets)
            recipe_.refuse(tr("Resets ('when', 'upon', 'at' and 'every')"));
        readStart(system);
        for (int i = 0; i < countOf(model_->parameters()); ++i)
            recipe_.parameters.push_back(
                {renamed(model_->parameterNames()[i]), system.parameters[i]});
        for (const std::string& variable : source_.variables) {
            rateKeys_.push_back(variable + "/dt");
            names_[rateKeys_.back()] = fresh("d" + renamed(variable) + "_dt");
            recipe_.rates.push_back(names_[rateKeys_.back()]);
        }
        for (const std::string& key : rateKeys_)
            addWithItsNeeds(key);
        for (WhenRule rule : source_.top.rules) {
            if (rule.moment) {
                rule.condition = conditionOfSchedule(*rule.moment, rule.period);
                rule.needsChange = true;
            }
            rule.condition = translated(std::move(rule.condition));
            for (Assignment& assignment : rule.assignments)
                assignment = {
                    renamed(assignment.name), translated(std::move(assignment.value)), {}};
            recipe_.rules.push_back(std::move(rule));
        }
        for (const Definition& definition : source_.top.definitions)
            if (definition.kind == Definition::Kind::History)
                recipe_.histories[renamed(definition.name)] = translated(definition.value);
        for (const double lag : system.lags())
            recipe_.longestLag = lag;
        if (!source_.regions.empty() && scene_.region.empty())
            recipe_.notices.emplace_back(
                translatable("The regions are written as conditions. Other solvers cannot slide "
                             "along their borders."));
        if (!source_.nonnegative.empty())
            recipe_.notices.emplace_back(
                translatable("'nonnegative' is left out: nothing holds a variable at 0."));
        return std::move(recipe_);
    }

private:
    void readStart(const System& system) {
        const std::vector<Start> starts = startsOf(model_, scene_);
        recipe_.hasStart = !starts.empty();
        InitialCondition initial{State(model_->dimension(), 1)};
        if (recipe_.hasStart)
            initial = initialConditionOf(
                system, starts[std::clamp(scene_.selected, 0, countOf(starts) - 1)]);
        if (starts.size() > 1 || initial.direction != Direction::Forward)
            recipe_.notices.emplace_back(
                translatable("Only the selected start is written, and it runs forward."));
        if (!initial.interventions.empty())
            recipe_.notices.emplace_back(translatable("The orbit's interventions are left out."));
        // On paper a start is at 0, and that changes nothing unless the equations know the time.
        const bool startsAtZero = target_.isForPaper && !model_->dependsOnTime();
        recipe_.startTime = startsAtZero ? 0 : initial.time;
        if (recipe_.startTime != initial.time)
            recipe_.notices.emplace_back(translatable("Time is counted from the start."));
        recipe_.duration = resolveScene(model_, scene_).duration;
        for (int i = 0; i < model_->dimension(); ++i) {
            recipe_.variables.push_back({renamed(source_.variables[i]), initial.state[i]});
            recipe_.periods.push_back(model_->variables()[i].period);
        }
    }

    std::string fresh(const std::string& wanted) {
        std::string name = target_.allowedName(wanted);
        for (int number = 2; !taken_.insert(target_.key(name)).second; ++number)
            name =
                target_.allowedName(asciiName(wanted).substr(0, 5) + "_" + std::to_string(number));
        return name;
    }

    std::string renamed(const std::string& name) {
        if (!names_.contains(name))
            names_[name] = fresh(name);
        return names_[name];
    }

    /// The definition of a helper, a function or a rate, with the regions as a chain of choices.
    Recipe::Step stepOf(const std::string& key) {
        const int variable = indexOf(rateKeys_, key);
        const std::string& name = variable >= 0 ? source_.variables[variable] : key;
        const Definition* outside = source_.top.find(name, variable >= 0);
        Recipe::Step step{key, {}, binarySyntax("/", {}, {}), variable};
        bool isFirst = true;
        const auto valueOf = [&](const Definition& definition) {
            if (!definition.table.empty())
                recipe_.refuse(tr("The table %1", {inQuotes(name)}));
            if (!std::exchange(isFirst, false) && step.arguments != definition.arguments)
                recipe_.refuse(tr("A function whose arguments differ between regions"));
            step.arguments = definition.arguments;
            return definition.value;
        };
        if (outside != nullptr)
            step.value = valueOf(*outside);
        const bool differs = anyDefines(source_.regions, name, variable >= 0);
        for (auto region = source_.regions.rbegin(); differs && region != source_.regions.rend();
             ++region) {
            const Definition* own = region->find(name, variable >= 0);
            own = own != nullptr ? own : outside;
            if (own == nullptr || (!scene_.region.empty() && scene_.region != region->name))
                continue;
            if (!region->condition || !scene_.region.empty()) {
                step.value = valueOf(*own);
                continue;
            }
            Syntax choice = unarySyntax(Syntax::Kind::Call, "if", *region->condition);
            choice.operands.push_back(valueOf(*own));
            choice.operands.push_back(std::move(step.value));
            step.value = std::move(choice);
        }
        return step;
    }

    /// The helpers, functions and rates that `syntax` uses.
    [[nodiscard]] std::vector<std::string>
    needsOf(const Syntax& syntax, const std::vector<std::string>& arguments) const {
        std::vector<std::string> needs;
        forEachPart(syntax, [&](const Syntax& part, int) {
            const bool isParameter = indexOf(model_->parameterNames(), part.text) >= 0;
            if (isParameter && anyDefines(source_.regions, part.text, false))
                recipe_.refuse(
                    tr("The parameter %1, which a region replaces,", {inQuotes(part.text)}));
            if (part.kind == Syntax::Kind::Rate)
                needs.push_back(part.text + "/dt");
            else if (source_.vocabulary.isOwn(part.text) && !isParameter &&
                     indexOf(arguments, part.text) < 0 && indexOf(source_.variables, part.text) < 0)
                needs.push_back(part.text);
        });
        return needs;
    }

    void addWithItsNeeds(const std::string& root) {
        struct Waiting {
            Recipe::Step step;
            std::vector<std::string> needs;
        };
        std::vector<Waiting> waiting{{{}, {root}}};
        while (waiting.size() > 1 || !waiting[0].needs.empty()) {
            if (waiting.back().needs.empty()) {
                finish(std::move(waiting.back().step));
                waiting.pop_back();
                continue;
            }
            const std::string next = std::move(waiting.back().needs.back());
            waiting.back().needs.pop_back();
            if (changes_.contains(next))
                continue;
            if (!begun_.insert(next).second)
                recipe_.refuse(tr("Helpers that use each other in turn in different regions"));
            Recipe::Step step = stepOf(next);
            std::vector<std::string> needs = needsOf(step.value, step.arguments);
            std::ranges::reverse(needs);
            waiting.push_back({std::move(step), std::move(needs)});
        }
    }

    [[nodiscard]] bool isChanging(const std::string& name) const {
        const auto known = changes_.find(name);
        return name == "t" || indexOf(source_.variables, name) >= 0 ||
               (known != changes_.end() && known->second);
    }

    void finish(Recipe::Step step) {
        bool changes = false;
        forEachPart(step.value,
                    [&](const Syntax& part, int) { changes = changes || isChanging(part.text); });
        changes_[step.name] = changes;
        rename(step.value, step.arguments);
        step.name = renamed(step.name);
        for (std::string& argument : step.arguments)
            argument = renamed(argument);
        recipe_.steps.push_back(std::move(step));
    }

    Syntax translated(Syntax syntax) {
        for (const std::string& need : needsOf(syntax, {}))
            addWithItsNeeds(need);
        rename(syntax, {});
        return syntax;
    }

    void rename(Syntax& root, const std::vector<std::string>& arguments) {
        changeParts(root, [&](Syntax& part) {
            if (part.kind == Syntax::Kind::Delayed)
                resolveDelay(part);
            const bool isOwn =
                source_.vocabulary.isOwn(part.text) || indexOf(arguments, part.text) >= 0;
            if (part.kind == Syntax::Kind::Rate)
                part = nameSyntax(renamed(part.text + "/dt"));
            else if (isOwn)
                part.text = renamed(part.text);
            else if (part.text == "e")
                part = unarySyntax(Syntax::Kind::Call, "exp", numberSyntax(1));
            else if (part.text == "pi" || part.text == "√" || part.text == "log")
                part.text = part.text == "pi" ? "π" : part.text == "log" ? "ln" : "sqrt";
            else if (part.text == "diff")
                recipe_.refuse("'diff'");
        });
    }

    void resolveDelay(Syntax& part) const {
        if (!isChanging(part.text))
            part = binarySyntax("*", nameSyntax(part.text), std::move(part.operands[0]));
        else if (part.operands[0].kind == Syntax::Kind::Name)
            part = nameSyntax(part.text);
        else if (!target_.hasDelays)
            recipe_.refuse(tr("Delays"));
        else if (indexOf(source_.variables, part.text) < 0)
            recipe_.refuse(tr("The delayed helper %1", {inQuotes(part.text)}));
    }

    const ModelPointer& model_;
    const Source& source_;
    const Scene& scene_;
    const Target& target_;
    Recipe recipe_{.target = &target_};
    std::vector<std::string> rateKeys_;
    std::map<std::string, std::string> names_{{"t", "t"}};
    std::set<std::string> taken_;
    std::set<std::string> begun_;
    std::map<std::string, bool> changes_; ///< for each finished step, whether it is not constant
};

} // namespace

void Recipe::refuse(const std::string& what) const {
    throw InputError(tr("%1 cannot be written in %2.", {what, target->title}));
}

std::string Recipe::remarks(const std::string& mark) const {
    std::string text;
    for (const std::string& notice : notices)
        text.append(mark).append(" ").append(notice).append("\n");
    return text;
}

Exported exportModel(const ModelPointer& model, const Scene& scene, const Target& target) {
    const Recipe recipe = RecipeMaker(model, scene, target).make();
    return {target.write(recipe), transformed(recipe.notices, [](const std::string& notice) {
                return tr(notice.c_str());
            })};
}

bool isTruth(const Syntax& syntax) {
    return bindingOf(syntax) <= Binding::Comparison;
}

bool takesTruth(const Syntax& part, int index) {
    return bindingOf(part) <= Binding::Not ||
           (part.kind == Syntax::Kind::Call && part.text == "if" && index == 0);
}

std::string asciiName(const std::string& name) {
    std::string result;
    static const std::vector<std::string> cyrillic =
        split("a b v g d e zh z i j k l m n o p r s t u f h c ch sh sch j y j e ju ja", " ");
    for (const char32_t c : decodeUtf8(replaced(name, "'", "_dot"))) {
        if (c >= U'А' && c <= U'я') {
            std::string letters = cyrillic[(c - U'А') % cyrillic.size()];
            letters[0] = static_cast<char>(letters[0] + (c < U'а' ? 'A' - 'a' : 0));
            result += letters;
        } else {
            result += c < 0x80 ? static_cast<char>(c) : 'v';
        }
    }
    return result.starts_with('_') ? "v" + result : result;
}

} // namespace ecophase
