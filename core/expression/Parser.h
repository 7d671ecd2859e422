#pragma once

#include "core/expression/Lexer.h"
#include "core/expression/Syntax.h"
#include "core/expression/TokenCursor.h"
#include "core/expression/Vocabulary.h"

#include <span>

namespace ecophase {

/// Names that a model uses without giving them a value.
struct LooseNames {
    struct Use {
        Token name;
        Token next;
    };
    std::vector<Use> unknown;
    /// The first built-in `e` that is not the base of a power.
    std::optional<Place> bareE;
};

/// Reads expressions, and the words between them, from the tokens of one statement.
class Parser : public TokenCursor<std::span<const Token>> {
public:
    /// `tokens` ends with an End token. The arguments must outlive the parser. With `loose`, an
    /// unknown name is noted there and is no error yet, so that a fault of form comes first.
    Parser(std::span<const Token> tokens, const Vocabulary& vocabulary,
           LooseNames* loose = nullptr);

    Syntax expression();
    /// `count` expressions between `open` and its partner; `what` names the list in errors,
    /// and is `translatable`, as for `expectName`.
    std::vector<Syntax> list(std::string_view open, int count, std::string_view what);

    void expect(std::string_view symbolOrWord);
    const Token& expectName(const char* what);
    /// With its primes, since x' is a variable where x has an equation of higher order.
    Token expectVariable();
    /// The quoted text that comes next, or nothing.
    std::string optionalString();
    void expectEnd() const;

private:
    // These recurse, so they build the tree in place and keep nothing large on the stack.
    void operations(Syntax& result, Binding loosest);
    void signedFactor(Syntax& result);
    void factor(Syntax& result);
    void items(std::vector<Syntax>& result, int count, std::string_view what);

    // These do not recurse, and are kept out of the frames of those that do.
    [[gnu::noinline]] Syntax& continueChain(Syntax& result);
    [[gnu::noinline]] void number(Syntax& result);
    /// Gives the last factor of the word. It still lacks `arguments` operands.
    [[gnu::noinline]] Syntax& word(Syntax& result, int& arguments);
    [[gnu::noinline]] void noteUnknown(const Token& name);
    /// The commas directly inside the bracket that comes next.
    [[gnu::noinline]] [[nodiscard]] int commasInBracket() const;
    [[gnu::noinline]] void closeBracket(const Token& opening, int found, int count,
                                        std::string_view what);
    [[gnu::noinline]] void descend();
    [[gnu::noinline]] [[nodiscard]] std::optional<Binding> nextOperation() const;
    [[nodiscard]] bool isDecimalComma(std::size_t ahead) const;
    [[noreturn]] void fail(std::string_view expected) const;

    const Vocabulary& vocabulary_;
    LooseNames* loose_;
    int depth_ = 0;
    bool commaSeparates_ = false;
    bool inBars_ = false;
};

/// A whole text as one expression.
Syntax parseExpression(std::string_view text, const Vocabulary& vocabulary);

} // namespace ecophase
