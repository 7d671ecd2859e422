#include "core/expression/Parser.h"

#include "core/base/Limits.h"
#include "core/expression/Builtins.h"

#include <utility>

namespace ecophase {
namespace {

/// Makes `result` an operation on one operand, and gives the place for that.
[[gnu::noinline]] Syntax& startUnary(Syntax& result, Syntax::Kind kind, std::string_view text,
                                     Place place) {
    result = {kind, std::string(text), 0, std::vector<Syntax>(1), place};
    return result.operands[0];
}

/// Makes `result` the left operand of `op`, and gives the place for the right one.
[[gnu::noinline]] Syntax& startBinary(Syntax& result, std::string_view op) {
    result = binarySyntax(std::string(op), std::move(result), {});
    return result.operands[1];
}

[[gnu::noinline]] void dropBracket(Syntax& result) {
    Syntax inner = std::move(result.operands[0]);
    result = std::move(inner);
}

bool isComparison(const Token& token) {
    return token.isAny({"<", "<=", ">", ">=", "==", "!="});
}

/// Whether an unknown name before a bracket is more likely a function than a factor.
bool soundsLikeAFunction(const std::string& name) {
    if (name.size() < 3 || greekLetter(name) != 0)
        return false;
    std::vector<std::string> known{"sech", "arcsin", "arccos", "arctan", "heaviside", "round"};
    for (const auto& entry : builtins())
        known.push_back(entry.first);
    return !suggestion(name, known).empty() ||
           isOneOf(name, {"csc", "erf", "erfc", "ceil", "pow", "sum", "rand", "sgn"});
}

} // namespace

Parser::Parser(std::span<const Token> tokens, const Vocabulary& vocabulary, LooseNames* loose)
    : TokenCursor(tokens), vocabulary_(vocabulary), loose_(loose) {
    if (countOf(tokens) > limits::statementTokens)
        throw InputError(
            tr("A line may have at most %1 names, numbers and signs. Split it with helpers.",
               {limits::statementTokens}),
            tokens.front().place);
}

void Parser::fail(std::string_view expected) const {
    const Token& found = peek();
    const std::string what = tr(std::string(expected).c_str());
    throw InputError(found.kind == Token::Kind::End
                         ? tr("Expected %1 before the end of the line.", {what})
                         : tr("Expected %1, not %2.", {what, inQuotes(found.text)}),
                     found.place);
}

void Parser::expect(std::string_view symbolOrWord) {
    if (!accept(symbolOrWord))
        fail(inQuotes(symbolOrWord));
}

const Token& Parser::expectName(const char* what) {
    if (peek().kind != Token::Kind::Name || Vocabulary::isKeyword(peek().text))
        fail(what);
    return take();
}

Token Parser::expectVariable() {
    Token name = expectName(translatable("a variable"));
    while (accept("'"))
        name.text += '\'';
    return name;
}

std::string Parser::optionalString() {
    return peek().kind == Token::Kind::String ? take().text : std::string();
}

void Parser::expectEnd() const {
    if (peek().nesting() < 0)
        throw InputError(tr("This %1 closes nothing.", {inQuotes(peek().text)}), peek().place);
    if (peek().is("="))
        throw InputError(tr("A second '=' cannot stand here. If two equations have run together, "
                            "put each on its own line. To compare, write '=='."),
                         peek().place);
    if (peek().kind != Token::Kind::End)
        fail(translatable("the end of the line"));
}

Syntax Parser::expression() {
    Syntax result;
    operations(result, Binding::Or);
    return result;
}

void Parser::descend() {
    if (++depth_ > limits::nesting)
        throw InputError(tr("Expressions may be nested at most %1 deep.", {limits::nesting}),
                         peek().place);
}

std::optional<Binding> Parser::nextOperation() const {
    const Token& next = peek();
    if (next.isAny({"or", "and"}))
        return next.is("or") ? Binding::Or : Binding::And;
    if (isComparison(next))
        return Binding::Comparison;
    if (next.isAny({"+", "-"}))
        return Binding::Sum;
    if (next.kind == Token::Kind::Number && tokens_[at_ - 1].kind == Token::Kind::Number)
        throw InputError(tr("Two numbers stand side by side. Join them, or put a sign between."),
                         next.place);
    if (next.isAny({"*", "/"}) || next.kind == Token::Kind::Number || next.nesting() > 0 ||
        next.is("√") || (next.is("|") && !inBars_) ||
        (next.kind == Token::Kind::Name && !Vocabulary::isKeyword(next.text)))
        return Binding::Product;
    return std::nullopt;
}

void Parser::operations(Syntax& result, Binding loosest) {
    Binding tightest = Binding::Product;
    if (loosest <= Binding::Not && peek().is("not")) {
        descend();
        operations(startUnary(result, Syntax::Kind::Unary, "not", take().place), Binding::Not);
        --depth_;
        tightest = Binding::And;
    } else {
        signedFactor(result);
    }
    while (true) {
        const std::optional<Binding> binding = nextOperation();
        if (!binding || *binding < loosest || *binding > tightest)
            return;
        tightest = *binding;
        if (tightest == Binding::Product) {
            const bool isWritten = peek().isAny({"*", "/"});
            signedFactor(startBinary(result, isWritten ? std::string_view(take().text) : "*"));
            continue;
        }
        operations(startBinary(result, take().text),
                   static_cast<Binding>(static_cast<int>(tightest) + 1));
        if (tightest == Binding::Comparison) {
            if (isComparison(peek()))
                operations(continueChain(result), Binding::Sum);
            tightest = Binding::And;
        }
    }
}

// a < b < c, as on the blackboard. The middle is copied, so it may not hold a chain itself.
Syntax& Parser::continueChain(Syntax& result) {
    const Token& second = take();
    Syntax middle = result.operands[1];
    if (print(middle).find(" and ") != std::string::npos)
        throw InputError(tr("Join these comparisons with 'and'."), second.place);
    return startBinary(startBinary(result, "and") = std::move(middle), second.text);
}

void Parser::signedFactor(Syntax& result) {
    descend();
    if (peek().is("-"))
        signedFactor(startUnary(result, Syntax::Kind::Unary, "-", take().place));
    else if (accept("+"))
        signedFactor(result);
    else if (peek().is("√"))
        signedFactor(startUnary(result, Syntax::Kind::Call, "√", take().place));
    else
        factor(result);
    --depth_;
}

void Parser::factor(Syntax& result) {
    Syntax* base = &result;
    if (peek().kind == Token::Kind::Number) {
        number(result);
    } else if (peek().nesting() > 0) {
        items(result.operands, 1, translatable("A bracket"));
        dropBracket(result);
    } else if (peek().is("|")) {
        const Token& opening = take();
        const bool outer = std::exchange(inBars_, true);
        operations(startUnary(result, Syntax::Kind::Call, "abs", opening.place), Binding::Or);
        inBars_ = outer;
        closeBracket(opening, 1, 1, {});
    } else {
        int arguments = 0;
        base = &word(result, arguments);
        if (arguments > 0)
            items(base->operands, arguments, base->text);
    }
    if (accept("^"))
        signedFactor(startBinary(*base, "^"));
}

Syntax& Parser::word(Syntax& result, int& arguments) {
    const Token& token = expectName(translatable("a number, a name or '('"));
    std::vector<std::string> parts{token.text};
    if (!vocabulary_.find(token.text)) {
        if (std::vector<std::string> factors = vocabulary_.split(token, peek()); factors.empty())
            noteUnknown(token);
        else
            parts = std::move(factors);
    }
    // As on the blackboard, a/bx² is a/(b·x²): the word is one factor, the power its last part's.
    Syntax* last = &(result = nameSyntax(parts.front(), token.place));
    for (std::size_t i = 1; i < parts.size(); ++i)
        last = &(startBinary(result, "*") = nameSyntax(parts[i], token.place));
    std::string& name = last->text;
    if (loose_ != nullptr && !loose_->bareE && name == "e" && !vocabulary_.isOwn(name) &&
        !peek().is("^"))
        loose_->bareE = token.place;
    const Meaning meaning = vocabulary_.find(name).value_or(Meaning{});
    if (meaning.kind == Meaning::Kind::Function) {
        if (peek().nesting() <= 0)
            throw InputError(tr("%1 is a function: write %2(…).", {inQuotes(name), name}),
                             token.place);
        last->kind = Syntax::Kind::Call;
        arguments = meaning.arity;
        return *last;
    }
    while (peek().is("'") && vocabulary_.isOwn(name + "'"))
        name += take().text;
    if (accept("'")) {
        last->kind = Syntax::Kind::Rate;
    } else if (meaning.kind == Meaning::Kind::Changing && peek().is("(") && peek(1).is("t") &&
               peek(2).isAny({"-", "+", ")"})) {
        last->kind = Syntax::Kind::Delayed;
        arguments = 1;
    }
    return *last;
}

void Parser::noteUnknown(const Token& name) {
    if (loose_ == nullptr)
        throw InputError(vocabulary_.describeUnknown(name, peek()), name.place);
    if (peek().is("'"))
        throw InputError(peek(1).is("=")
                             ? tr("Two equations have run together here. Put each on its own line.")
                             : tr("%1 has no equation, so it has no rate.", {inQuotes(name.text)}),
                         name.place);
    if (peek().is("(") && name.touches(peek()) &&
        (peek(2).is(")") || (peek(2).is(",") && !isDecimalComma(2)) ||
         soundsLikeAFunction(name.text)))
        throw InputError(
            vocabulary_.describeUnknown(name, peek()) + " " +
                tr("Define the function %1(…), or write %1*(…) for a product.", {name.text}),
            name.place);
    loose_->unknown.push_back({name, peek()});
}

bool Parser::isDecimalComma(std::size_t ahead) const {
    const Token& whole = peek(ahead - 1);
    const Token& fraction = peek(ahead + 1);
    return peek(ahead).is(",") && whole.kind == Token::Kind::Number &&
           fraction.kind == Token::Kind::Number && whole.touches(peek(ahead)) &&
           peek(ahead).touches(fraction) && whole.text.find_first_of(".e") == std::string::npos &&
           fraction.text.find('.') == std::string::npos;
}

void Parser::number(Syntax& result) {
    const bool hasComma = !commaSeparates_ && isDecimalComma(1);
    const Token& first = take();
    std::string text = first.text;
    Place place = first.place;
    if (hasComma) {
        take();
        const std::string& fraction = take().text;
        place.length += 1 + countOf(fraction);
        if (text.size() <= 3 && text[0] != '0' && fraction.size() == 3 &&
            fraction.find('e') == std::string::npos)
            throw InputError(tr("%1 is ambiguous. Write %2%3 or %2.%3.",
                                {inQuotes(text + "," + fraction), text, fraction}),
                             place);
        text += "." + fraction;
    }
    const std::optional<double> value = parseNumber(text);
    if (!value)
        throw InputError(tr("The number %1 is too large or too small to compute with.", {text}),
                         place);
    result = {Syntax::Kind::Number, "", *value, {}, place};
}

std::vector<Syntax> Parser::list(std::string_view open, int count, std::string_view what) {
    if (!peek().is(open))
        fail(inQuotes(open));
    std::vector<Syntax> result;
    items(result, count, what);
    return result;
}

int Parser::commasInBracket() const {
    int commas = 0;
    int depth = 0;
    for (std::size_t i = 1; depth >= 0 && peek(i).kind != Token::Kind::End; ++i) {
        depth += peek(i).nesting();
        commas += depth == 0 && peek(i).is(",") ? 1 : 0;
    }
    if (depth >= 0)
        throw InputError(tr("This %1 is never closed.", {inQuotes(peek().text)}), peek().place);
    return commas;
}

void Parser::items(std::vector<Syntax>& result, int count, std::string_view what) {
    // With more commas than the list has room for, those between digits are decimal commas.
    const bool outerCommas = std::exchange(commaSeparates_, commasInBracket() < count);
    const bool outerBars = std::exchange(inBars_, false);
    const Token& opening = take();
    do
        operations(result.emplace_back(), Binding::Or);
    while (accept(","));
    commaSeparates_ = outerCommas;
    inBars_ = outerBars;
    closeBracket(opening, countOf(result), count, what);
}

void Parser::closeBracket(const Token& opening, int found, int count, std::string_view what) {
    if (opening.is("|") && !peek().is("|"))
        throw InputError(tr("This '|' is never closed."), opening.place);
    expect(opening.is("(") ? ")" : opening.is("[") ? "]" : opening.is("{") ? "}" : "|");
    if (found != count)
        throw InputError(
            tr(count == 1 ? translatable("%1 takes %2 value, not %3.")
                          : translatable("%1 takes %2 values, not %3."),
               {what.starts_with("A ") ? tr(std::string(what).c_str()) : inQuotes(what), count,
                found}),
            opening.place);
}

Syntax parseExpression(std::string_view text, const Vocabulary& vocabulary) {
    const std::vector<Token> tokens = tokenize(decodeUtf8(text), 1);
    Parser parser(tokens, vocabulary);
    Syntax result = parser.expression();
    parser.expectEnd();
    return result;
}

} // namespace ecophase
