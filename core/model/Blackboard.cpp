#include "core/model/Blackboard.h"

#include "core/base/Limits.h"
#include "core/expression/TokenCursor.h"

#include <algorithm>
#include <set>
#include <span>

namespace ecophase {
namespace {

/// A derivative in Leibniz's notation.
struct Quotient {
    Token variable;
    std::string by;
    int order = 1;
    std::string divisor; ///< the N of dN/(N dt)
    std::size_t end = 0;
};

/// Knows dx/dt, d x(t)/d t, (dx)/(dt), d²x/dt², d2x/dt2, d/dt x and dN/(N dt).
class QuotientMatcher : TokenCursor<std::span<const Token>> {
public:
    using TokenCursor::TokenCursor;

    std::optional<Quotient> match() {
        found_.variable = {Token::Kind::Name, "", peek().place};
        const bool isEnclosed = accept("(");
        if (!numerator() || (isEnclosed && !accept(")")) || !accept("/") || !denominator())
            return std::nullopt;
        if (found_.variable.text.empty()) {
            const bool isBracketed = peek().nesting() > 0;
            at_ += isBracketed ? 1 : 0;
            if (peek().kind != Token::Kind::Name)
                return std::nullopt;
            found_.variable = take();
            skipArgument();
            if (isBracketed && take().nesting() >= 0)
                return std::nullopt;
        }
        found_.end = at_;
        return found_;
    }

private:
    void skipArgument() {
        if (peek().is("(") && peek(1).kind == Token::Kind::Name && peek(2).is(")"))
            at_ += 3;
    }
    int power() {
        if (!peek().is("^") || peek(1).kind != Token::Kind::Number || peek(1).text.size() != 1)
            return 1;
        at_ += 2;
        return tokens_[at_ - 1].text[0] - '0';
    }

    bool numerator() {
        if (peek().kind != Token::Kind::Name || peek().text[0] != 'd')
            return false;
        std::string name = take().text.substr(1);
        if (name.empty()) {
            found_.order = power();
            if (peek().kind == Token::Kind::Name)
                name = take().text;
        } else if (isDigit(name[0])) {
            found_.order = name[0] - '0';
            name.erase(0, 1);
        }
        found_.variable.text = name;
        if (!name.empty())
            skipArgument();
        return found_.order > 0 && (name.empty() || !isDigit(name[0]));
    }

    bool denominator() {
        const bool isEnclosed = accept("(");
        const std::string& variable = found_.variable.text;
        std::string word = peek().text;
        if (!variable.empty() && (word == variable + "dt" || (isEnclosed && word == variable))) {
            found_.divisor = variable;
            if (accept(variable))
                accept("*");
            word = word == variable ? peek().text : "dt";
        }
        if (peek().kind != Token::Kind::Name || word[0] != 'd')
            return false;
        ++at_;
        found_.by = word == "d" && peek().kind == Token::Kind::Name ? take().text : word.substr(1);
        int order = power();
        if (found_.order > 1 && found_.by.ends_with(std::to_string(found_.order))) {
            found_.by.pop_back();
            order = found_.order;
        }
        const bool isLetter = decodeUtf8(found_.by).size() == 1 || greekLetter(found_.by) != 0;
        return isLetter && order == found_.order && found_.by != variable &&
               (!isEnclosed || accept(")"));
    }

    Quotient found_;
};

class DerivativeReader {
public:
    DerivativeReader(std::vector<Statement>& statements, std::vector<std::string>& notices)
        : statements_(statements), notices_(notices) {
        for (Statement& statement : statements) {
            if (statement.left)
                defined_.insert(statement.left->name.text);
            if (statement.left && statement.left->kind == Definition::Kind::Equation)
                variables_.insert(statement.left->name.text);
            if (!statement.left && !startsWithKeyword(statement) && !givesStartValue(statement) &&
                equalsSignOf(statement) > 0)
                unsolved_.push_back(&statement);
        }
    }

    std::optional<Token> read() {
        // Left sides first, since they say what the derivatives are taken by.
        for (Statement* statement : unsolved_) {
            noteArgumentOfPrime(*statement);
            respell(*statement, 0, equalsSignOf(*statement));
        }
        for (Statement* statement : unsolved_)
            respell(*statement, equalsSignOf(*statement), countOf(statement->tokens));
        for (Statement& statement : statements_)
            if (statement.left && !statement.left->isTable)
                checkRightSide(statement);
        chooseSubjects();
        for (const Statement& statement : statements_)
            if (statement.left)
                noteEquationNumber(statement.tokens);
        for (Statement* statement : unsolved_)
            dropArguments(*statement);
        return independent_ && independent_->text != "t" && !isTimeByAnotherName() ? independent_
                                                                                   : std::nullopt;
    }

private:
    [[nodiscard]] std::string argument() const { return independent_ ? independent_->text : "t"; }

    void noteIndependent(const std::string& name, Place place) {
        if (independent_ && independent_->text != name)
            throw InputError(
                [name, first = independent_->text](int line) {
                    return tr("This derivative is by %1, but the one on line %2 is by %3. A model "
                              "has one independent variable.",
                              {name, line, first});
                },
                independent_->place.line, place);
        if (!independent_)
            independent_ = {Token::Kind::Name, name, place};
    }

    /// The x of y'(x).
    void noteArgumentOfPrime(const Statement& statement) {
        const std::vector<Token>& tokens = statement.tokens;
        for (int i = 1, end = equalsSignOf(statement); i + 3 < end; ++i)
            if (tokens[i].is("'") && tokens[i + 1].nesting() > 0 &&
                tokens[i + 2].kind == Token::Kind::Name && tokens[i + 3].nesting() < 0 &&
                !defined_.contains(tokens[i + 2].text))
                noteIndependent(tokens[i + 2].text, tokens[i + 2].place);
    }

    void respell(Statement& statement, int from, int to) {
        const std::vector<Token>& tokens = statement.tokens;
        std::vector<Token> result(tokens.begin(), tokens.begin() + from);
        for (std::size_t at = from; at < tokens.size();) {
            const bool isCall = at > 0 && tokens[at].is("(") &&
                                tokens[at - 1].touches(tokens[at]) &&
                                tokens[at - 1].kind == Token::Kind::Name;
            const std::optional<Quotient> found = static_cast<int>(at) < to && !isCall
                                                      ? QuotientMatcher(tokens, at).match()
                                                      : std::nullopt;
            // On the right, dx/dy is more likely made of a parameter d.
            if (!found || (from > 0 && found->by != argument())) {
                result.push_back(tokens[at++]);
                continue;
            }
            const Place place = found->variable.place;
            noteIndependent(found->by, place);
            result.push_back(found->variable);
            result.insert(result.end(), found->order, {Token::Kind::Symbol, "'", place});
            if (!found->divisor.empty())
                result.insert(result.end(), {{Token::Kind::Symbol, "/", place}, found->variable});
            at = found->end;
        }
        statement.tokens = std::move(result);
    }

    /// On the right, dx/dt is a rate unless `d` or `dt` is defined, which makes it a quotient.
    void checkRightSide(Statement& statement) {
        const std::vector<Token>& tokens = statement.tokens;
        const int length = statement.left->length;
        if (tokens[1].is("/"))
            noteIndependent("t", tokens[0].place);
        const bool hasProducts = defined_.contains("d") || defined_.contains("dt");
        bool hasQuotient = false;
        for (int i = length; i + 3 < countOf(tokens); ++i) {
            const bool isQuotient = tokens[i].text.size() > 1 && tokens[i].text[0] == 'd' &&
                                    tokens[i + 1].is("/") && tokens[i + 2].is("dt");
            hasQuotient = hasQuotient || isQuotient;
            const int line = tokens[i].place.line;
            if (isQuotient && hasProducts && !defined_.contains(tokens[i].text) &&
                variables_.contains(tokens[i].text.substr(1)))
                notices_.push_back(tr(
                    "Line %1: %2/dt on the right is read as a quotient. For the rate, write %3'.",
                    {line, tokens[i].text, tokens[i].text.substr(1)}));
            if (tokens[i].is("'") && variables_.contains(tokens[i - 1].text) &&
                tokens[i + 1].is("(") && tokens[i + 2].is("t") && tokens[i + 3].is(")"))
                notices_.push_back(tr("Line %1: %2'(t) on the right is read as %2' times t. For "
                                      "the rate, leave out (t).",
                                      {line, tokens[i - 1].text}));
        }
        if (hasQuotient && !hasProducts)
            respell(statement, length, countOf(tokens));
    }

    /// The (2) far to the right of a book's equation.
    void noteEquationNumber(const std::vector<Token>& tokens) {
        constexpr int wideGap = 2;
        const std::span last = std::span(tokens).last(std::min<std::size_t>(tokens.size(), 5));
        if (last.size() == 5 && last[1].is("(") && last[2].kind == Token::Kind::Number &&
            last[3].is(")") && (last[0].kind != Token::Kind::Symbol || last[0].nesting() < 0) &&
            last[1].place.column - last[0].place.column - last[0].place.length >= wideGap)
            notices_.push_back(tr("Line %1: the (%2) at its end is read as a factor. If it numbers "
                                  "the equation, remove it.",
                                  {last[2].place.line, last[2].text}));
    }

    /// Each name with primes, once, at its highest order.
    static std::vector<LeftSide> derivativesIn(const Statement& statement) {
        const std::vector<Token>& tokens = statement.tokens;
        std::vector<LeftSide> found;
        for (int i = 0; i + 1 < countOf(tokens) && i < limits::statementTokens; ++i) {
            if (tokens[i].kind != Token::Kind::Name || !tokens[i + 1].is("'"))
                continue;
            int order = 1;
            while (tokens[i + order + 1].is("'"))
                ++order;
            const auto same = std::ranges::find_if(
                found, [&](const LeftSide& other) { return other.name.text == tokens[i].text; });
            if (same == found.end())
                found.push_back({Definition::Kind::Equation, tokens[i], {}, 0, order});
            else
                same->order = std::max(same->order, order);
        }
        return found;
    }

    /// Each equation is for the highest derivative in it that has no equation yet.
    void chooseSubjects() {
        std::vector<std::pair<Statement*, std::vector<LeftSide>>> choices;
        for (Statement* statement : unsolved_)
            if (std::vector<LeftSide> found = derivativesIn(*statement); !found.empty())
                choices.emplace_back(statement, std::move(found));
        std::ranges::stable_sort(choices, {}, [](const auto& each) { return each.second.size(); });
        for (const auto& [statement, candidates] : choices) {
            statement->left = *std::ranges::max_element(candidates, {}, [&](const LeftSide& each) {
                return std::pair{!variables_.contains(each.name.text), each.order};
            });
            variables_.insert(statement->left->name.text);
        }
    }

    /// x(t) and x'[t] as x and x'.
    void dropArguments(Statement& statement) const {
        const std::vector<Token>& tokens = statement.tokens;
        std::vector<Token> result;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            result.push_back(tokens[at]);
            const bool isVariable =
                tokens[at].kind == Token::Kind::Name && variables_.contains(tokens[at].text);
            if ((isVariable || tokens[at].is("'")) && at + 3 < tokens.size() &&
                tokens[at + 1].nesting() > 0 && tokens[at + 2].is(argument()) &&
                tokens[at + 3].nesting() < 0)
                at += 3;
        }
        statement.tokens = std::move(result);
    }

    /// Scaled time is often called τ or T.
    [[nodiscard]] bool isTimeByAnotherName() const {
        const std::string name = argument();
        return (name == "tau" || name == "T") &&
               std::ranges::none_of(statements_, [&](const Statement& statement) {
                   return std::ranges::any_of(statement.tokens, [&](const Token& token) {
                       return token.kind == Token::Kind::Name && !defined_.contains(token.text) &&
                              token.text.find(name) != std::string::npos;
                   });
               });
    }

    std::vector<Statement>& statements_;
    std::vector<std::string>& notices_;
    std::vector<Statement*> unsolved_;
    std::set<std::string> defined_;
    std::set<std::string> variables_;
    std::optional<Token> independent_;
};

int countRates(const Syntax& syntax, const std::string& variable) {
    int count = 0;
    forEachPart(syntax, [&](const Syntax& part, int) {
        count += part.kind == Syntax::Kind::Rate && part.text == variable ? 1 : 0;
    });
    return count;
}

bool isNumber(const Syntax& syntax, double value) {
    return syntax.kind == Syntax::Kind::Number && syntax.number == value;
}

/// With the sign on the first factor, as it would be written.
Syntax negationOf(Syntax syntax) {
    Syntax* first = &syntax;
    while (bindingOf(*first) == Binding::Product)
        first = first->operands.data();
    *first = unarySyntax(Syntax::Kind::Unary, "-", std::move(*first));
    return syntax;
}

/// What the unknown operand of `op` is, if the other is `known` and the whole is `result`.
Syntax undo(const std::string& op, bool unknownIsFirst, Syntax known, Syntax result) {
    if (op == "+")
        return isNumber(result, 0) ? negationOf(std::move(known))
                                   : binarySyntax("-", std::move(result), std::move(known));
    if (op == "-" && isNumber(result, 0))
        return known;
    if (op == "-")
        return unknownIsFirst ? binarySyntax("+", std::move(result), std::move(known))
                              : binarySyntax("-", std::move(known), std::move(result));
    if (op == "/")
        return binarySyntax("*", std::move(known), std::move(result));
    // A rate per head must keep its value where the population is 0.
    if (known.kind == Syntax::Kind::Binary && known.text == "/" && isNumber(known.operands[0], 1))
        return binarySyntax("*", std::move(known.operands[1]), std::move(result));
    return binarySyntax("/", std::move(result), std::move(known));
}

} // namespace

std::optional<Token> readDerivatives(std::vector<Statement>& statements,
                                     std::vector<std::string>& notices) {
    return DerivativeReader(statements, notices).read();
}

bool givesStartValue(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    const int equals = equalsSignOf(statement);
    if (equals < 4 || tokens[0].kind != Token::Kind::Name)
        return false;
    int at = 1;
    while (tokens[at].is("'"))
        ++at;
    if (tokens[at++].nesting() <= 0)
        return false;
    at += tokens[at].kind == Token::Kind::Name && tokens[at + 1].is("=") ? 2 : 0;
    at += tokens[at].is("-") ? 1 : 0;
    return at + 2 == equals && tokens[at].kind == Token::Kind::Number;
}

Syntax solveForRate(const Token& variable, Syntax left, Syntax right) {
    const auto refuse = [&](const std::string& cause) {
        throw InputError(tr("This equation cannot be solved for %1': %2", {variable.text, cause}),
                         variable.place);
    };
    if (countRates(left, variable.text) + countRates(right, variable.text) != 1)
        refuse(tr("it must stand there once. If two equations have run together, put each on its "
                  "own line."));
    if (countRates(right, variable.text) == 1)
        std::swap(left, right);
    while (left.kind != Syntax::Kind::Rate) {
        const bool isFirst = countRates(left.operands[0], variable.text) == 1;
        if (bindingOf(left) == Binding::Negation)
            right = negationOf(std::move(right));
        else if (left.kind == Syntax::Kind::Binary &&
                 (bindingOf(left) == Binding::Sum || left.text == "*" ||
                  (left.text == "/" && isFirst)))
            right = undo(left.text, isFirst, std::move(left.operands[isFirst ? 1 : 0]),
                         std::move(right));
        else
            refuse(tr("it may stand in sums and products only."));
        Syntax inner = std::move(left.operands[isFirst ? 0 : 1]);
        left = std::move(inner);
    }
    return right;
}

} // namespace ecophase
