#include "core/base/Limits.h"
#include "core/document/import/script/Tracer.h"

#include <algorithm>

namespace ecophase::script {
namespace {

/// The argument with one of these labels, or else the unlabelled one at `position`.
const Value* argumentOf(const std::vector<Value>& given, const std::vector<std::string>& labels,
                        int position) {
    for (const Value& each : given)
        if (indexOf(labels, each.label) >= 0)
            return &each;
    for (const Value& each : given)
        if (each.label.empty() && position-- == 0)
            return &each;
    return nullptr;
}

} // namespace

Value Tracer::call(const Code& code, Scope& scope) {
    const Code& head = code.parts[0];
    const std::string name = code.callee();
    const Scope::Entry* own = head.kind == Code::Kind::Name ? find(name, scope) : nullptr;
    // In R a value named c does not hide the function.
    if (name.empty() ||
        (own != nullptr && (own->value.kind == Value::Kind::Function ||
                            own->value.kind == Value::Kind::Fault || language_ != R))) {
        const Value function = evaluate(head, scope);
        if (function.kind == Value::Kind::Function)
            return apply(function, arguments(code, 1, scope));
        if (language_ != Matlab)
            refuse(tr("%1 is no function. For a product, write '*'.", {inQuotes(name)}));
        return indexed(code, scope);
    }
    if (language_ == R && name == "with" && code.parts.size() == 3) {
        Scope& inner = scopeWithin(&scope);
        for (Value& each : evaluate(code.parts[1], scope).items) {
            // Where a name is given twice, R takes the first.
            if (const std::string label = each.label;
                !label.empty() && !inner.names.contains(label))
                bind(label, std::move(each), inner);
        }
        return evaluate(code.parts[2], inner);
    }
    Values given = arguments(code, 1, scope);
    if (head.kind == Code::Kind::Member && head.parts[0].kind == Code::Kind::Name &&
        find(head.parts[0].text, scope) != nullptr)
        given.insert(given.begin(), evaluate(head.parts[0], scope));
    terms_.line = code.line;
    if (std::optional<Value> made = makeList(name, given))
        return std::move(*made);
    if (std::optional<Value> made = makeSpan(name, given))
        return std::move(*made);
    if (language_ == Matlab && code.parts.size() == 2 && code.parts[1].kind == Code::Kind::Number &&
        !terms_.function(name, {Terms::time}) && name != "rand" && name != "randn")
        return indexed(code, scope);
    return mathematics(name, given);
}

std::optional<Value> Tracer::makeList(const std::string& name, const Values& given) {
    if (isOneOf(name, {"c", "vcat", "hstack", "concatenate", "unlist", "append"})) {
        Values items = flattened(given);
        if (items.size() == 1 && items[0].kind == Value::Kind::Open)
            return items[0];
        std::erase_if(items, [](const Value& each) { return each.kind == Value::Kind::Open; });
        return list(std::move(items));
    }
    if (isOneOf(name, {"dict", "Dict", "SVector", "ComponentArray", "LVector", "SimpleNamespace",
                       "rbind", "deal"}) ||
        (name == "list" && language_ == R))
        return list(given);
    if (name == "struct") {
        Values items;
        for (std::size_t i = 0; i + 1 < given.size(); i += 2)
            (items.emplace_back(given[i + 1])).label = given[i].text;
        return list(std::move(items));
    }
    if (given.empty())
        return std::nullopt;
    const Value& first = given[0];
    if (isOneOf(name, {"as.list", "as.vector", "as.numeric", "array", "asarray", "tuple", "list",
                       "copy", "return", "collect", "values", "flatten", "ravel", "drop", "unname",
                       "num2cell", "invisible"})) {
        Value same = first;
        same.isPlain = false;
        return same;
    }
    if (name == "matrix" && language_ == R)
        return matrixOfR(given);
    if (name == "diag" && first.isList() && !first.isMatrix() &&
        countOf(first.items) <= limits::variables) {
        Values rows;
        for (std::size_t i = 0; i < first.items.size(); ++i) {
            Values row(first.items.size(), scalarValue(terms_.number(0)));
            row[i] = first.items[i];
            rows.push_back(list(std::move(row), true));
        }
        return list(std::move(rows));
    }
    if (isOneOf(name, {"t", "transpose"}))
        return transposed(first);
    if (isOneOf(name, {"length", "len", "numel", "size"}) && given.size() == 1)
        return first.kind == Value::Kind::Open
                   ? first
                   : scalarValue(terms_.number(countOf(itemsOf(first))));
    if (isOneOf(name, {"sum", "prod"}) && !first.isMatrix() &&
        (given.size() == 1 || language_ == R)) {
        for (const Value& each : given)
            itemsOf(each);
        return scalarValue(fold(name == "sum" ? "+" : "*", flattened(given)));
    }
    if (isOneOf(name, {"dot", "matmul"}) && given.size() == 2) {
        Value left = first;
        Value right = given[1];
        left.isRow = true;
        right.isRow = false;
        return matrixProduct(left, right);
    }
    const bool isLike = isOneOf(name, {"zeros_like", "empty_like", "similar", "zero"});
    if (!isLike && !isOneOf(name, {"zeros", "ones", "empty", "numeric", "rep", "fill"}))
        return std::nullopt;
    const bool isFilled = isOneOf(name, {"rep", "fill"}) && given.size() == 2;
    const Value& size = isFilled ? given[1] : first;
    if (size.kind == Value::Kind::Open)
        return list({});
    int count = isLike ? countOf(itemsOf(first)) : 1;
    for (const Value& extent : isLike ? Values() : isFilled ? Values{size} : flattened(given))
        if (extent.label != "dtype")
            count *= std::clamp(whole(extent), 0, count > 1 ? 1 : limits::definitions);
    // An alias is neither a literal nor a name, so it never becomes a slider.
    const TermId filling = terms_.symbol(
        Role::Alias, "", isFilled ? scalar(first) : terms_.number(name == "ones" ? 1 : 0));
    return list(Values(count, scalarValue(filling)));
}

Value Tracer::matrixOfR(const Values& given) {
    const Values data = flattened({given[0]});
    const Value* rows = argumentOf(given, {"nrow"}, 1);
    const Value* columns = argumentOf(given, {"ncol"}, 2);
    const Value* byRow = argumentOf(given, {"byrow"}, 3);
    const int count = countOf(data);
    const int height = rows != nullptr      ? whole(*rows)
                       : columns != nullptr ? count / std::max(1, whole(*columns))
                                            : count;
    if (height <= 0 || count % height != 0 ||
        (columns != nullptr && whole(*columns) != count / height))
        refuse(tr("The numbers do not fill this matrix."));
    const int width = count / height;
    const bool isByRow =
        byRow != nullptr && (terms_[scalar(*byRow)].text == "T" ||
                             (terms_[scalar(*byRow)].text != "F" && whole(*byRow) != 0));
    Values result;
    for (int i = 0; i < height; ++i) {
        Values row;
        for (int j = 0; j < width; ++j)
            row.push_back(data[isByRow ? i * width + j : j * height + i]);
        result.push_back(list(std::move(row), true));
    }
    return list(std::move(result));
}

std::optional<Value> Tracer::makeSpan(const std::string& name, const Values& given) {
    const auto term = [&](const std::vector<std::string>& labels, int position, double otherwise) {
        const Value* found = argumentOf(given, labels, position);
        return found != nullptr ? scalar(*found) : terms_.number(otherwise);
    };
    const auto byCount = [&](TermId first, TermId last, TermId count) {
        return span(first, last,
                    terms_.operate("/", terms_.operate("-", last, first),
                                   terms_.operate("-", count, terms_.number(1))));
    };
    if (given.empty())
        return std::nullopt;
    if (name == "linspace" || name == "LinRange")
        return byCount(term({"start"}, 0, 0), term({"stop"}, 1, 0),
                       term({"num"}, 2, language_ == Python ? 50 : 100));
    if (name == "seq_len" || name == "seq_along" || name == "eachindex")
        return span(terms_.number(1),
                    name == "seq_len" ? scalar(given[0])
                                      : terms_.number(countOf(itemsOf(given[0]))),
                    terms_.number(1));
    if (name == "seq" || (name == "range" && language_ == Julia)) {
        const int skipped = static_cast<int>(std::ranges::count(given, "from", &Value::label));
        const TermId first = term({"from", "start"}, 0, 1);
        const TermId last = term({"to", "stop"}, 1 - skipped, 1);
        const Value* count =
            argumentOf(given, {"length", "length.out", "len"}, name == "seq" ? -1 : 2);
        return count != nullptr ? byCount(first, last, scalar(*count))
                                : span(first, last, term({"by", "step"}, 2, 1));
    }
    if (name != "range" && name != "arange")
        return std::nullopt;
    const TermId first = given.size() > 1 ? term({"start"}, 0, 0) : terms_.number(0);
    const TermId stop = term({"stop"}, given.size() > 1 ? 1 : 0, 0);
    const TermId step = term({"step"}, 2, 1);
    // The last value lies a whole number of steps from the first, and before the stop.
    const TermId back =
        terms_.call("floor", {terms_.operate("/", terms_.operate("-", first, stop), step)});
    return span(
        first,
        terms_.operate("-", first,
                       terms_.operate("*", step, terms_.operate("+", back, terms_.number(1)))),
        step);
}

Value Tracer::mathematics(const std::string& name, const Values& given) {
    const auto function = [&](const std::vector<TermId>& x) {
        const std::optional<TermId> result = terms_.function(name, x);
        if (!result)
            refuse(tr(given.size() == 1
                          ? translatable("The function %1 is not defined in this text, and is none "
                                         "that can be carried over.")
                          : translatable("The function %1 is not defined in this text, and with "
                                         "these arguments is none that can be carried over."),
                      {inQuotes(name)}));
        return *result;
    };
    const bool reduces =
        (isOneOf(name, {"min", "max", "minimum", "maximum"}) && given.size() == 1) ||
        ((name == "min" || name == "max") && language_ == R);
    if (!reduces) {
        if (!terms_.function(name, std::vector<TermId>(given.size(), Terms::time)))
            function({}); // Refuses it.
        return elementwise(given, function);
    }
    std::vector<TermId> all;
    for (const Value& each : given)
        for (const Value& inner : flattened(itemsOf(each)))
            all.push_back(scalar(inner));
    return scalarValue(function(all));
}

Value Tracer::elementwise(const Values& given,
                          const std::function<TermId(const std::vector<TermId>&)>& f) {
    const Value* longest = nullptr;
    for (const Value& each : given) {
        if (!each.isList())
            continue;
        if (longest != nullptr && longest->weight > 2 && each.weight > 2 &&
            (each.items.size() != longest->items.size() || each.depth != longest->depth ||
             (each.isRow != longest->isRow && language_ == Matlab)))
            refuse(tr("These lists differ in shape."));
        longest = longest == nullptr || each.weight > longest->weight ? &each : longest;
    }
    if (longest == nullptr || longest->weight == 2) {
        // Loose lines may use the list of output times as time itself.
        return scalarValue(f(transformed(given, [this](const Value& each) {
            return each.kind == Value::Kind::Span && each.text == "t" ? Terms::time : scalar(each);
        })));
    }
    Values results;
    for (std::size_t i = 0; i < longest->items.size(); ++i) {
        Values parts;
        for (const Value& each : given)
            parts.push_back(each.isList() && each.weight > 2 ? each.items[i] : each);
        results.push_back(elementwise(parts, f));
        results.back().label = longest->items[i].label;
    }
    return list(std::move(results), longest->isRow);
}

Value Tracer::operate(const std::string& op, const Value& a, const Value& b) {
    if (op == "matrix*" && a.isList() && a.weight > 2 &&
        ((b.isList() && b.weight > 2) || b.kind == Value::Kind::Open))
        return matrixProduct(a, b);
    // In Python, + and * on a plain list join and repeat it.
    if (a.isPlain && ((op == "+" && b.isPlain) || (op == "*" && b.kind == Value::Kind::Scalar))) {
        Value result = list(flattened(
            op == "+" ? Values{a, b} : Values(std::clamp(whole(b), 0, limits::variables + 1), a)));
        result.isPlain = true;
        return result;
    }
    if ((op == "^" || op == "/") && (op == "^" ? a : b).isMatrix())
        refuse(tr("Powers and inverses of matrices cannot be carried over."));
    return elementwise(
        {a, b}, [&](const std::vector<TermId>& x) { return terms_.operate(op, x[0], x[1]); });
}

Value Tracer::matrixProduct(const Value& a, const Value& b) {
    if (b.isMatrix() && !a.isMatrix())
        return transposed(matrixProduct(transposed(b), transposed(a)));
    const bool needsShapes = language_ == Matlab || language_ == Julia;
    if (b.isMatrix() || (needsShapes && (b.isRow || (!a.isMatrix() && !a.isRow))))
        refuse(tr("This product of matrices cannot be carried over."));
    Values results;
    for (const Value& row : a.isMatrix() ? a.items : Values{a}) {
        if (b.isList() && row.items.size() != b.items.size())
            refuse(tr("These lists differ in shape."));
        Values products;
        for (int j = 0; j < countOf(row.items); ++j)
            if (const Term& entry = terms_[scalar(row.items[j])];
                !entry.isLiteral || entry.value != 0)
                products.push_back(operate("*", row.items[j], item(b, j)));
        results.push_back(scalarValue(fold("+", products)));
    }
    return a.isMatrix() ? list(std::move(results)) : results[0];
}

Value Tracer::transposed(Value value) {
    value.isRow = !value.isRow;
    if (!value.isMatrix())
        return value;
    Values columns;
    for (int j = 0; j < countOf(value.items[0].items); ++j)
        columns.push_back(
            list(transformed(value.items, [&](const Value& row) { return item(row, j); }), true));
    return list(std::move(columns));
}

TermId Tracer::fold(const std::string& op, const Values& values) {
    TermId result = values.empty() ? terms_.number(op == "+" ? 0 : 1) : scalar(values[0]);
    for (std::size_t i = 1; i < values.size(); ++i)
        result = terms_.operate(op, result, scalar(values[i]));
    return result;
}

} // namespace ecophase::script
