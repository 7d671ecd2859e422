#include "core/document/import/script/CodeParser.h"

#include <utility>

namespace ecophase::script {

std::optional<CodeParser::Operation> CodeParser::nextOperation() const {
    const CodeToken& next = peek();
    const std::string plain = next.text.substr(next.text.starts_with('.') ? 1 : 0);
    if (next.isAny({"+", "-", ".+", ".-"}))
        return inMatrix_ && next.followsSpace && !peek(1).followsSpace
                   ? std::nullopt
                   : std::optional(Operation{Level::Sum, plain});
    // In MATLAB and Julia, * is the matrix product and .* goes element by element.
    if (next.isAny({"*", "/", ".*", "./"}))
        return Operation{Level::Product, endsWithEnd() && next.is("*") ? "matrix*" : plain};
    if (next.is("^") && in({Python}))
        return Operation{Level::Range, "xor"};
    if (next.isAny({"^", "**", ".^"}))
        return Operation{Level::Power, "^"};
    if (next.isAny({"<", "<=", ">", ">=", "=="}) || (next.is("=") && in({Maple})))
        return Operation{Level::Comparison, next.is("=") ? "==" : next.text};
    if (next.isAny({"!=", "~=", "<>"}))
        return Operation{Level::Comparison, "!="};
    if (next.isAny({"&", "|"}) && in({Python, Julia}))
        return Operation{in({Python})   ? Level::Range
                         : next.is("&") ? Level::Product
                                        : Level::Sum,
                         next.is("&") ? "and" : "or"};
    if (next.isAny({"&&", "and"}) || (next.is("&") && !in({Mathematica})))
        return Operation{Level::And, "and"};
    if (next.isAny({"||", "|", "or"}))
        return Operation{Level::Or, "or"};
    if (next.isAny({"%%", "%/%", "%*%"}))
        return Operation{Level::Special, next.is("%%")    ? "mod"
                                         : next.is("%/%") ? "div"
                                                          : "matrix*"};
    if (next.isAny({"%", "//", "@"}) && in({Python}))
        return Operation{Level::Product, next.is("%") ? "mod" : next.is("//") ? "div" : "matrix*"};
    if (next.isAny({"%", "//"}) && in({Julia}))
        return Operation{next.is("%") ? Level::Product : Level::Special,
                         next.is("%") ? "rem" : "/"};
    if ((next.is(":") && in({R, Matlab, Julia}) && !inChoice_) || next.is(".."))
        return Operation{in({R}) ? Level::Sequence : Level::Range, ":"};
    if (next.isAny({"->", ":>", "=>", "~", "/;"}) && !in({Python, Matlab}))
        return Operation{Level::Rule, next.isAny({":>", "=>"}) ? "->" : next.text};
    if (next.is("$") && in({Maple}))
        return Operation{Level::Range, ":"};
    if (next.isAny({"/.", "//", "|>", "%>%"}))
        return Operation{Level::Pipe, next.text};
    if (next.isAny({"=", ":=", "<-"}))
        return Operation{Level::Assignment, "="};
    if (isAlgebra() && (next.kind == CodeToken::Kind::Number || next.isAny({"(", "{"}) ||
                        next.kind == CodeToken::Kind::Name))
        return Operation{Level::Product, "*", false};
    return std::nullopt;
}

Code CodeParser::expression(Level loosest) {
    const Descent descent = descend();
    Code left = prefixed();
    for (bool followsComparison = false;;) {
        if (loosest <= Level::Rule &&
            ((peek().is("if") && in({Python})) || (peek().is("?") && endsWithEnd())))
            return choice(std::move(left));
        const std::optional<Operation> operation = nextOperation();
        if (!operation || operation->level < loosest)
            return left;
        if (operation->isWritten) {
            take();
            if (!in({Python, Matlab}))
                skipLineEnds();
        }
        const bool isComparison = operation->level == Level::Comparison;
        if (std::exchange(followsComparison, isComparison) && isComparison && !in({Matlab})) {
            // a < b < c. The pairs stay apart in a list that "and" joins.
            if (left.text != "chained")
                left = node(Code::Kind::Chain, "chained", std::move(left));
            Code next = left.parts.back().parts.back();
            next.op.clear();
            extend(next, *operation);
            next.op = "and";
            append(left, std::move(next));
        } else {
            extend(left, *operation);
        }
    }
}

void CodeParser::extend(Code& left, const Operation& operation) {
    const Level level = operation.level;
    const bool goesRight = level == Level::Assignment || level == Level::Rule;
    Code right;
    if (level == Level::Power && in({Matlab})) {
        // There, powers go from left to right, and an exponent takes only its sign with it.
        const bool isNegative = accept("-");
        for (right = primary(); addPostfix(right);) {
        }
        if (isNegative)
            right = node(Code::Kind::Unary, "-", std::move(right));
    } else {
        right = expression(level == Level::Power                          ? Level::Power
                           : operation.name == "->" && !in({Mathematica}) ? Level::Rule
                           : goesRight                                    ? level
                                       : static_cast<Level>(static_cast<int>(level) + 1));
    }
    if (level <= Level::Rule || operation.name == ":") {
        left = node(Code::Kind::Pair, operation.name, std::move(left), std::move(right));
        return;
    }
    if (left.kind != Code::Kind::Chain || level < Level::Sum || left.text == "chained")
        left = node(Code::Kind::Chain, "", std::move(left));
    right.op = operation.name;
    append(left, std::move(right));
}

Code CodeParser::choice(Code first) {
    const bool isPython = take().is("if");
    const bool outer = std::exchange(inChoice_, !isPython);
    Code second = expression(isPython ? Level::Or : Level::Rule);
    inChoice_ = outer;
    expect(isPython ? "else" : ":");
    if (isPython)
        std::swap(first, second);
    Code result = node(Code::Kind::If, "", std::move(first), std::move(second));
    append(result, expression(Level::Rule));
    return result;
}

Code CodeParser::prefixed() {
    if (accept("+"))
        return expression(Level::Sign);
    if (accept("-"))
        return node(Code::Kind::Unary, "-", expression(Level::Sign));
    if (accept("√"))
        return node(Code::Kind::Call, "", leaf(Code::Kind::Name, "sqrt"), expression(Level::Sign));
    if (peek().isAny({"!", "~", "not"}) && !peek(1).isAny({",", ")", "]"})) {
        const bool isTight = take().is("~") || endsWithEnd();
        return node(Code::Kind::Unary, "not", expression(isTight ? Level::Sign : Level::Not));
    }
    const bool mayBeCoefficient = peek().kind == CodeToken::Kind::Number || peek().is("(");
    Code value = primary();
    // In Julia 1/2x is 1/(2x), and 2x^2 is 2(x^2).
    if (mayBeCoefficient && in({Julia}) && !peek().followsSpace &&
        (peek().kind == CodeToken::Kind::Name ||
         (peek().is("(") && value.kind == Code::Kind::Number))) {
        value = node(Code::Kind::Chain, "", std::move(value), expression(Level::Power));
        value.parts[1].op = "*";
        return value;
    }
    while (value.kind != Code::Kind::Function && addPostfix(value)) {
    }
    return value;
}

bool CodeParser::addPostfix(Code& value) {
    const CodeToken& next = peek();
    if (next.followsSpace && inMatrix_)
        return false;
    if (next.is("{") && !next.followsSpace && in({Julia})) {
        arguments(take()); // The parameters of a type.
        return true;
    }
    if (next.is(".") && peek(1).is("(") && in({Julia}))
        take();
    const bool isCall = in({Mathematica})
                            ? peek().is("[")
                            : peek().is("(") && !(in({Maple}) && value.kind == Code::Kind::Number);
    if (isCall || peek().is("[")) {
        const CodeToken& opening = take();
        const bool isDouble = in({R, Mathematica}) && accept("[");
        value =
            node(isCall && !isDouble ? Code::Kind::Call : Code::Kind::Index, "", std::move(value));
        appendArguments(value, opening);
        if (isDouble)
            close(opening);
    } else if (next.isAny({".", "$", "::"}) && !isAlgebra() &&
               peek(1).kind == CodeToken::Kind::Name) {
        take();
        const std::string name = take().text;
        if (!next.is("::") || in({R}))
            value = node(Code::Kind::Member, name, std::move(value));
    } else if (next.isAny({"'", ".'", "..."})) {
        value = node(Code::Kind::Unary, take().is("...") ? "splat" : "'", std::move(value));
    } else {
        return false;
    }
    return true;
}

Code CodeParser::primary() {
    const CodeToken& next = peek();
    if (next.kind == CodeToken::Kind::Number) {
        Code number = leaf(Code::Kind::Number);
        const std::optional<double> value = parseNumber(take().text);
        if (!value)
            refuseAt(next.line, tr("The number %1 is too large or too small.", {next.text}));
        number.number = *value;
        return number;
    }
    if (next.kind == CodeToken::Kind::Text ||
        (next.is(":") && in({Julia}) && peek(1).kind == CodeToken::Kind::Name)) {
        accept(":");
        return leaf(Code::Kind::Text, take().text);
    }
    if (in({R}) && next.isAny({"{", "if", "for", "while"}))
        return statement();
    if ((next.isAny({"function", "\\"}) && in({R})) || (next.is("lambda") && in({Python})) ||
        (next.is("@") && peek(1).is("(") && in({Matlab})))
        return lambda();
    if (next.is("[") && endsWithEnd())
        return matrix();
    if (next.isAny({"(", "[", "{"}))
        return bracket();
    if (next.is("@") && in({Matlab}))
        take();
    if (peek().kind != CodeToken::Kind::Name && !peek().is("~"))
        refuseToken();
    Code name = leaf(Code::Kind::Name, peek().text);
    take();
    return name;
}

Code CodeParser::lambda() {
    Code names = leaf(Code::Kind::List);
    if (take().is("lambda")) {
        while (!accept(":")) {
            append(names, expression(Level::Assignment));
            accept(",");
        }
    } else {
        const CodeToken& opening = peek();
        expect("(");
        appendArguments(names, opening);
    }
    if (in({R}))
        skipLineEnds();
    return node(Code::Kind::Function, "", std::move(names), expression(Level::Rule));
}

Code CodeParser::bracket() {
    Code list = leaf(Code::Kind::List);
    const CodeToken& opening = take();
    appendArguments(list, opening);
    const bool isGroup = opening.is("(") && list.parts.size() == 1 && !tokens_[at_ - 2].is(",");
    if (list.parts.size() == 1 && (isGroup || list.parts[0].kind == Code::Kind::Each))
        return std::move(list.parts[0]);
    return list;
}

Code CodeParser::matrix() {
    Code rows = leaf(Code::Kind::List, "column");
    Code row = leaf(Code::Kind::List, "row");
    const CodeToken& opening = take();
    const bool outer = std::exchange(inMatrix_, true);
    const auto endRow = [&] {
        if (!row.parts.empty())
            append(rows, row.parts.size() == 1 ? std::move(row.parts[0]) : std::move(row));
        row = leaf(Code::Kind::List, "row");
    };
    while (!peek().isAny({"]", ")"}) && peek().kind != CodeToken::Kind::End) {
        if (peek().is(";") || peek().kind == CodeToken::Kind::LineEnd) {
            take();
            endRow();
        } else if (accept(",")) {
            if (in({Julia}))
                endRow();
        } else {
            append(row, argument());
        }
    }
    endRow();
    inMatrix_ = outer;
    close(opening);
    if (rows.parts.size() == 1 &&
        (rows.parts[0].is(Code::Kind::List, "row") || rows.parts[0].kind == Code::Kind::Each))
        return std::move(rows.parts[0]);
    return rows;
}

void CodeParser::appendArguments(Code& parent, const CodeToken& opening) {
    for (Code& each : arguments(opening))
        append(parent, std::move(each));
}

std::vector<Code> CodeParser::arguments(const CodeToken& opening) {
    const bool outerMatrix = std::exchange(inMatrix_, false);
    const bool outerChoice = std::exchange(inChoice_, false);
    std::vector<Code> list;
    for (skipLineEnds(); !peek().isAny({")", "]", "}"}) && peek().kind != CodeToken::Kind::End;
         skipLineEnds()) {
        if (!peek().is(";"))
            list.push_back(peek().is(",") ? leaf(Code::Kind::Nothing) : argument());
        skipLineEnds();
        if (!accept(",") && !(in({Julia, Mathematica}) && accept(";")))
            break;
    }
    inMatrix_ = outerMatrix;
    inChoice_ = outerChoice;
    close(opening);
    return list;
}

Code CodeParser::argument() {
    const auto isOver = [this] { return peek().isAny({",", ")", "]", "}"}); };
    if (in({Python}) && peek().isAny({"*", "**"})) {
        take();
        return node(Code::Kind::Unary, "splat", expression());
    }
    const bool isOpen = peek().is(":") && (in({Python}) || peek(1).isAny({",", ")", "]"}));
    Code value = isOpen ? leaf(Code::Kind::Nothing) : expression(Level::Assignment);
    // A slice, an entry of a dictionary, or an argument with its type and perhaps a default.
    if (accept(":"))
        return node(Code::Kind::Pair, "slice", std::move(value),
                    isOver() ? leaf(Code::Kind::Nothing) : expression(Level::Assignment));
    if (!in({Python, Julia}) || !accept("for"))
        return value;
    value = node(Code::Kind::Each, "", std::move(value), tuple());
    if (!accept("="))
        expect("in");
    append(value, expression(Level::Or));
    return value;
}

} // namespace ecophase::script
