// What is pasted without the call of a solver is put together by the names that people use.

#include "core/base/Limits.h"
#include "core/document/import/script/Tracer.h"

#include <algorithm>

namespace ecophase::script {
namespace {

bool isTimeName(const std::string& name) {
    return isOneOf(lowerCase(name), {"t", "time", "times", "_t", "~", "_"});
}

/// The order of time, state and parameters in a function that may give rates; else empty.
std::string orderOfArguments(const std::vector<Argument>& arguments, Language language) {
    if (arguments.size() < 2)
        return {};
    if (language == Julia)
        return arguments.size() >= 3 && isTimeName(arguments.back().target->text) ? "spt" : "";
    if (language == R && arguments.size() < 3)
        return {};
    return isTimeName(arguments[0].target->text)   ? "tsp"
           : isTimeName(arguments[1].target->text) ? "stp"
                                                   : "";
}

void gatherUnused(const Code& block, const std::set<const Code*>& used, std::vector<int>& lines) {
    const auto isUsed = [&](const Code& code) { return used.contains(&code); };
    for (const Code& statement : block.parts) {
        const bool isStatement = block.kind == Code::Kind::Block &&
                                 statement.kind != Code::Kind::Nothing &&
                                 statement.kind != Code::Kind::Text;
        if (!isStatement || !isUsed(block) || statement.find(isUsed) != nullptr)
            gatherUnused(statement, used, lines);
        else
            for (int line = statement.line; line <= statement.lastLine; ++line)
                lines.push_back(line);
    }
}

} // namespace

bool Tracer::readLoneFunction() {
    std::vector<std::pair<std::string, const Scope::Entry*>> candidates;
    for (const auto& [name, entry] : scopes_[0].names) {
        const std::string lower = lowerCase(name);
        if (entry.value.kind == Value::Kind::Function && !lower.starts_with("jac") &&
            lower.find("event") == std::string::npos && countOf(candidates) < limits::blocks &&
            !orderOfArguments(argumentsOf(*entry.value.code), language_).empty())
            candidates.emplace_back(name, &entry);
    }
    // The first that is no helper of another.
    const Scope::Entry* best = nullptr;
    for (const auto& candidate : candidates) {
        const bool isHelper = std::ranges::any_of(candidates, [&](const auto& other) {
            return &other != &candidate &&
                   mentionIn(other.second->value.code->parts[1], {candidate.first}) != nullptr;
        });
        if (!isHelper &&
            (best == nullptr || candidate.second->value.code->line < best->value.code->line))
            best = candidate.second;
    }
    if (best == nullptr)
        return false;
    isInModel_ = true;
    uses_[nullptr].insert(best->statement);
    const Value function = best->value;
    const std::vector<Argument> arguments = argumentsOf(*function.code);
    const std::string order = orderOfArguments(arguments, language_);
    const bool isJulia = language_ == Julia;
    const std::size_t stateAt = isJulia ? arguments.size() - 3 : order.find('s');
    Values parameters;
    for (std::size_t i = isJulia ? stateAt + 1 : 2; i + (isJulia ? 1 : 0) < arguments.size(); ++i) {
        const std::string& name = arguments[i].target->text;
        const bool isBundle = isJulia || (language_ == R && i == 2) ||
                              (arguments.size() == 3 && (name == "p" || name.starts_with("par")));
        if (isBundle)
            parameters.push_back(
                conventional({name, "p", "parms", "pars", "params", "parameters"}, name));
        else if (arguments[i].otherwise == nullptr && arguments[i].target->kind == Code::Kind::Name)
            (parameters.emplace_back(lookUp(name, scopes_[0]))).label = name;
    }
    const std::string& state = arguments[stateAt].target->text;
    if (const Value times = conventional({"tspan", "t_span", "times", "t"}, "");
        !times.items.empty())
        readTimes(times);
    readRates(function, order,
              conventional({state + "0", state + "₀", state, "s", "state", "yini", "init", "inits",
                            "y0", "u0", "x0", "start"},
                           state),
              parameters);
    return true;
}

/// The first list that has one of these names, or else an Open list named `otherwise`.
Value Tracer::conventional(const std::vector<std::string>& names, const std::string& otherwise) {
    for (const std::string& name : names) {
        const Scope::Entry* entry = find(name, scopes_[0]);
        if (entry != nullptr &&
            (!entry->value.items.empty() ||
             (entry->value.kind == Value::Kind::Scalar && &name == names.data())))
            return lookUp(name, scopes_[0]);
    }
    return {.kind = Value::Kind::Open, .text = otherwise};
}

void Tracer::readLooseLines() {
    std::vector<std::pair<std::string, const Scope::Entry*>> candidates;
    for (const auto& [name, entry] : scopes_[0].names)
        if (!variableOfRate(name).empty())
            candidates.emplace_back(name, &entry);
    std::ranges::sort(candidates, {}, [](const auto& each) { return each.second->statement; });
    for (const auto& [name, entry] : candidates) {
        const std::string variable = variableOfRate(name);
        const Value& value = entry->value;
        const bool isPlainlyARate = name.size() > variable.size() + 2;
        const bool isKnown = missing_.contains(variable) || scopes_[0].names.contains(variable);
        const bool isShort =
            decodeUtf8(variable.substr(0, variable.find_first_of("0123456789"))).size() == 1;
        if (!isPlainlyARate && !isKnown && !isShort)
            continue;
        if (value.kind == Value::Kind::Fault)
            refuseAt(value.term, value.text);
        terms_.line = entry->statement->line;
        if (value.isList()) {
            const bool isOpen = openItems_.contains(variable) || !isKnown;
            if (!isOpen && openItems_.empty())
                refuse(tr("The state %1 must be left open for %2 to be its rate. Paste the whole "
                          "function.",
                          {inQuotes(variable), inQuotes(name)}));
            addEquations({.kind = Value::Kind::Open,
                          .text = openItems_.contains(variable) || openItems_.empty()
                                      ? variable
                                      : openItems_.begin()->first},
                         value);
            const Value start = conventional({variable + "0"}, "");
            for (std::size_t i = 0;
                 i < start.items.size() && start.items.size() == found_.equations.size(); ++i)
                found_.starts.push_back({terms_[found_.equations[i].left].operands[0],
                                         scalar(start.items[i]), terms_.line});
        } else if (value.kind == Value::Kind::Scalar &&
                   (isPlainlyARate || terms_[value.term].operands.empty() ||
                    !terms_[terms_[value.term].operands[0]].isLiteral)) {
            addEquation(variableNamed(variable), value.term);
        } else {
            continue;
        }
        uses_[nullptr].insert(entry->statement);
    }
    if (!found_.equations.empty())
        return;
    if (firstFault_)
        throw InputError(*firstFault_);
    // Values alone may complete a model that is already in the editor.
    for (const auto& [name, entry] : scopes_[0].names) {
        for (const Value& each :
             flattened({entry.value.kind == Value::Kind::Span ? Value{} : entry.value})) {
            if (each.kind == Value::Kind::Scalar && terms_[each.term].hasOwnName) {
                found_.parameters.push_back(each.term);
                uses_[nullptr].insert(entry.statement);
            }
        }
    }
}

TermId Tracer::variableNamed(const std::string& name) {
    const Scope::Entry* entry = find(name, scopes_[0]);
    if (missing_.contains(name) || entry == nullptr)
        return missing(name);
    const TermId term = scalar(lookUp(name, scopes_[0]));
    if (!terms_[term].value)
        refuseAt(terms_[term].line, tr("%1 has a rate, so it cannot also be computed. Paste the "
                                       "rates without the code that steps them.",
                                       {inQuotes(name)}));
    return term;
}

/// The global number of this name, or else an item of a global list with this label, or null.
const Value* Tracer::givenAnywhere(const std::string& name) {
    for (const bool isAlone : {true, false}) {
        for (const auto& [own, entry] : scopes_[0].names) {
            const Value* value = !isAlone      ? entry.value.labelled(name)
                                 : own == name ? &entry.value
                                               : nullptr;
            if (value != nullptr && value->kind == Value::Kind::Scalar) {
                uses_[nullptr].insert(entry.statement);
                return value;
            }
        }
    }
    return nullptr;
}

void Tracer::resolveMissingNames() {
    for (int round = 0; round < 2; ++round) {
        const std::vector<bool> isUsed =
            terms_.reachable(transformed(found_.equations, &FoundModel::Equality::right));
        int looks = 0;
        for (const auto& [name, term] : missing_) {
            if (!isUsed[term] || terms_[term].role != Role::Missing || ++looks > limits::parameters)
                continue;
            if (const Scope::Entry* entry = find(name, scopes_[0]);
                entry != nullptr && entry->value.kind == Value::Kind::Fault)
                refuseAt(entry->value.term, entry->value.text);
            const Value* value = givenAnywhere(name);
            if (value != nullptr && !terms_.reachable({value->term})[term]) {
                terms_[term].role = Role::Alias;
                terms_[term].operands = {value->term};
                keepItsNeighbours(name);
            }
        }
    }
}

/// Keeps all parameters of each list that has `name`, even those that no equation uses.
void Tracer::keepItsNeighbours(const std::string& name) {
    for (const auto& entry : scopes_[0].names) {
        if (entry.second.value.labelled(name) == nullptr)
            continue;
        for (const Value& each : entry.second.value.items)
            if (hasRole(each, Role::Defined) &&
                std::ranges::count(found_.starts, each.term, &FoundModel::Equality::right) == 0)
                found_.parameters.push_back(each.term);
    }
}

void Tracer::noteLeftOut() {
    std::set<const Code*> used;
    for (std::vector<const Code*> pending{nullptr}; !pending.empty();) {
        const Code* next = pending.back();
        pending.pop_back();
        if (used.insert(next).second)
            pending.insert(pending.end(), uses_[next].begin(), uses_[next].end());
    }
    gatherUnused(program_, used, skippedLines_);
    transcript_.noteLeftOut(skippedLines_, tr("left out as no part of the model."));
}

} // namespace ecophase::script
