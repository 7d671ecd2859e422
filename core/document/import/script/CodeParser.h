#pragma once

#include "core/document/import/Transcript.h"
#include "core/document/import/script/Code.h"
#include "core/expression/TokenCursor.h"

namespace ecophase::script {

struct CodeToken {
    enum class Kind { Number, Name, Text, Symbol, LineEnd, End };
    Kind kind = Kind::End;
    std::string text;
    int line = 0;
    int column = 0;
    bool followsSpace = false;

    [[nodiscard]] bool is(std::string_view symbolOrWord) const {
        return (kind == Kind::Symbol || kind == Kind::Name) && text == symbolOrWord;
    }
    [[nodiscard]] bool isAny(std::initializer_list<std::string_view> choices) const {
        return (kind == Kind::Symbol || kind == Kind::Name) && isOneOf(text, choices);
    }
};

/// Without comments and prompts, and closed by an End token. A line's end is a token only where it
/// may end a statement or a row.
std::vector<CodeToken> tokenizeCode(const std::string& text, Language language);

/// One grammar for all the languages. CodeExpressions.cpp has its expressions, with the table of
/// precedence, and CodeStatements.cpp its statements.
class CodeParser : TokenCursor<std::vector<CodeToken>> {
public:
    CodeParser(const std::string& text, Language language)
        : TokenCursor(tokenizeCode(text, language)), language_(language) {}
    Code program() { return statementsUntil({}); }

private:
    /// Loosest first.
    enum class Level {
        Assignment,
        Pipe,
        Rule,
        Or,
        And,
        Not,
        Comparison,
        Range,
        Sum,
        Product,
        Special,
        Sequence,
        Sign,
        Power
    };
    struct Operation {
        Level level = Level::Sum;
        std::string name;
        bool isWritten = true; ///< false for factors side by side
    };

    Code expression(Level loosest = Level::Pipe);
    [[nodiscard]] std::optional<Operation> nextOperation() const;
    void extend(Code& left, const Operation& operation);
    Code choice(Code first);
    Code prefixed();
    bool addPostfix(Code& value);
    Code primary();
    Code lambda();
    Code bracket();
    Code matrix();
    std::vector<Code> arguments(const CodeToken& opening);
    void appendArguments(Code& parent, const CodeToken& opening);
    Code argument();

    Code statement();
    Code guardedStatement();
    Code simpleStatement();
    Code tuple();
    Code body(int headColumn);
    Code statementsUntil(std::initializer_list<std::string_view> closers);
    Code definition();
    Code condition(int headColumn);
    Code loop(int headColumn);
    Code unsupportedBlock();
    void skipStatement();

    [[nodiscard]] bool in(std::initializer_list<Language> languages) const;
    [[nodiscard]] bool isAlgebra() const { return in({Mathematica, Maple}); }
    [[nodiscard]] bool endsWithEnd() const { return in({Matlab, Julia}); }
    [[nodiscard]] bool atStatementEnd() const;
    Descent descend();
    void expect(std::string_view symbolOrWord);
    void close(const CodeToken& opening);
    void skipLineEnds();
    [[noreturn]] void refuseToken() const;
    [[nodiscard]] Code leaf(Code::Kind kind, std::string text = {}) const;
    static void append(Code& parent, Code part);
    static Code node(Code::Kind kind, std::string text, Code first,
                     std::optional<Code> second = {});

    Language language_;
    int depth_ = 0;
    bool inMatrix_ = false; ///< where a space may separate two elements
    bool inChoice_ = false; ///< between the ? and the : of a choice
};

} // namespace ecophase::script
