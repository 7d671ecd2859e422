#include "core/base/Limits.h"
#include "core/document/import/script/Tracer.h"

#include <algorithm>
#include <cmath>

namespace ecophase::script {
namespace {

constexpr int heaviestList = limits::variables * limits::variables + limits::definitions;
constexpr int deepestList = 4;
/// A span ends at its last value although rounding leaves it short by this share of a step.
constexpr double spanSlack = 1e-9;

} // namespace

Descent Tracer::descend(const Code& code) {
    constexpr int deepest = limits::nesting / 2;
    terms_.line = std::max(code.line, 1);
    if (++steps_ > limits::expansionSteps)
        refuse(tr("Following the code takes more than the limit of %1 steps.",
                  {limits::expansionSteps}));
    if (depth_ >= deepest)
        refuse(tr("With its functions written out, this is nested deeper than the limit of %1.",
                  {deepest}));
    return Descent(depth_);
}

void Tracer::refuse(const std::string& cause) const {
    refuseAt(terms_.line, cause);
}

Value Tracer::evaluate(const Code& code, Scope& scope) {
    const Descent descent = descend(code);
    switch (code.kind) {
    case Code::Kind::Number: return scalarValue(terms_.number(code.number));
    case Code::Kind::Text: return {.kind = Value::Kind::Text, .text = code.text};
    case Code::Kind::Name: return lookUp(code.text, scope);
    case Code::Kind::Pair: return pair(code, scope);
    case Code::Kind::Call: return call(code, scope);
    case Code::Kind::Index: return indexed(code, scope);
    case Code::Kind::Member: return member(code, scope);
    case Code::Kind::Unary:
        if (code.text == "'" || code.text == "splat")
            return transposed(evaluate(code.parts[0], scope));
        return elementwise({evaluate(code.parts[0], scope)}, [&](const std::vector<TermId>& x) {
            return terms_.make(Syntax::Kind::Unary, code.text, x);
        });
    case Code::Kind::Chain: {
        Value result = evaluate(code.parts[0], scope);
        for (std::size_t i = 1; i < code.parts.size(); ++i)
            result = operate(code.parts[i].op, result, evaluate(code.parts[i], scope));
        return result;
    }
    case Code::Kind::List: {
        Values items = arguments(code, 0, scope);
        // In a matrix's brackets, rows side by side are joined, and so are stacked columns.
        const bool runsOn =
            !code.text.empty() && std::ranges::none_of(items, [&](const Value& each) {
                return each.isList() && each.isRow != (code.text == "row");
            });
        Value result = list(runsOn ? flattened(items) : std::move(items), code.text == "row");
        result.isPlain = language_ == Python;
        return result;
    }
    case Code::Kind::Each: {
        Scope& inner = scopeWithin(&scope);
        Values items;
        for (const Value& each : itemsOf(evaluate(code.parts[2], scope))) {
            assignLoopVariable(code.parts[1], each, inner);
            items.push_back(evaluate(code.parts[0], inner));
        }
        return list(std::move(items));
    }
    case Code::Kind::Function: {
        // MATLAB's anonymous functions keep the values of the moment.
        const bool copies = language_ == Matlab && code.text.empty();
        steps_ += copies ? 10 * countOf(scope.names) : 0;
        return {.kind = Value::Kind::Function,
                .code = &code,
                .scope = copies ? &scopes_.emplace_back(scope) : &scope};
    }
    case Code::Kind::Nothing: return {};
    default: return run({&code}, scope);
    }
}

Scope::Entry* Tracer::find(const std::string& name, Scope& scope) {
    for (Scope* each = &scope; each != nullptr; each = each->outer)
        if (const auto found = each->names.find(name); found != each->names.end())
            return &found->second;
    return nullptr;
}

Value Tracer::lookUp(const std::string& name, Scope& scope) {
    const Scope::Entry* entry = find(name, scope);
    if (entry == nullptr) {
        if (const std::optional<TermId> constant = terms_.constant(name))
            return scalarValue(*constant);
        if (isOneOf(name, {"NULL", "None", "nothing"}))
            return {};
        return scalarValue(name == "t" ? Terms::time : missing(name));
    }
    if (entry->value.kind == Value::Kind::Fault)
        refuseAt(entry->value.term, entry->value.text);
    uses_[statement_].insert(entry->statement);
    steps_ += entry->value.weight - 1;
    return entry->value;
}

TermId Tracer::missing(const std::string& name) {
    if (!missing_.contains(name))
        missing_[name] = terms_.symbol(Role::Missing, name);
    return missing_[name];
}

Value Tracer::pair(const Code& code, Scope& scope) {
    const Code& left = code.parts[0];
    if (code.text == ":") {
        const bool hasStep = left.is(Code::Kind::Pair, ":");
        const TermId first = scalar(evaluate(hasStep ? left.parts[0] : left, scope));
        const TermId step = hasStep ? scalar(evaluate(left.parts[1], scope)) : terms_.number(1);
        return span(first, scalar(evaluate(code.parts[1], scope)), step);
    }
    const bool isLabel =
        left.kind == Code::Kind::Text || (code.text == "=" && left.kind == Code::Kind::Name);
    if (code.text == "->" && !isLabel)
        return {.kind = Value::Kind::Function, .code = &code, .scope = &scope};
    if (!isLabel)
        refuse(tr("%1 cannot be carried over here.",
                  {inQuotes(code.text == "slice" ? ":" : code.text)}));
    Value value = evaluate(code.parts[1], scope);
    value.label = left.text;
    return value;
}

Value Tracer::span(TermId first, TermId last, TermId step) {
    return {.kind = Value::Kind::Span,
            .items = {scalarValue(first), scalarValue(last), scalarValue(step)}};
}

Value Tracer::member(const Code& code, Scope& scope) {
    const Code& owner = code.parts[0];
    if (owner.kind == Code::Kind::Name && find(owner.text, scope) == nullptr &&
        isOneOf(owner.text, {"np", "numpy", "math", "sp", "scipy", "m"})) {
        if (const std::optional<TermId> constant =
                terms_.constant(code.text == "e" ? "ℯ" : code.text))
            return scalarValue(*constant);
        refuse(tr("%1 cannot be carried over.", {inQuotes(owner.text + "." + code.text)}));
    }
    const Value value = evaluate(owner, scope);
    if (code.text == "T" && value.isList() && value.labelled("T") == nullptr)
        return transposed(value);
    return named(value, code.text);
}

Value Tracer::named(const Value& whole, const std::string& name) {
    if (const Value* found = whole.labelled(name))
        return *found;
    if (whole.isList())
        refuse(tr("The list has nothing named %1.", {inQuotes(name)}));
    return scalarValue(missing(name));
}

Value Tracer::item(const Value& whole, int position) {
    const bool isUndefined = hasRole(whole, Role::Missing);
    if ((whole.kind == Value::Kind::Open || isUndefined) && position >= 0) {
        const std::string stem = isUndefined ? terms_[whole.term].text : whole.text;
        if (!openItems_[stem].contains(position)) {
            const TermId term =
                terms_.symbol(Role::Missing, stem + std::to_string(position + firstIndex()));
            terms_[term].hasOwnName = false;
            openItems_[stem][position] = term;
        }
        return scalarValue(openItems_[stem][position]);
    }
    if (whole.kind == Value::Kind::Span && (position == 0 || position == -1))
        return whole.items[-position];
    const Values spanned = whole.isList() ? Values() : itemsOf(whole);
    const Values& items = whole.isList() ? whole.items : spanned;
    const int at = position < 0 && language_ == Python ? position + countOf(items) : position;
    if (at < 0 || at >= countOf(items))
        refuse(
            tr("The index %1 lies outside a list of %2.", {position + firstIndex(), items.size()}));
    return items[at];
}

std::vector<int> Tracer::positions(const Code& index, const Value& whole, Scope& scope) {
    const int count = countOf(whole.items);
    std::vector<int> result;
    if (index.kind == Code::Kind::Nothing || index.is(Code::Kind::Pair, "slice")) {
        const auto end = [&](int side, int otherwise) {
            if (index.parts.empty() || index.parts[side].kind == Code::Kind::Nothing)
                return otherwise;
            const int at = this->whole(evaluate(index.parts[side], scope));
            return at < 0 ? std::max(0, at + count) : whole.isList() ? std::min(at, count) : at;
        };
        for (int at = end(0, 0), last = std::min(end(1, count), heaviestList); at < last; ++at)
            result.push_back(at);
        return result;
    }
    Scope& inner = scopeWithin(&scope);
    inner.names["end"] = {scalarValue(terms_.number(count)), nullptr};
    const Value value = evaluate(index, inner);
    if (value.kind == Value::Kind::Text) {
        const auto found = std::ranges::find(whole.items, value.text, &Value::label);
        return {static_cast<int>(found - whole.items.begin())};
    }
    for (const Value& each : itemsOf(value))
        result.push_back(this->whole(each) - firstIndex());
    return result;
}

Value Tracer::indexed(const Code& code, Scope& scope) {
    if (code.parts[0].kind == Code::Kind::Name && isOneOf(code.parts[0].text, {"SA", "Float64"}))
        return list(arguments(code, 1, scope));
    Value result = evaluate(code.parts[0], scope);
    bool isSliced = false;
    for (std::size_t i = 1; i < code.parts.size(); ++i) {
        const Code& index = code.parts[i];
        const bool isAll = index.kind == Code::Kind::Nothing ||
                           (index.is(Code::Kind::Pair, "slice") && index.height == 1 &&
                            index.parts[0].kind == index.parts[1].kind &&
                            index.parts[0].kind == Code::Kind::Nothing);
        const bool isSecond = i == 2;
        // For a list that is no matrix, the 1 of y(2, 1) or y(1, 2) is redundant.
        if (code.parts.size() == 3 && !result.isMatrix() && !isSliced &&
            (isSecond ? !result.isList() : result.isRow) &&
            (isAll || (index.kind == Code::Kind::Number && index.number == firstIndex())))
            continue;
        if (index.kind == Code::Kind::Text) {
            result = named(result, index.text);
            continue;
        }
        if (isSliced)
            result = transposed(result);
        isSliced = isAll || index.kind == Code::Kind::Pair;
        if (isAll) {
            result.isRow = isSecond;
            continue;
        }
        Values picked;
        for (const int position : positions(index, result, scope))
            picked.push_back(item(result, position));
        result =
            picked.size() == 1 && !isSliced ? picked[0] : list(std::move(picked), result.isRow);
    }
    return result;
}

Tracer::Values Tracer::arguments(const Code& code, std::size_t first, Scope& scope) {
    Values values;
    for (std::size_t i = first; i < code.parts.size(); ++i) {
        const Code& part = code.parts[i];
        Value value = evaluate(part, scope);
        if (part.is(Code::Kind::Unary, "splat")) {
            std::ranges::copy(itemsOf(value), std::back_inserter(values));
            continue;
        }
        // In R an item takes its name along; elsewhere only `name = value` gives one.
        if (part.kind != Code::Kind::Pair && (language_ != R || code.callee() != "c"))
            value.label.clear();
        values.push_back(std::move(value));
    }
    return values;
}

Value Tracer::list(Values items, bool isRow) {
    Value result{.kind = Value::Kind::List, .items = std::move(items), .isRow = isRow, .depth = 1};
    for (const Value& each : result.items) {
        result.weight += each.weight;
        result.depth = std::max(result.depth, each.depth + 1);
    }
    steps_ += result.weight;
    if (result.weight > heaviestList || result.depth > deepestList)
        refuse(tr("This list is too large to be part of a model."));
    return result;
}

Tracer::Values Tracer::itemsOf(const Value& value) {
    if (value.kind == Value::Kind::Open)
        refuse(tr(
            "The length of %1 is not known. Paste the start values and the call of the solver too.",
            {inQuotes(value.text)}));
    if (value.kind != Value::Kind::Span)
        return value.isList() ? value.items : Values{value};
    const std::optional<double> first = terms_[value.items[0].term].value;
    const std::optional<double> last = terms_[value.items[1].term].value;
    const std::optional<double> step = terms_[value.items[2].term].value;
    if (!first || !last || !step || !((*last - *first) / *step < heaviestList))
        refuse(tr("This sequence is too long, or its ends are not fixed."));
    Values items;
    for (int k = 0; k <= (*last - *first) / *step + spanSlack; ++k)
        items.push_back(scalarValue(terms_.number(*first + k * *step)));
    return items;
}

Tracer::Values Tracer::flattened(const Values& values) {
    Values items;
    for (const Value& value : values) {
        if (value.isList() || value.kind == Value::Kind::Span)
            std::ranges::copy(flattened(itemsOf(value)), std::back_inserter(items));
        else if (value.kind != Value::Kind::Nothing)
            items.push_back(value);
        if (value.isList() && value.items.size() == 1 && !items.empty() && !value.label.empty())
            items.back().label = value.label;
    }
    return items;
}

TermId Tracer::scalar(const Value& value) {
    if (value.isList() && value.items.size() == 1)
        return scalar(value.items[0]);
    if (value.kind == Value::Kind::Open) {
        const TermId only = item(value, 0).term;
        if (!terms_[only].hasOwnName)
            terms_[only].text = value.text;
        return only;
    }
    if (value.kind == Value::Kind::Fault)
        refuseAt(value.term, value.text);
    if (value.kind != Value::Kind::Scalar)
        refuse(tr("Expected a single number here."));
    return value.term;
}

int Tracer::whole(const Value& value) {
    const std::optional<double> number = terms_[scalar(value)].value;
    if (!number || !(std::abs(*number) <= limits::expansionSteps) || *number != std::floor(*number))
        refuse(tr("An index or a length must be a fixed whole number."));
    return static_cast<int>(*number);
}

} // namespace ecophase::script
