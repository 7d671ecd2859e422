#include "core/base/Limits.h"
#include "core/document/import/script/Tracer.h"

#include <algorithm>
#include <span>
#include <utility>

namespace ecophase::script {
namespace {

bool returns(const Code& code) {
    return code.kind == Code::Kind::Return || code.callee() == "return" ||
           (code.kind != Code::Kind::Function && std::ranges::any_of(code.parts, returns));
}

bool assignsRate(const Code& code) {
    return code.kind == Code::Kind::Assign && code.parts[0].kind == Code::Kind::Name &&
           !variableOfRate(code.parts[0].text).empty();
}

} // namespace

std::vector<Argument> argumentsOf(const Code& function) {
    std::vector<Argument> arguments;
    for (const Code& each : function.parts[0].items()) {
        const bool isPair = each.kind == Code::Kind::Pair;
        // In `a: float = 1`, the default is parsed as a part of the type.
        const Code& last = each.is(Code::Kind::Pair, "slice") ? each.parts[1] : each;
        arguments.push_back({isPair ? each.parts.data() : &each,
                             last.is(Code::Kind::Pair, "=") ? &last.parts[1] : nullptr});
    }
    return arguments;
}

Value Tracer::apply(const Value& function, const Values& given, bool givesFirstArgument) {
    const Code& code = *function.code;
    Scope& scope = scopeWithin(function.scope);
    const std::vector<Argument> arguments = argumentsOf(code);
    auto next = given.begin();
    for (const Argument& argument : arguments) {
        const Code& target = *argument.target;
        next =
            std::find_if(next, given.end(), [](const Value& each) { return each.label.empty(); });
        const auto labelled = std::ranges::find(given, target.text, &Value::label);
        if (target.is(Code::Kind::Unary, "splat"))
            assign(target.parts[0], list({std::exchange(next, given.end()), given.end()}), scope);
        else if (labelled != given.end() && target.kind == Code::Kind::Name)
            assign(target, *labelled, scope);
        else if (next != given.end())
            assign(target, *next++, scope);
        else if (argument.otherwise != nullptr)
            assign(target, evaluate(*argument.otherwise, scope), scope);
    }
    const Code* result = givesFirstArgument && !arguments.empty() ? arguments[0].target
                         : code.parts.size() > 2                  ? &code.parts[2]
                                                                  : nullptr;
    if (result != nullptr && result->kind == Code::Kind::List && !result->parts.empty())
        result = result->parts.data();
    if (!isInModel_ && solverCallIn(code.parts[1]) != nullptr) {
        prepare(code.parts[1], scope);
        return {};
    }
    return run({&code.parts[1]}, scope, [&](Scope& last, Value value) {
        return result != nullptr ? evaluate(*result, last) : std::move(value);
    });
}

Value Tracer::run(Pending pending, Scope& scope, const Finish& finish) {
    Value last;
    while (!pending.empty()) {
        const Code& next = *pending.back();
        pending.pop_back();
        if (next.kind == Code::Kind::Block) {
            for (int i = countOf(next.parts) - 1; i >= 0; --i)
                pending.push_back(&next.parts[i]);
        } else if (next.kind == Code::Kind::If && returns(next)) {
            return branch(next, pending, scope, finish);
        } else if (next.kind == Code::Kind::Return || next.callee() == "return") {
            return finish(scope,
                          evaluate(next.kind == Code::Kind::Return ? next.parts[0] : next, scope));
        } else if (next.kind == Code::Kind::If) {
            last = branch(next, {}, scope, lastValue);
        } else {
            last = perform(next, scope);
        }
    }
    return finish(scope, std::move(last));
}

/// Both ways are followed, and what differs between them becomes an `if`.
Value Tracer::branch(const Code& code, const Pending& rest, Scope& scope, const Finish& finish) {
    const Descent descent = descend(code);
    const TermId condition = scalar(evaluate(code.parts[0], scope));
    const auto follow = [&](std::size_t way, Scope& where) {
        Pending pending = rest;
        steps_ += countOf(rest);
        if (way < code.parts.size())
            pending.push_back(&code.parts[way]);
        return run(std::move(pending), where, finish);
    };
    if (terms_[condition].isLiteral)
        return follow(terms_[condition].value != 0 ? 1 : 2, scope);
    Scope& yes = scopeWithin(&scope);
    Scope& no = scopeWithin(&scope);
    const Value first = follow(1, yes);
    const Value second = follow(2, no);
    std::set<std::string> changed;
    for (const Scope* way : {&yes, &no})
        for (const auto& entry : way->names)
            changed.insert(entry.first);
    terms_.line = code.line;
    for (const std::string& name : returns(code) ? std::set<std::string>() : changed) {
        const Scope::Entry* a = find(name, yes);
        const Scope::Entry* b = find(name, no);
        for (const Scope* way : {&yes, &no})
            if (const auto own = way->names.find(name); own != way->names.end())
                if (const Value& value = own->second.value; hasRole(value, Role::Defined) &&
                                                            terms_[value.term].text == name &&
                                                            a != nullptr && b != nullptr)
                    terms_[value.term].role = Role::Alias;
        bind(name,
             a == nullptr || b == nullptr ? (a != nullptr ? a : b)->value
                                          : merged(condition, a->value, b->value),
             scope);
    }
    return merged(condition, first, second);
}

Value Tracer::merged(TermId condition, const Value& a, const Value& b) {
    if (a.isList() && b.isList() && a.items.size() == b.items.size()) {
        Values items;
        for (std::size_t i = 0; i < a.items.size(); ++i)
            (items.emplace_back(merged(condition, a.items[i], b.items[i]))).label =
                a.items[i].label;
        return list(std::move(items), a.isRow);
    }
    const auto isScalar = [](const Value& value) {
        return value.kind == Value::Kind::Scalar || value.kind == Value::Kind::Open ||
               value.weight == 2;
    };
    if (!isScalar(a) || !isScalar(b))
        return {Value::Kind::Fault, terms_.line,
                tr("The two branches give different kinds of value.")};
    return scalarValue(
        scalar(a) == scalar(b) ? scalar(a) : terms_.call("if", {condition, scalar(a), scalar(b)}));
}

Value Tracer::perform(const Code& statement, Scope& scope) {
    const Descent descent = descend(statement);
    const std::string callee = statement.callee();
    if (statement.kind == Code::Kind::Broken)
        refuseAt(static_cast<int>(statement.number), statement.text);
    if (statement.kind == Code::Kind::For) {
        repeat(statement, scope);
        return {};
    }
    if (isOneOf(callee, {"print", "println", "cat", "disp", "fprintf", "message"})) {
        skippedLines_.push_back(statement.line);
        return {};
    }
    if (statement.kind == Code::Kind::Assign && statement.text == "by name") {
        const Value whole = evaluate(statement.parts[1], scope);
        const Code& names = statement.parts[0];
        for (const Code& name : names.parts.empty() ? std::span(&names, 1) : std::span(names.parts))
            assign(name, named(whole, name.text), scope);
        return {};
    }
    const bool pointsRight = language_ == R && statement.is(Code::Kind::Pair, "->");
    const bool isAssignment = statement.kind == Code::Kind::Assign || pointsRight;
    Value value = evaluate(isAssignment ? statement.parts[pointsRight ? 0 : 1] : statement, scope);
    terms_.line = statement.line;
    if (isAssignment)
        assign(statement.parts[pointsRight ? 1 : 0], value, scope);
    else if (statement.kind == Code::Kind::Function && !statement.text.empty())
        bind(statement.text, value, scope);
    else if (callee == "append" && statement.parts[0].kind == Code::Kind::Member)
        assign(statement.parts[0].parts[0], value, scope);
    else if (callee.ends_with('!'))
        refuse(tr("A call that changes its argument cannot be carried over."));
    return value;
}

void Tracer::repeat(const Code& loop, Scope& scope) {
    if (returns(loop))
        refuse(tr("A loop that returns cannot be carried over."));
    for (const Value& each : itemsOf(evaluate(loop.parts[1], scope))) {
        assignLoopVariable(loop.parts[0], each, scope);
        evaluate(loop.parts[2], scope);
    }
}

/// A statement before the solver's call. If it cannot be followed, only its results are unknown.
void Tracer::prepare(const Code& statement, Scope& scope) {
    if (isInModel_)
        return;
    const Code* outer = std::exchange(statement_, &statement);
    try {
        const Descent descent = descend(statement);
        const Code* solver = solverCallIn(statement);
        const bool isGuard = statement.kind == Code::Kind::If &&
                             !statement.parts[0].parts.empty() &&
                             statement.parts[0].parts[0].text == "__name__";
        if (statement.kind == Code::Kind::Block) {
            uses_[outer].insert(&statement);
            for (const Code& part : statement.parts)
                prepare(part, scope);
        } else if (isGuard) {
            uses_[outer].insert(&statement);
            prepare(statement.parts[1], scope);
        } else if (solver != nullptr && statement.kind == Code::Kind::For) {
            const Value values = evaluate(statement.parts[1], scope);
            assign(statement.parts[0], item(values, 0), scope);
            transcript_.note(statement.line, tr("only the first round of this loop is read."));
            prepare(statement.parts[2], scope);
        } else if (solver != nullptr) {
            readSolverCall(*solver, scope);
        } else if (statement.kind == Code::Kind::For && &scope == &scopes_.front() &&
                   std::ranges::any_of(statement.parts[2].parts, assignsRate)) {
            // Euler's method by hand: the rates are the model, and the steps after them are not.
            const std::vector<Code>& body = statement.parts[2].parts;
            uses_[nullptr].insert(&statement.parts[2]);
            std::for_each(body.begin(),
                          std::find_if(body.rbegin(), body.rend(), assignsRate).base(),
                          [&](const Code& part) { prepare(part, scope); });
        } else if (statement.kind == Code::Kind::Assign &&
                   statement.parts[1].callee() == "meshgrid") {
            for (const Code& coordinate : statement.parts[0].parts)
                scope.names.erase(coordinate.text);
        } else {
            run({&statement}, scope);
        }
    } catch (const InputError& error) {
        if (isInModel_)
            throw;
        if (!firstFault_ && (statement.kind == Code::Kind::Assign || !statement.parts.empty()) &&
            statement.kind != Code::Kind::Call)
            firstFault_ = error;
        poison(statement, scope, error);
    }
    if (isInModel_)
        uses_[outer].insert(&statement);
    statement_ = outer;
}

/// Marks all that `code` assigns to as unknown, because of `error`.
void Tracer::poison(const Code& code, Scope& scope, const InputError& error) {
    if (code.kind == Code::Kind::Function)
        return;
    for (const Code& part : code.parts)
        poison(part, scope, error);
    if (code.kind != Code::Kind::Assign)
        return;
    for (const Code& target : code.parts[0].items()) {
        const Code* root = &target;
        while (!root->parts.empty())
            root = root->parts.data();
        scope.names[root->text] = {{Value::Kind::Fault, error.place().line, error.what()},
                                   statement_};
    }
}

void Tracer::assign(const Code& target, Value value, Scope& scope) {
    value.label.clear();
    const std::vector<Code>& parts = target.parts;
    if (target.kind == Code::Kind::Name) {
        bind(target.text, std::move(value), scope);
    } else if (target.kind == Code::Kind::List) {
        if (value.isList() && value.items.size() != parts.size() &&
            (language_ != Julia || value.items.size() < parts.size()))
            refuse(tr("There are %1 names for %2 values.", {parts.size(), value.items.size()}));
        for (int i = 0; i < countOf(parts); ++i)
            assign(parts[i], item(value, i), scope);
    } else if (target.kind == Code::Kind::Chain && parts.size() == 2 && parts[1].text == "dt") {
        bind(parts[0].text + "dt", std::move(value), scope);
    } else if (target.is(Code::Kind::Unary, "'") && parts[0].kind == Code::Kind::Name) {
        bind("d" + parts[0].text + "dt", std::move(value), scope);
    } else if (target.callee() == "names" && parts.size() == 2) {
        Value whole = evaluate(parts[1], scope);
        for (int i = 0; i < countOf(whole.items); ++i)
            whole.items[i].label = item(value, i).text;
        assign(parts[1], std::move(whole), scope);
    } else if (target.kind == Code::Kind::Index || target.kind == Code::Kind::Member ||
               (target.kind == Code::Kind::Call && language_ == Matlab)) {
        assignPart(target, value, scope);
    } else {
        refuse(tr("This cannot be assigned to."));
    }
}

void Tracer::assignLoopVariable(const Code& target, const Value& value, Scope& scope) {
    if (target.kind == Code::Kind::Name)
        scope.names[target.text] = {value, statement_};
    else
        assign(target, value, scope);
}

void Tracer::assignPart(const Code& target, const Value& value, Scope& scope) {
    const Code& owner = target.parts[0];
    const bool isNew = owner.kind == Code::Kind::Name && find(owner.text, scope) == nullptr;
    const Value old = isNew ? list({}) : evaluate(owner, scope);
    Value whole = list(itemsOf(old), old.isRow);
    Values& items = whole.items;
    const bool isByName = target.kind == Code::Kind::Member ||
                          (target.parts.size() == 2 && target.parts[1].kind == Code::Kind::Text);
    if (isByName) {
        const std::string& name = target.parts.size() == 1 ? target.text : target.parts[1].text;
        const auto found = std::ranges::find(items, name, &Value::label);
        (found != items.end() ? * found = value : items.emplace_back(value)).label = name;
        assign(owner, list(std::move(items)), scope);
        return;
    }
    // In dy(2, 1) and dy(2, :), the second index is redundant.
    const bool hasIdleIndex =
        target.parts.size() == 3 &&
        (target.parts[2].number == firstIndex() || target.parts[2].text == "slice") &&
        target.parts[2].kind != Code::Kind::Name;
    if (whole.isMatrix() || (target.parts.size() != 2 && !hasIdleIndex))
        refuse(tr("Changing a part of a matrix cannot be carried over."));
    const std::vector<int> places = positions(target.parts[1], whole, scope);
    if (places.empty() && value.isList())
        items = value.items;
    for (int i = 0; i < countOf(places); ++i) {
        const int place =
            places[i] < 0 && firstIndex() == 0 ? places[i] + countOf(items) : places[i];
        if (place < 0 || place >= limits::definitions)
            refuse(tr("The index %1 lies outside the list.", {place + firstIndex()}));
        items.resize(std::max(countOf(items), place + 1), scalarValue(terms_.number(0)));
        const std::string label = items[place].label;
        items[place] =
            scalarValue(scalar(places.size() > 1 && value.isList() ? item(value, i) : value));
        items[place].label = label;
    }
    assign(owner, list(std::move(items), old.isRow), scope);
}

void Tracer::bind(const std::string& name, Value value, Scope& scope) {
    // A name that is given anew stands for its last value only. But a parameter that the model's
    // function changes keeps its slider.
    if (const auto old = scope.names.find(name);
        old != scope.names.end() && hasRole(old->second.value, Role::Defined)) {
        const TermId before = old->second.value.term;
        Term& term = terms_[before];
        if (term.text == name && (value.kind != Value::Kind::Scalar || value.term != before) &&
            !(isInModel_ && terms_[term.operands[0]].isLiteral && term.value != 0))
            term.role = Role::Alias;
    }
    if (value.kind == Value::Kind::Span)
        value.text = name;
    // After N = N0, N may yet turn out to be a variable while N0 stays a number.
    if (&scope == &scopes_.front() && hasRole(value, Role::Defined) &&
        terms_[value.term].hasOwnName && terms_[value.term].text != name)
        value.term = terms_.symbol(Role::Alias, "", value.term);
    if (name != "_" && name != "~")
        nameParts(value, name, true);
    scope.names[name] = {std::move(value), statement_};
}

/// Gives each formula in `value` a name, so that it becomes a slider or a helper.
void Tracer::nameParts(Value& value, const std::string& name, bool isOwnName) {
    if (value.isList()) {
        for (int i = 0; i < countOf(value.items); ++i) {
            Value& each = value.items[i];
            const bool isAlone = value.weight == 2;
            nameParts(each,
                      !each.label.empty() ? each.label
                      : isAlone           ? name
                                          : name + std::to_string(i + firstIndex()),
                      !each.label.empty());
        }
        return;
    }
    if (value.kind != Value::Kind::Scalar || value.term == Terms::time)
        return;
    if (Term& term = terms_[value.term]; term.role != Role::Formula && term.role != Role::Alias) {
        if (!term.hasOwnName && isOwnName) {
            term.text = name;
            term.hasOwnName = true;
        }
    } else if (isOwnName || (term.isLiteral && variableOfRate(name).empty())) {
        value.term = terms_.symbol(Role::Defined, name, value.term);
        terms_[value.term].hasOwnName = isOwnName;
    }
}

} // namespace ecophase::script
