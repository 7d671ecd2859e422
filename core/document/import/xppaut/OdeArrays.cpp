#include "core/document/import/xppaut/OdeArrays.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/document/import/Transcript.h"
#include "core/document/import/xppaut/OdeExpression.h"

namespace ecophase {
namespace {

int evaluateIndex(const std::string& text, std::optional<int> index, int line) {
    return odeIndexOf(
        translateOdeExpression(replaced(text, " ", ""), {line, 1, 1}),
        [&](const Syntax& name) -> double {
            if (name.text != "j" || !index)
                refuseAt(
                    line,
                    tr("An index is made of numbers and, in an array, of j; %1 cannot stand there.",
                       {inQuotes(name.text)}));
            return *index;
        });
}

std::string insideBrackets(const std::string& line, std::size_t open, int lineNumber) {
    const std::size_t close = line.find_first_of("[]", open + 1);
    if (close == std::string::npos || line[close] != ']')
        refuseAt(lineNumber, tr("A '[' is never closed."));
    return line.substr(open + 1, close - open - 1);
}

} // namespace

std::optional<OdeIndexRange> odeRangeIn(const std::string& line, int lineNumber) {
    for (std::size_t at = line.find('['); at != std::string::npos; at = line.find('[', at + 1)) {
        const std::string inside = insideBrackets(line, at, lineNumber);
        const std::size_t dots = inside.find("..");
        if (dots == std::string::npos)
            continue;
        const OdeIndexRange range{evaluateIndex(inside.substr(0, dots), {}, lineNumber),
                                  evaluateIndex(inside.substr(dots + 2), {}, lineNumber)};
        if (range.last < range.first || range.last - range.first >= limits::definitions)
            refuseAt(lineNumber, tr("An array runs upward, over at most %1 indices.",
                                    {std::to_string(limits::definitions)}));
        return range;
    }
    return std::nullopt;
}

std::string withOdeIndex(const std::string& line, std::optional<int> index, int lineNumber) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = line.find('['); at != std::string::npos; at = line.find('[', done)) {
        result.append(line, done, at - done);
        const std::string inside = insideBrackets(line, at, lineNumber);
        const int value =
            evaluateIndex(inside.find("..") != std::string::npos ? "j" : inside, index, lineNumber);
        const char before = result.empty() ? ' ' : result.back();
        // XPPAUT would silently read x[-1] as x minus 1.
        if (value < 0 && std::string_view(" +-*/^(,=<>&|").find(before) == std::string_view::npos)
            refuseAt(lineNumber, tr("The index [%1] of a name becomes negative.", {inside}));
        result +=
            value < 0 && before != '=' ? "(" + std::to_string(value) + ")" : std::to_string(value);
        done = at + inside.size() + 2;
    }
    return result.append(line, done);
}

} // namespace ecophase
