#include "core/model/Statements.h"

#include "core/base/Limits.h"
#include "core/model/Processes.h"

#include <algorithm>
#include <utility>

namespace ecophase {
namespace {

int indentOf(std::u32string_view line, const Token& first) {
    constexpr int tabWidth = 4;
    int indent = 0;
    for (const char32_t blank : line.substr(0, first.place.column - 1))
        indent += blank == '\t' ? tabWidth : blank == U'\uFEFF' ? 0 : 1;
    return indent;
}

void addStatement(std::vector<Token> tokens, const Token& after, int indent,
                  std::vector<Statement>& statements) {
    tokens.push_back({Token::Kind::End, "", after.place});
    statements.push_back({std::move(tokens), indent, {}});
}

void splitLine(std::u32string_view line, int lineNumber, std::vector<Statement>& statements) {
    std::vector<Token> tokens = tokenize(line, lineNumber);
    Statement current{{}, indentOf(line, tokens.front())};
    current.tokens.reserve(std::min<std::size_t>(tokens.size(), 32));
    for (Token& token : tokens) {
        const bool endsHeader = token.is(":") && opensBlock(current);
        if (token.kind != Token::Kind::End && !token.is(";") && !endsHeader) {
            current.tokens.push_back(std::move(token));
            continue;
        }
        if (!current.tokens.empty())
            addStatement(std::exchange(current.tokens, {}), token, current.indent, statements);
        // What follows a header's colon on the same line belongs to its block.
        current.indent += endsHeader ? 1 : 0;
    }
}

/// The number of tokens in `(u, v)` from `at` on, or 0.
int readArguments(const std::vector<Token>& tokens, int at, std::vector<std::string>& arguments) {
    int i = at;
    while (tokens[i].is(i == at ? "(" : ",") && tokens[i + 1].kind == Token::Kind::Name) {
        arguments.push_back(tokens[i + 1].text);
        i += 2;
    }
    return i > at && tokens[i].is(")") ? i + 1 - at : 0;
}

std::optional<LeftSide> leftSideOf(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    if (tokens[0].kind != Token::Kind::Name)
        return std::nullopt;
    if (tokens[0].is("table") && tokens[1].kind == Token::Kind::Name && !tokens[1].is("in") &&
        tokens[2].is("in"))
        return LeftSide{Definition::Kind::Function, tokens[1], {"u"}, 3, 1, true};
    LeftSide left{Definition::Kind::Helper, tokens[0], {}, 1};
    if (tokens[1].is("'")) {
        left.kind = Definition::Kind::Equation;
        std::vector<std::string> time;
        left.length = 2 + readArguments(tokens, 2, time);
        if (!time.empty() && time != std::vector<std::string>{"t"})
            return std::nullopt;
    } else if (tokens[0].text.size() > 1 && tokens[0].text[0] == 'd' && tokens[1].is("/") &&
               tokens[2].is("dt")) {
        left.kind = Definition::Kind::Equation;
        left.name.text.erase(0, 1);
        left.length = 3;
    } else if (tokens[0].is("history") && tokens[1].kind == Token::Kind::Name) {
        left = {Definition::Kind::History, tokens[1], {}, 2};
    } else if (const int length = readArguments(tokens, 1, left.arguments); length > 0) {
        left.kind = Definition::Kind::Function;
        left.length += length;
    }
    if (!tokens[left.length++].is("="))
        return std::nullopt;
    return left;
}

bool isPlainValue(std::span<const Token> tokens) {
    return !tokens.empty() && tokens.back().kind == Token::Kind::Number &&
           (tokens.size() == 1 || (tokens.size() == 2 && tokens[0].is("-")));
}

/// Whether the tokens are `a` or `x(0)`, which may share a value as in `a = b = 1`.
bool isPlainTarget(std::span<const Token> tokens) {
    return !tokens.empty() && tokens[0].kind == Token::Kind::Name &&
           (tokens.size() == 1 ||
            (tokens.size() == 4 && tokens[1].is("(") && tokens[2].kind == Token::Kind::Number));
}

/// `a = b = 1` as two statements, and any other as it is.
void addChain(std::span<const Token> tokens, const Token& after, int indent,
              std::vector<Statement>& statements) {
    std::vector<std::span<const Token>> targets;
    std::span<const Token> value = tokens;
    for (std::size_t i = 0; i < value.size(); ++i) {
        if (value[i].is("=") && isPlainTarget(value.first(i))) {
            targets.push_back(value.first(i + 1));
            value = value.subspan(std::exchange(i, 0) + 1);
        }
    }
    if (targets.size() < 2 || !isPlainValue(value)) {
        addStatement({tokens.begin(), tokens.end()}, after, indent, statements);
        return;
    }
    for (const std::span<const Token> target : targets) {
        std::vector<Token> one(target.begin(), target.end());
        one.insert(one.end(), value.begin(), value.end());
        addStatement(std::move(one), after, indent, statements);
    }
}

/// `a = 1, b = 2`, also with `and` or with nothing between plain numbers.
void splitList(const Statement& whole, std::vector<Statement>& statements) {
    const std::span<const Token> tokens = whole.tokens;
    const bool isLedIn = tokens[0].isAny({"with", "where"}) &&
                         tokens[1].kind == Token::Kind::Name && tokens[2].is("=");
    std::size_t from = isLedIn ? 1 : 0;
    std::size_t equals = 0;
    std::size_t separator = 0;
    const auto close = [&](std::size_t end, std::size_t next) {
        end -= tokens[end - 1].is(",") && end - 1 > from ? 1 : 0;
        addChain(tokens.subspan(from, end - from), tokens[end], whole.indent, statements);
        from = next;
    };
    int depth = 0;
    for (std::size_t i = from + 1; i + 1 < tokens.size(); ++i) {
        depth += tokens[i - 1].nesting();
        if (depth == 0 && equals > 0 && tokens[i].isAny({",", "and", "where"}))
            separator = i;
        if (depth != 0 || !tokens[i].is("="))
            continue;
        if (separator > equals)
            close(separator, separator + 1);
        else if (equals > 0 && i > equals + 2 && tokens[i - 1].kind == Token::Kind::Name &&
                 !tokens[i - 2].touches(tokens[i - 1]) &&
                 isPlainValue(tokens.subspan(equals + 1, i - equals - 2)))
            close(i - 1, i - 1);
        equals = i;
    }
    close(tokens.size() - 1, 0);
}

} // namespace

std::vector<Statement> splitStatements(std::string_view text) {
    if (text.size() > limits::modelBytes)
        throw InputError(
            tr("The model's text is longer than the limit of %1 KiB.", {limits::modelBytes >> 10}));
    const std::u32string characters = decodeUtf8(text);
    std::vector<Statement> statements;
    int lineNumber = 1;
    for (std::size_t start = 0; start <= characters.size(); ++lineNumber) {
        const std::size_t end =
            std::min(characters.find_first_of(U"\r\n\u2028\u2029", start), characters.size());
        splitLine(std::u32string_view(characters).substr(start, end - start), lineNumber,
                  statements);
        start = end + (characters.compare(end, 2, U"\r\n") == 0 ? 2 : 1);
    }
    std::vector<Statement> single;
    single.reserve(statements.size());
    for (Statement& statement : statements) {
        const bool mayBeList = std::ranges::count(statement.tokens, "=", &Token::text) > 1 ||
                               statement.tokens[0].isAny({"with", "where"}) ||
                               statement.tokens[statement.tokens.size() - 2].is(",");
        if (mayBeList && !startsWithKeyword(statement))
            splitList(statement, single);
        else
            single.push_back(std::move(statement));
    }
    for (Statement& statement : single)
        statement.left = leftSideOf(statement);
    return single;
}

const std::vector<std::string>& lineKeywords() {
    static const std::vector<std::string> words{
        "when",  "upon",  "start", "nonnegative", "region", "mode",  "history",
        "point", "curve", "shade", "assume",      "angle",  "table", "word"};
    return words;
}

bool isScheduled(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    return tokens[0].isAny({"at", "every"}) && !tokens[1].is("=") && !tokens[1].is("'") &&
           std::ranges::any_of(tokens, [](const Token& token) {
               return token.isAny({":", "->"});
           });
}

bool startsWithKeyword(const Statement& statement) {
    if (isScheduled(statement) || isProcessLine(statement) || isNoiseLine(statement))
        return true;
    const std::vector<Token>& tokens = statement.tokens;
    return tokens[0].kind == Token::Kind::Name && indexOf(lineKeywords(), tokens[0].text) >= 0 &&
           !tokens[1].is("=") && !tokens[1].is("'");
}

int equalsSignOf(const Statement& statement) {
    int depth = 0;
    for (int i = 0; i < countOf(statement.tokens); ++i) {
        depth += statement.tokens[i].nesting();
        if (depth == 0 && statement.tokens[i].is("="))
            return i;
    }
    return -1;
}

bool opensBlock(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    return tokens.size() >= 2 && tokens[0].isAny({"region", "mode"}) &&
           tokens[1].kind == Token::Kind::Name && !tokens[1].is("in");
}

void readTable(std::span<const Token> tokens, Definition& definition) {
    std::size_t at = 0;
    const auto expect = [&](bool holds) {
        if (!holds)
            throw InputError(
                tr("Expected a table of numbers, such as: table f in [0, 1]: 3, 1.5, 2"),
                tokens[at].place);
        ++at;
    };
    const auto number = [&] {
        const double sign = tokens[at].is("-") ? -1 : 1;
        at += sign < 0 ? 1 : 0;
        const std::optional<double> value = parseNumber(tokens[at].text);
        expect(value && tokens[at].kind == Token::Kind::Number);
        return sign * value.value_or(0);
    };
    expect(tokens[at].is("["));
    definition.domain.low = number();
    expect(tokens[at].is(","));
    definition.domain.high = number();
    expect(tokens[at].is("]"));
    if (!definition.domain.isUsable())
        throw InputError(describeUnusable(definition.domain), tokens[0].place);
    while (definition.table.size() < 2 || tokens[at].kind != Token::Kind::End) {
        expect(tokens[at].is(definition.table.empty() ? ":" : ","));
        if (countOf(definition.table) >= limits::tablePoints)
            throw InputError(tr("A table may have at most %1 values.", {limits::tablePoints}),
                             tokens[at].place);
        definition.table.push_back(number());
    }
}

} // namespace ecophase
