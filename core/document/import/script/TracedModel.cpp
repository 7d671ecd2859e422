#include "core/base/Limits.h"
#include "core/document/import/script/Script.h"
#include "core/document/import/script/Tracer.h"

#include <algorithm>
#include <array>
#include <span>

namespace ecophase::script {
namespace {

struct Solver {
    Language language;
    const char* names;
    /// In order, each with its role: f(unction), s(tart), t(imes), p(arameters), o(ptions that only
    /// steer the numerics), or x for what would change the model.
    const char* arguments;
    /// Of the function that it calls: t(ime), s(tate), p(arameters).
    const char* order;
};

constexpr std::array solvers{
    Solver{R, "ode lsoda lsode lsodes lsodar vode radau rk4 rk euler daspk ode.1D dede",
           "s:y t:times f:func p:parms o:method x:events x:rootfunc x:rootfun x:forcings", "tsp"},
    Solver{R, "flowField", "f:deriv o:xlim o:ylim p:parameters", "tsp"},
    Solver{Python, "odeint", "f:func s:y0 t:t p:args o:Dfun", "stp"},
    Solver{Python, "solve_ivp",
           "f:fun t:t_span s:y0 o:method o:t_eval o:dense_output x:events o:vectorized p:args",
           "tsp"},
    Solver{Matlab, "ode45 ode23 ode113 ode78 ode89 ode15s ode23s ode23t ode23tb",
           "f: t: s: o:", "tsp"},
    Solver{Matlab, "lsode", "f: s: t:", "stp"},
    Solver{Julia, "ODEProblem", "f:f s:u0 t:tspan p:p x:callback", "spt"}};

const Solver* solverOf(const Code& call, Language language) {
    const std::string name = call.callee();
    for (const Solver& solver : solvers)
        if (!name.empty() && solver.language == language &&
            indexOf(split(solver.names, " "), name) >= 0)
            return &solver;
    return nullptr;
}

} // namespace

const Code* mentionIn(const Code& code, const std::vector<std::string>& words) {
    return code.find([&](const Code& part) {
        return (part.kind == Code::Kind::Name || part.kind == Code::Kind::Text) &&
               indexOf(words, part.text) >= 0;
    });
}

Transcript Tracer::read() {
    if (const Code* word =
            mentionIn(program_, {"Mass", "mass_matrix", "dde23", "DDEProblem", "SDEProblem",
                                 "DiscreteProblem", "iteration", "lagvalue"}))
        if (word->kind == Code::Kind::Text || (word->text != "Mass" && word->text != "iteration"))
            refuseAt(word->line, tr("%1 cannot be carried over: only ordinary differential "
                                    "equations are read from a program.",
                                    {inQuotes(word->text)}));
    hoistFunctions(program_);
    prepare(program_, scopes_[0]);
    // A function that calls the solver may be the program itself, as in a MATLAB file.
    for (const Code* function : functions_) {
        if (!isInModel_ && solverCallIn(function->parts[1]) != nullptr) {
            uses_[nullptr].insert(function);
            apply({.kind = Value::Kind::Function, .code = function, .scope = &scopes_.front()}, {});
        }
    }
    if (!isInModel_) {
        if (!readLoneFunction())
            readLooseLines();
        // It may be the very line that calls the solver.
        if (firstFault_)
            transcript_.note(firstFault_->place().line, firstFault_->what());
    }
    resolveMissingNames();
    if (const Code* word = mentionIn(program_, {"Events", "NonNegative", "callback"}))
        transcript_.note(word->line,
                         tr("%1 is not carried over. Write it as a 'when' or 'nonnegative' line.",
                            {inQuotes(word->text)}));
    noteLeftOut();
    writeFoundModel(found_, terms_, transcript_);
    return std::move(transcript_);
}

void Tracer::hoistFunctions(const Code& code) {
    for (const Code& part : code.parts) {
        if (part.kind == Code::Kind::Assign && part.parts[1].kind == Code::Kind::Function)
            functions_.push_back(&part.parts[1]);
        if (part.kind == Code::Kind::Function && !part.text.empty()) {
            functions_.push_back(&part);
            if (language_ == Matlab)
                scopes_[0].names[part.text] = {
                    {.kind = Value::Kind::Function, .code = &part, .scope = &scopes_.front()},
                    &part};
        }
        hoistFunctions(part);
    }
}

const Code* Tracer::solverCallIn(const Code& code) const {
    if (solverOf(code, language_) != nullptr && !scopes_[0].names.contains(code.callee()))
        return &code;
    for (const Code& part : code.parts)
        if (const Code* found = code.kind != Code::Kind::Function ? solverCallIn(part) : nullptr)
            return found;
    return nullptr;
}

void Tracer::readSolverCall(const Code& code, Scope& scope) {
    isInModel_ = true;
    const Solver& solver = *solverOf(code, language_);
    std::vector<std::string> slots = split(solver.arguments, " ");
    std::map<char, const Code*> given;
    std::vector<const Code*> unlabelled;
    Values parameters;
    std::string order = solver.order;
    for (const Code& part : std::span(code.parts).subspan(1)) {
        if (!part.is(Code::Kind::Pair, "=") || language_ == Matlab) {
            unlabelled.push_back(&part);
            continue;
        }
        // R accepts the start of a name.
        const std::string& label = part.parts[0].text;
        const auto slot = std::ranges::find_if(slots, [&](const std::string& each) {
            return language_ == R ? each.substr(2).starts_with(label) : each.substr(2) == label;
        });
        if (slot != slots.end()) {
            given[(*slot)[0]] = &part.parts[1];
            slots.erase(slot);
        } else if (label == "tfirst" && part.parts[1].text == "True") {
            order = "tsp";
        } else if (language_ == R && mentionIn(program_, {label}) != part.parts.data()) {
            parameters.push_back(evaluate(part, scope));
        }
    }
    for (std::size_t i = 0; i < unlabelled.size(); ++i) {
        if (i < slots.size())
            given[slots[i][0]] = unlabelled[i];
        else if (language_ == Matlab)
            parameters.push_back(evaluate(*unlabelled[i], scope));
    }
    if (given.contains('x'))
        transcript_.note(given['x']->line,
                         tr("the solver's events or forcing data are not carried over."));
    const auto value = [&](char role) {
        return given.contains(role) ? evaluate(*given[role], scope) : Value{};
    };
    Value function = value('f');
    if (function.kind == Value::Kind::Text)
        function = lookUp(function.text, scope);
    if (function.kind != Value::Kind::Function)
        refuseAt(code.line,
                 tr("The function that is handed to %1 is not in this text. Paste it too.",
                    {inQuotes(code.callee())}));
    Value fixed = value('p');
    if (hasRole(fixed, Role::Missing) && language_ != Python)
        fixed = {.kind = Value::Kind::Open, .text = terms_[fixed.term].text};
    nameParts(fixed, "p", false);
    fixed.label.clear();
    if (language_ == Python && fixed.kind != Value::Kind::Nothing)
        parameters = itemsOf(fixed);
    else if (language_ == R || language_ == Julia)
        parameters.insert(parameters.begin(), fixed);
    try {
        readTimes(value('t'));
    } catch (const InputError& error) {
        transcript_.note(error.place().line, tr("left out the time span. %1", {error.what()}));
    }
    readRates(function, order, value('s'), parameters);
}

void Tracer::readTimes(const Value& times) {
    if (times.kind != Value::Kind::Span && times.items.empty() && times.kind != Value::Kind::Scalar)
        return;
    found_.timeLine = terms_.line;
    const bool isSpan = times.kind == Value::Kind::Span;
    found_.firstTime = times.items.empty() ? 0 : terms_[scalar(times.items[0])].value;
    found_.lastTime = terms_[scalar(times.items.empty() ? times
                                    : isSpan            ? times.items[1]
                                                        : times.items.back())]
                          .value;
    if (!found_.firstTime || !found_.lastTime) {
        found_.lastTime.reset();
        transcript_.note(terms_.line, tr("left out the time span, whose ends have no value."));
    }
}

void Tracer::readRates(const Value& function, const std::string& order, const Value& start,
                       const Values& parameters) {
    const std::vector<Argument> arguments = argumentsOf(*function.code);
    const bool isInPlace = language_ == Julia && arguments.size() == 4;
    const std::size_t stateAt = order.find('s') + (isInPlace ? 1 : 0);
    if (stateAt >= arguments.size())
        refuseAt(function.code->line, tr("This function does not take the time and the state."));
    const Code& stateName = *arguments[stateAt].target;
    Value state{.kind = Value::Kind::Open,
                .text = stateName.kind == Code::Kind::Name ? stateName.text : "u"};
    if (start.isList() || (start.kind == Value::Kind::Scalar && !hasRole(start, Role::Missing))) {
        Values variables = flattened({start});
        if (countOf(variables) > limits::variables)
            refuse(tr("A model may have at most %1 variables.", {limits::variables}));
        for (int i = 0; i < countOf(variables); ++i) {
            Value& each = variables[i];
            const std::string index = variables.size() > 1 ? std::to_string(i + firstIndex()) : "";
            const TermId variable =
                terms_.symbol(Role::Variable, each.label.empty() ? state.text + index : each.label);
            terms_[variable].hasOwnName = !each.label.empty();
            found_.starts.push_back({variable, scalar(each), terms_.line});
            each.term = variable;
        }
        state = list(std::move(variables));
    }
    Values given(isInPlace ? 1 : 0,
                 list(Values(state.items.size(), scalarValue(terms_.number(0)))));
    for (const char role : order) {
        if (role == 'p')
            std::ranges::copy(parameters, std::back_inserter(given));
        else
            given.push_back(role == 't' ? scalarValue(Terms::time) : state);
    }
    Value rates = apply(function, given, isInPlace);
    terms_.line = function.code->line;
    if (language_ == R && rates.isList() && !rates.items.empty()) {
        if (rates.items.size() > 1)
            transcript_.note(terms_.line,
                             tr("left out what the function returns after the rates."));
        rates = Value(rates.items[0]);
    }
    addEquations(state, rates);
    for (const Value& each : flattened(parameters))
        if (hasRole(each, Role::Defined) && terms_[each.term].hasOwnName)
            found_.parameters.push_back(each.term);
}

void Tracer::addEquations(const Value& state, const Value& result) {
    const Values rates = flattened({result});
    const int line = terms_.line;
    if (result.isMatrix() && result.items.size() > 1 && rates.size() > result.items.size() &&
        !state.isList())
        refuse(tr("The function gives a matrix, not a list of rates."));
    if (rates.empty() || (state.isList() && rates.size() != state.items.size()))
        refuse(state.isList() ? tr("The function gives %1 rates, but the start has %2 values.",
                                   {rates.size(), state.items.size()})
                              : tr("The function gives %1 rates.", {rates.size()}));
    std::vector<TermId> variables;
    std::vector<std::string> hints;
    for (int i = 0; i < countOf(rates); ++i) {
        const Term& rate = terms_[scalar(rates[i])];
        const std::string hint = hints.emplace_back(
            rate.role == Role::Defined && rate.hasOwnName ? variableOfRate(rate.text) : "");
        const bool isByName = !state.isList() && !openItems_[state.text].contains(i) &&
                              !hint.empty() &&
                              (openItems_[state.text].empty() || missing_.contains(hint));
        if (!state.isList() && !isByName && openItems_[state.text].empty() && language_ == R)
            refuse(tr("The names and the order of the variables are not known. Paste the start "
                      "values too."));
        const TermId variable = isByName ? variableNamed(hint) : item(state, i).term;
        if (!terms_[variable].hasOwnName && !hint.empty())
            terms_[variable].text = hint;
        variables.push_back(variable);
    }
    if (const auto& used = openItems_[state.text];
        !state.isList() && !used.empty() && used.rbegin()->first >= countOf(rates))
        refuse(tr("%1 is part of the state, but has no rate.",
                  {inQuotes(terms_[used.rbegin()->second].text)}));
    for (int i = 0; i < countOf(rates); ++i) {
        addEquation(variables[i], scalar(rates[i]));
        for (const TermId other : variables)
            if (other != variables[i] && terms_[other].text == hints[i] &&
                terms_[variables[i]].text != hints[i])
                transcript_.note(
                    line, tr("by its position, %1 is the rate of %2, not of %3.",
                             {terms_[scalar(rates[i])].text, terms_[variables[i]].text, hints[i]}));
    }
}

void Tracer::addEquation(TermId variable, TermId rate) {
    Term& term = terms_[variable];
    if (term.role != Role::Variable) {
        const std::string name = term.text;
        std::optional<TermId> start;
        if (term.role == Role::Defined)
            start = term.operands[0];
        term = {.role = Role::Variable, .text = name, .line = term.line};
        for (const char* ending : {"", "0", "_0", ".0"})
            if (const Value* value = start ? nullptr : givenAnywhere(name + ending);
                value != nullptr && terms_[value->term].value)
                start = value->term;
        if (start)
            found_.starts.push_back({variable, *start, terms_[*start].line});
    }
    found_.equations.push_back({rateTerm(terms_, variable), rate, terms_[rate].line});
}

Transcript readProgram(const std::string& text, Language language) {
    return Tracer(parseCode(text, language), language).read();
}

} // namespace ecophase::script
