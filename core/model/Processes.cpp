#include "core/model/Processes.h"

#include <algorithm>

namespace ecophase {

bool isProcessLine(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    return tokens[0].is("process") && !tokens[1].is("in") &&
           (tokens[1].kind == Token::Kind::Name ||
            (tokens[1].kind == Token::Kind::String && tokens[2].is("at")));
}

bool isNoiseLine(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    return tokens[0].is("noise") && tokens[1].kind == Token::Kind::Name &&
           (tokens[2].is("=") || (tokens[2].is("'") && tokens[3].is("=")));
}

std::vector<Token> changedBy(const Statement& statement) {
    const std::vector<Token>& tokens = statement.tokens;
    std::vector<Token> names;
    for (std::size_t at = 0; at + 2 < tokens.size(); ++at)
        if (tokens[at].kind == Token::Kind::Name && tokens[at + 1].isAny({"+", "-"}) &&
            tokens[at + 2].is("="))
            names.push_back(tokens[at]);
    return names;
}

Reaction readProcess(std::vector<Token> tokens, const Vocabulary& vocabulary, LooseNames* loose) {
    const char* form = translatable("A process is written as in 'process birth at r x: x += 1'.");
    const auto at = std::ranges::find_if(tokens, [](const Token& token) { return token.is("at"); });
    if (at == tokens.end())
        throw InputError(tr(form), tokens[0].place);
    Reaction process;
    for (auto word = tokens.begin() + 1; word < at; ++word)
        process.name += (process.name.empty() ? "" : " ") + word->text;
    tokens.erase(tokens.begin(), at + 1);
    Parser parser(tokens, vocabulary, loose);
    if (parser.peek().is("rate") && !vocabulary.isOwn("rate"))
        parser.take();
    process.rate = parser.expression();
    if (!parser.accept(":"))
        throw InputError(tr("Expected a colon.") + " " + tr(form), parser.peek().place);
    do {
        const Token name = parser.expectName(translatable("a variable"));
        const bool takes = parser.accept("-");
        if ((!takes && !parser.accept("+")) || !parser.accept("="))
            throw InputError(tr("Expected += or -=.") + " " + tr(form), name.place);
        if (std::ranges::count(process.changes, name.text, &Assignment::name) > 0)
            throw InputError(tr("%1 is changed twice.", {inQuotes(name.text)}), name.place);
        Syntax amount = parser.expression();
        process.changes.push_back(
            {name.text,
             takes ? unarySyntax(Syntax::Kind::Unary, "-", std::move(amount)) : std::move(amount),
             name.place});
    } while (parser.accept(","));
    parser.expectEnd();
    return process;
}

void addProcessEquations(Source& source) {
    for (const std::string& variable : source.variables) {
        std::optional<Syntax> sum;
        Place place;
        for (const Reaction& process : source.processes) {
            const auto change = std::ranges::find(process.changes, variable, &Assignment::name);
            if (change == process.changes.end())
                continue;
            const bool takes = bindingOf(change->value) == Binding::Negation;
            const Syntax& amount = takes ? change->value.operands[0] : change->value;
            Syntax term = amount.kind == Syntax::Kind::Number && amount.number == 1
                              ? process.rate
                              : binarySyntax("*", amount, process.rate);
            sum = sum     ? binarySyntax(takes ? "-" : "+", std::move(*sum), std::move(term))
                  : takes ? unarySyntax(Syntax::Kind::Unary, "-", std::move(term))
                          : std::move(term);
            place = change->place;
        }
        if (!sum)
            continue;
        if (source.top.find(variable, true) != nullptr ||
            anyDefines(source.regions, variable, true) || anyDefines(source.modes, variable, true))
            throw InputError(tr("%1 has an equation, so no process can change it. Its processes "
                                "alone give its equation.",
                                {inQuotes(variable)}),
                             place);
        source.top.definitions.push_back({.kind = Definition::Kind::Equation,
                                          .name = variable,
                                          .value = std::move(*sum),
                                          .place = place});
        source.nonnegative.push_back({Token::Kind::Name, variable, place});
    }
}

} // namespace ecophase
