#include "core/expression/Parser.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"

#include <algorithm>
#include <utility>

namespace ecophase {
namespace {

Syntax unary(Syntax::Kind kind, std::string text, Syntax operand, Place place) {
    Syntax result{kind, std::move(text), 0, {}, place};
    result.operands.push_back(std::move(operand));
    return result;
}

Syntax binary(std::string op, Syntax left, Syntax right) {
    const Place place = left.place;
    Syntax result = unary(Syntax::Kind::Binary, std::move(op), std::move(left), place);
    result.operands.push_back(std::move(right));
    return result;
}

bool isComparison(const Token& token) {
    return token.is("<") || token.is("<=") || token.is(">") || token.is(">=") || token.is("==") ||
           token.is("!=");
}

class NestingGuard {
public:
    NestingGuard(int& depth, Place place) : depth_(depth) {
        if (++depth_ > limits::nesting)
            throw InputError("Expressions may be nested at most " +
                                 std::to_string(limits::nesting) + " deep.",
                             place);
    }
    NestingGuard(const NestingGuard&) = delete;
    NestingGuard& operator=(const NestingGuard&) = delete;
    ~NestingGuard() { --depth_; }

private:
    int& depth_;
};

} // namespace

Parser::Parser(std::span<const Token> tokens, const Vocabulary& vocabulary)
    : tokens_(tokens), vocabulary_(vocabulary) {
    if (countOf(tokens) > limits::statementTokens)
        throw InputError("A line may have at most " + std::to_string(limits::statementTokens) +
                             " names, numbers and signs. Split it with helpers.",
                         tokens.front().place);
}

const Token& Parser::peek(std::size_t ahead) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

const Token& Parser::take() {
    const Token& token = peek();
    ++at_;
    return token;
}

bool Parser::accept(std::string_view symbolOrWord) {
    if (!peek().is(symbolOrWord))
        return false;
    ++at_;
    return true;
}

void Parser::fail(const std::string& expected) const {
    const Token& found = peek();
    throw InputError("Expected " + expected +
                         (found.kind == Token::Kind::End ? " before the end of the line."
                                                         : ", not " + inQuotes(found.text) + "."),
                     found.place);
}

void Parser::expect(std::string_view symbolOrWord) {
    if (!accept(symbolOrWord))
        fail(inQuotes(symbolOrWord));
}

const Token& Parser::expectName(const std::string& what) {
    if (peek().kind != Token::Kind::Name || Vocabulary::isKeyword(peek().text))
        fail(what);
    return take();
}

std::string Parser::optionalString() {
    return peek().kind == Token::Kind::String ? take().text : std::string();
}

void Parser::expectEnd() const {
    if (peek().is(")") || peek().is("]"))
        throw InputError("This " + inQuotes(peek().text) + " closes nothing.", peek().place);
    if (peek().is("="))
        throw InputError("A second '=' cannot stand here. To compare, write '=='.", peek().place);
    if (peek().kind != Token::Kind::End)
        fail("the end of the line");
}

Syntax Parser::expression() {
    Syntax result = conjunction();
    while (accept("or"))
        result = binary("or", std::move(result), conjunction());
    return result;
}

Syntax Parser::conjunction() {
    Syntax result = negation();
    while (accept("and"))
        result = binary("and", std::move(result), negation());
    return result;
}

Syntax Parser::negation() {
    const Place place = peek().place;
    if (!accept("not"))
        return comparison();
    const NestingGuard guard(depth_, place);
    return unary(Syntax::Kind::Unary, "not", negation(), place);
}

Syntax Parser::comparison() {
    Syntax left = sum();
    if (!isComparison(peek()))
        return left;
    const std::string op = take().text;
    Syntax result = binary(op, std::move(left), sum());
    if (!isComparison(peek()))
        return result;
    // a < b < c, as on the blackboard. The middle is copied, so it may not hold a chain itself.
    const Token& second = take();
    Syntax middle = result.operands[1];
    if (print(middle).find(" and ") != std::string::npos)
        throw InputError("Join these comparisons with 'and'.", second.place);
    return binary("and", std::move(result), binary(second.text, std::move(middle), sum()));
}

Syntax Parser::sum() {
    Syntax result = product();
    while (peek().is("+") || peek().is("-")) {
        const std::string op = take().text;
        result = binary(op, std::move(result), product());
    }
    return result;
}

bool Parser::startsFactor() const {
    const Token& next = peek();
    return next.kind == Token::Kind::Number || next.is("(") || next.is("[") || next.is("√") ||
           (next.kind == Token::Kind::Name && !Vocabulary::isKeyword(next.text));
}

Syntax Parser::product() {
    Syntax result = signedFactor();
    while (true) {
        std::string op = "*";
        if (peek().is("*") || peek().is("/"))
            op = take().text;
        else if (!startsFactor())
            return result;
        else if (peek().kind == Token::Kind::Number && tokens_[at_ - 1].kind == Token::Kind::Number)
            throw InputError("Two numbers stand side by side. Join them, or put a sign between.",
                             peek().place);
        result = binary(op, std::move(result), signedFactor());
    }
}

Syntax Parser::signedFactor() {
    const Place place = peek().place;
    const NestingGuard guard(depth_, place);
    if (accept("-"))
        return unary(Syntax::Kind::Unary, "-", signedFactor(), place);
    if (accept("+"))
        return signedFactor();
    if (accept("√"))
        return unary(Syntax::Kind::Call, "√", signedFactor(), place);
    return factor();
}

Syntax Parser::raised(Syntax base) {
    return accept("^") ? binary("^", std::move(base), signedFactor()) : std::move(base);
}

Syntax Parser::factor() {
    if (peek().kind == Token::Kind::Number)
        return raised(number());
    if (peek().is("("))
        return raised(bracketed("(", ")"));
    if (peek().is("["))
        return raised(bracketed("[", "]"));
    const Token& name = expectName("a number, a name or '('");
    if (vocabulary_.find(name.text))
        return raised(named(name.text, name.place));
    // As on the blackboard, a/bx² is a/(b·x²): the word is one factor, the power is its last
    // part's.
    const std::vector<std::string> parts = vocabulary_.split(name, peek());
    Syntax result{Syntax::Kind::Name, parts.front(), 0, {}, name.place};
    for (std::size_t i = 1; i + 1 < parts.size(); ++i)
        result = binary("*", std::move(result), {Syntax::Kind::Name, parts[i], 0, {}, name.place});
    return binary("*", std::move(result), raised(named(parts.back(), name.place)));
}

bool Parser::isDecimalComma(std::size_t ahead) const {
    const Token& whole = peek(ahead - 1);
    const Token& fraction = peek(ahead + 1);
    return peek(ahead).is(",") && whole.kind == Token::Kind::Number &&
           fraction.kind == Token::Kind::Number && whole.touches(peek(ahead)) &&
           peek(ahead).touches(fraction) && whole.text.find_first_of(".e") == std::string::npos &&
           fraction.text.find('.') == std::string::npos;
}

Syntax Parser::number() {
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
            throw InputError(inQuotes(text + "," + fraction) + " is ambiguous. Write " + text +
                                 fraction + " or " + text + "." + fraction + ".",
                             place);
        text += "." + fraction;
    }
    const std::optional<double> value = parseNumber(text);
    if (!value)
        throw InputError("The number " + text + " is too large or too small to compute with.",
                         place);
    return {Syntax::Kind::Number, "", *value, {}, place};
}

Syntax Parser::named(const std::string& name, Place place) {
    const Meaning meaning = vocabulary_.find(name).value_or(Meaning{});
    if (meaning.kind == Meaning::Kind::Function) {
        if (!peek().is("("))
            throw InputError(inQuotes(name) + " is a function: write " + name + "(…).", place);
        return {Syntax::Kind::Call, name, 0, list("(", ")", meaning.arity, inQuotes(name)), place};
    }
    if (accept("'"))
        return {Syntax::Kind::Rate, name, 0, {}, place};
    if (meaning.kind == Meaning::Kind::Changing && peek().is("(") && peek(1).is("t") &&
        (peek(2).is("-") || peek(2).is("+") || peek(2).is(")")))
        return unary(Syntax::Kind::Delayed, name, bracketed("(", ")"), place);
    return {Syntax::Kind::Name, name, 0, {}, place};
}

Syntax Parser::bracketed(std::string_view open, std::string_view close) {
    return std::move(list(open, close, 1, "A bracket").front());
}

std::vector<Syntax> Parser::list(std::string_view open, std::string_view close, int count,
                                 const std::string& what) {
    const Place opening = peek().place;
    expect(open);
    int commas = 0;
    int depth = 0;
    for (std::size_t i = 0; depth >= 0 && peek(i).kind != Token::Kind::End; ++i) {
        depth += peek(i).is("(") || peek(i).is("[") ? 1 : 0;
        depth -= peek(i).is(")") || peek(i).is("]") ? 1 : 0;
        commas += depth == 0 && peek(i).is(",") ? 1 : 0;
    }
    if (depth >= 0)
        throw InputError("This " + inQuotes(open) + " is never closed.", opening);
    // With more commas than the list has room for, those between digits are decimal commas.
    const bool outer = std::exchange(commaSeparates_, commas < count);
    std::vector<Syntax> items;
    do
        items.push_back(expression());
    while (accept(","));
    commaSeparates_ = outer;
    expect(close);
    if (countOf(items) != count)
        throw InputError(what + " takes " + std::to_string(count) +
                             (count == 1 ? " value" : " values") + ", not " +
                             std::to_string(items.size()) + ".",
                         opening);
    return items;
}

Syntax parseExpression(std::string_view text, const Vocabulary& vocabulary) {
    const std::vector<Token> tokens = tokenize(decodeUtf8(text), 1);
    Parser parser(tokens, vocabulary);
    Syntax result = parser.expression();
    parser.expectEnd();
    return result;
}

} // namespace ecophase
