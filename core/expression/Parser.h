#pragma once

#include "core/expression/Lexer.h"
#include "core/expression/Syntax.h"
#include "core/expression/Vocabulary.h"

#include <span>

namespace ecophase {

/// Reads expressions, and the words between them, from the tokens of one statement.
class Parser {
public:
    /// `tokens` ends with an End token. Both arguments must outlive the parser.
    Parser(std::span<const Token> tokens, const Vocabulary& vocabulary);

    Syntax expression();
    /// `count` expressions between `open` and `close`; `what` names the list in errors.
    std::vector<Syntax> list(std::string_view open, std::string_view close, int count,
                             const std::string& what);

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
    const Token& take();
    bool accept(std::string_view symbolOrWord);
    void expect(std::string_view symbolOrWord);
    const Token& expectName(const std::string& what);
    /// The quoted text that comes next, or nothing.
    std::string optionalString();
    void expectEnd() const;

private:
    Syntax conjunction();
    Syntax negation();
    Syntax comparison();
    Syntax sum();
    Syntax product();
    Syntax signedFactor();
    Syntax raised(Syntax base);
    Syntax factor();
    Syntax number();
    Syntax named(const std::string& name, Place place);
    Syntax bracketed(std::string_view open, std::string_view close);
    [[nodiscard]] bool startsFactor() const;
    [[nodiscard]] bool isDecimalComma(std::size_t ahead) const;
    [[noreturn]] void fail(const std::string& expected) const;

    std::span<const Token> tokens_;
    const Vocabulary& vocabulary_;
    std::size_t at_ = 0;
    int depth_ = 0;
    bool commaSeparates_ = false;
};

/// A whole text as one expression.
Syntax parseExpression(std::string_view text, const Vocabulary& vocabulary);

} // namespace ecophase
