#include "core/model/TableLine.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

namespace ecophase {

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
            throw InputError(
                tr("A table may have at most %1 values.", {std::to_string(limits::tablePoints)}),
                tokens[at].place);
        definition.table.push_back(number());
    }
}

} // namespace ecophase
