#include "core/model/Statements.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"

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
        if (!current.tokens.empty()) {
            current.tokens.push_back({Token::Kind::End, "", token.place});
            statements.push_back({std::exchange(current.tokens, {}), current.indent});
        }
        // What follows a header's colon on the same line belongs to its block.
        current.indent += endsHeader ? 1 : 0;
    }
}

bool endsLine(char32_t c) {
    return c == '\r' || c == '\n' || c == U'\u2028' || c == U'\u2029';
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

} // namespace

std::vector<Statement> splitStatements(std::string_view text) {
    if (text.size() > limits::modelBytes)
        throw InputError("The model's text is longer than the limit of " +
                         std::to_string(limits::modelBytes >> 10) + " KiB.");
    const std::u32string characters = decodeUtf8(text);
    std::vector<Statement> statements;
    int lineNumber = 1;
    for (std::size_t start = 0; start <= characters.size(); ++lineNumber) {
        const std::size_t end = std::find_if(characters.data() + start,
                                             characters.data() + characters.size(), endsLine) -
                                characters.data();
        splitLine(std::u32string_view(characters).substr(start, end - start), lineNumber,
                  statements);
        start = end + (characters.compare(end, 2, U"\r\n") == 0 ? 2 : 1);
    }
    return statements;
}

bool opensBlock(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    return tokens.size() >= 2 && (tokens[0].is("region") || tokens[0].is("mode")) &&
           tokens[1].kind == Token::Kind::Name && !tokens[1].is("in");
}

std::optional<LeftSide> leftSideOf(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    if (tokens[0].kind != Token::Kind::Name)
        return std::nullopt;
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

} // namespace ecophase
