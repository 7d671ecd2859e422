#include "core/model/Blackboard.h"

#include <algorithm>
#include <map>

namespace ecophase {
namespace {

/// A name with the number of a generation, such as N_{n-1}.
struct Indexed {
    std::string name;
    std::string letter;
    int offset = 0;
    std::size_t end = 0;
};

std::optional<Indexed> indexedAt(const std::vector<Token>& tokens, std::size_t at) {
    const auto peek = [&](std::size_t ahead) -> const Token& {
        return tokens[std::min(at + ahead, tokens.size() - 1)];
    };
    const std::string& name = peek(0).text;
    if (peek(0).kind != Token::Kind::Name)
        return std::nullopt;
    if (name.size() > 2 && name[name.size() - 2] == '_')
        return Indexed{name.substr(0, name.size() - 2), name.substr(name.size() - 1), 0, at + 1};
    if (peek(1).nesting() <= 0 || peek(2).kind != Token::Kind::Name || peek(2).text.size() != 1)
        return std::nullopt;
    Indexed found{name.substr(0, name.size() - (name.ends_with('_') ? 1 : 0)), peek(2).text, 0,
                  at + 4};
    if (peek(3).nesting() < 0)
        return found;
    const std::string& digits = peek(4).text;
    if (!peek(3).isAny({"+", "-"}) || peek(4).kind != Token::Kind::Number || digits.size() > 4 ||
        digits.find_first_not_of("0123456789") != std::string::npos || peek(5).nesting() >= 0)
        return std::nullopt;
    found.offset = (peek(3).is("+") ? 1 : -1) * std::stoi(digits);
    found.end = at + 6;
    return found;
}

std::optional<Indexed> indexedLeftOf(const Statement& statement) {
    const std::optional<Indexed> left = indexedAt(statement.tokens, 0);
    return left && !left->name.empty() && statement.tokens[left->end].is("=") ? left : std::nullopt;
}

/// Whether `statement` uses an earlier generation of `left`.
bool looksBackOn(const Statement& statement, const Indexed& left) {
    for (std::size_t at = 1; at < statement.tokens.size(); ++at)
        if (const std::optional<Indexed> use = indexedAt(statement.tokens, at);
            use && use->name.ends_with(left.name) && use->letter == left.letter && use->offset < 0)
            return true;
    return false;
}

/// Whether it gives some N(t) by an N(t - 1).
bool looksBack(const Statement& statement) {
    const std::optional<Indexed> left = indexedLeftOf(statement);
    return left && looksBackOn(statement, *left);
}

class RecurrenceReader {
public:
    explicit RecurrenceReader(std::vector<Statement>& statements) : statements_(statements) {}

    bool read() {
        const auto isAhead = [](const Statement& statement) {
            return indexedLeftOf(statement).value_or(Indexed{}).offset > 0;
        };
        const auto rate = std::ranges::find_if(statements_, [](const Statement& statement) {
            return statement.left && statement.left->kind == Definition::Kind::Equation;
        });
        const bool looksAhead = std::ranges::any_of(statements_, isAhead);
        if (!looksAhead &&
            (rate != statements_.end() || std::ranges::none_of(statements_, looksBack)))
            return false;
        if (rate != statements_.end())
            throw InputError(tr("This is a differential equation, but the model has generations. "
                                "Write it as %1(t+1) = …",
                                {rate->left->name.text}),
                             rate->tokens[0].place);
        std::map<Statement*, Indexed> equations;
        for (Statement& statement : statements_) {
            const std::optional<Indexed> left = indexedLeftOf(statement);
            if (!left ||
                (looksAhead ? left->offset <= 0 : left->offset != 0 || !isLookedBackOn(*left)))
                continue;
            if (!letter_.empty() && letter_ != left->letter)
                throw InputError(
                    tr("Generations are counted by %1 in an earlier line, and here by %2.",
                       {letter_, left->letter}),
                    statement.tokens[0].place);
            letter_ = left->letter;
            variables_.push_back(left->name);
            equations[&statement] = *left;
        }
        isLetterDefined_ = std::ranges::any_of(statements_, [&](const Statement& statement) {
            return statement.left && statement.left->name.text == letter_;
        });
        for (Statement& statement : statements_) {
            if (const auto own = equations.find(&statement); own != equations.end())
                respellEquation(statement, own->second);
            else if (!respellStart(statement))
                respell(statement, statement.left ? statement.left->length : 0, 0);
        }
        return true;
    }

private:
    [[nodiscard]] bool isLookedBackOn(const Indexed& left) const {
        return std::ranges::any_of(statements_,
                                   [&](const Statement& each) { return looksBackOn(each, left); });
    }

    static Token symbol(const char* text, Place place) {
        return {Token::Kind::Symbol, text, place};
    }

    void respellEquation(Statement& statement, const Indexed& left) const {
        std::vector<Token>& tokens = statement.tokens;
        const Token name{Token::Kind::Name, left.name, tokens[0].place};
        tokens.erase(tokens.begin(), tokens.begin() + static_cast<std::ptrdiff_t>(left.end));
        tokens.insert(tokens.begin(), {name, symbol("'", name.place)});
        statement.left = LeftSide{Definition::Kind::Equation, name, {}, 3};
        respell(statement, 3, left.offset - 1);
    }

    /// N_0 = 5 as N(0) = 5, unless N_0 is used as a parameter.
    bool respellStart(Statement& statement) const {
        const Token name = statement.tokens[0];
        const std::string variable =
            name.text.ends_with("_0") ? name.text.substr(0, name.text.size() - 2) : "";
        const auto uses = [&](const Statement& other) {
            return &other != &statement &&
                   std::ranges::any_of(other.tokens, [&](const Token& token) {
                       return token.text.find(name.text) != std::string::npos;
                   });
        };
        if (indexOf(variables_, variable) < 0 || !statement.tokens[1].is("=") ||
            std::ranges::any_of(statements_, uses))
            return false;
        statement.tokens[0].text = variable;
        statement.tokens.insert(statement.tokens.begin() + 1,
                                {symbol("(", name.place),
                                 {Token::Kind::Number, "0", name.place},
                                 symbol(")", name.place)});
        statement.left.reset();
        return true;
    }

    /// `present` is the offset that stands for the generation from which the next is computed.
    void respell(Statement& statement, int from, int present) const {
        const std::vector<Token>& tokens = statement.tokens;
        std::vector<Token> result(tokens.begin(), tokens.begin() + from);
        for (std::size_t at = from; at < tokens.size();) {
            const std::optional<Indexed> use = indexedAt(tokens, at);
            std::string variable;
            for (const std::string& each : variables_)
                if (use && use->letter == letter_ && use->name.ends_with(each) &&
                    each.size() > variable.size())
                    variable = each;
            const Place place = tokens[at].place;
            if (!use || variable.empty()) {
                result.push_back(tokens[at++]);
                if (result.back().is(letter_) && !isLetterDefined_)
                    result.back().text = "t";
                continue;
            }
            const int ahead = use->offset - present;
            if (ahead > 1)
                throw InputError(
                    tr("This generation lies beyond the next: a model cannot look ahead."), place);
            // In aP_n the a is a factor.
            const std::size_t split = ahead == 0 ? 0 : use->name.size() - variable.size();
            if (split > 0)
                result.push_back({Token::Kind::Name, use->name.substr(0, split), place});
            result.push_back({Token::Kind::Name, use->name.substr(split), place});
            if (ahead == 1)
                result.push_back(symbol("'", place));
            if (ahead < 0)
                result.insert(result.end(), {symbol("(", place),
                                             {Token::Kind::Name, "t", place},
                                             symbol("-", place),
                                             {Token::Kind::Number, std::to_string(-ahead), place},
                                             symbol(")", place)});
            at = use->end;
        }
        statement.tokens = std::move(result);
    }

    std::vector<Statement>& statements_;
    std::vector<std::string> variables_;
    std::string letter_;
    bool isLetterDefined_ = false;
};

} // namespace

bool readRecurrences(std::vector<Statement>& statements) {
    return RecurrenceReader(statements).read();
}

} // namespace ecophase
