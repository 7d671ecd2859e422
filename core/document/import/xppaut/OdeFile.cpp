#include "core/document/import/xppaut/OdeFile.h"

#include "core/base/Limits.h"
#include "core/document/import/xppaut/OdeImport.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ecophase {
namespace {

bool isWord(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isWordCharacter);
}

/// What stands before the first `separator`, and what after it.
std::pair<std::string, std::string> partedAt(const std::string& text, char separator) {
    const std::size_t at = text.find(separator);
    return {text.substr(0, at), at == std::string::npos ? "" : text.substr(at + 1)};
}

std::vector<std::string> itemsOf(std::string_view text, std::string_view separators) {
    std::vector<std::string> items = split(text, separators);
    std::erase(items, "");
    return items;
}

std::string withSingleSpaces(const std::string& text) {
    return join(itemsOf(replaced(text, "\u00A0", " "), " \t\v\f"), " ");
}

OdeFile::Settings settingsOf(const std::string& text) {
    OdeFile::Settings settings;
    for (const std::string& item : itemsOf(replaced(replaced(text, " =", "="), "= ", "="), " ,;"))
        settings.push_back(partedAt(item, '='));
    return settings;
}

/// What stands before the braces that end `text`, and what in them.
std::optional<std::pair<std::string, std::string>> bracedEnd(const std::string& text) {
    const std::size_t open = text.rfind('{');
    if (open == std::string::npos || text.find('}', open) != text.size() - 1)
        return std::nullopt;
    return std::pair{std::string(trimmed(text.substr(0, open))),
                     text.substr(open + 1, text.size() - open - 2)};
}

/// The `[1..4]` of an array.
struct OdeIndexRange {
    int first = 0;
    int last = 0;
};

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

/// The first range in a line, which is in lower case. Throws InputError for a bad one.
std::optional<OdeIndexRange> odeRangeIn(const std::string& line, int lineNumber) {
    for (std::size_t at = line.find('['); at != std::string::npos; at = line.find('[', at + 1)) {
        const std::string inside = insideBrackets(line, at, lineNumber);
        const std::size_t dots = inside.find("..");
        if (dots == std::string::npos)
            continue;
        const OdeIndexRange range{evaluateIndex(inside.substr(0, dots), {}, lineNumber),
                                  evaluateIndex(inside.substr(dots + 2), {}, lineNumber)};
        if (range.last < range.first || range.last - range.first >= limits::definitions)
            refuseAt(lineNumber,
                     tr("An array runs upward, over at most %1 indices.", {limits::definitions}));
        return range;
    }
    return std::nullopt;
}

/// The line with each `[…]` replaced by its value, where a range and `j` stand for `index`.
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

class OdeReader {
public:
    explicit OdeReader(const NeighbourReader& neighbour) : neighbour_(neighbour) {}

    OdeFile read(const std::string& text) {
        std::string pending;
        int number = 0;
        for (const std::string& line : split(text, "\n")) {
            ++number;
            line_ = pending.empty() ? number : line_;
            pending += trimmed(line);
            if (pending.ends_with('\\') && !pending.starts_with('#')) {
                pending.back() = ' ';
                continue;
            }
            if (!readLine(withSingleSpaces(std::exchange(pending, {}))))
                break;
        }
        closeBlock();
        return std::move(file_);
    }

private:
    [[noreturn]] void refuse(const std::string& cause) const { refuseAt(line_, cause); }

    void skip(const std::string& what) {
        file_.notices.push_back(tr("Line %1: skipped %2.", {line_, what}));
    }

    [[nodiscard]] Syntax expression(const std::string& text) const {
        return translateOdeExpression(replaced(text, " ", ""), {line_, 1, 1});
    }

    [[nodiscard]] OdeFile::Formula formula(const std::string& name,
                                           const std::string& value) const {
        return {translateOdeName(std::string(trimmed(name))), {}, expression(value), line_};
    }

    void addNumbers(const std::string& text, std::vector<OdeFile::Formula>& list) {
        for (const auto& [name, value] : settingsOf(text)) {
            if (!value.empty() && !parseNumber(value))
                file_.notices.push_back(
                    tr("Line %1: as in XPPAUT, %2 counts as %3.",
                       {line_, inQuotes(value), formatNumber(leadingNumber(value))}));
            list.push_back({translateOdeName(name), {}, {.number = leadingNumber(value)}, line_});
        }
    }

    /// False at the end of the model.
    bool readLine(const std::string& original) {
        if (original.starts_with("#include"))
            refuse(tr("Included files are not supported."));
        if (original.empty() || original.starts_with('#') || original.starts_with('"'))
            return true;
        const std::string code(trimmed(partedAt(original, '#').first));
        const std::string lower = lowerCase(code);
        if (lower.find('\x1B') != std::string::npos)
            refuse(tr(colourCodeCause));
        if (lower.starts_with('%')) {
            closeBlock();
            if (trimmed(lower.substr(1)).starts_with('[') && lower.find("..") != std::string::npos)
                block_ = odeRangeIn(lower, line_);
            return true;
        }
        for (const char* integral : {"int{", "int["})
            if (const std::size_t at = lower.find(integral);
                at != std::string::npos && (at == 0 || !isWord(lower.substr(at - 1, 1))))
                refuse(tr("Integral equations are not supported."));
        if (block_ && lower != "done" && lower != "d") {
            blockLines_.emplace_back(code, line_);
            return true;
        }
        const std::optional<OdeIndexRange> range = odeRangeIn(lower, line_);
        if (!range)
            return readElement(code, {});
        for (int index = range->first; index <= range->last; ++index)
            readElement(code, index);
        return true;
    }

    /// Reads the lines between `%[1..4]` and `%`, once for each index.
    void closeBlock() {
        const OdeIndexRange range = std::exchange(block_, {}).value_or(OdeIndexRange{});
        const int closingLine = line_;
        for (int index = range.first; index <= range.last; ++index) {
            for (const auto& [code, number] : blockLines_) {
                line_ = number;
                readElement(code, index);
            }
        }
        blockLines_.clear();
        line_ = closingLine;
    }

    /// A line without its comment, for one index of its array.
    bool readElement(const std::string& code, std::optional<int> index) {
        bytesRead_ += index ? code.size() : 0;
        if (bytesRead_ > limits::modelBytes)
            refuse(tr("With its arrays written out, the file is longer than the limit of %1 KiB.",
                      {limits::modelBytes >> 10}));
        inArray_ = index.has_value();
        const std::string line = withOdeIndex(lowerCase(code), index, line_);
        const std::string& original = code.find('[') == std::string::npos ? code : line;
        if (line.starts_with('@')) {
            file_.options.push_back({"", settingsOf(line.substr(1)), line_});
            for (const auto& [key, value] : file_.options.back().settings)
                file_.isMap = file_.isMap || (key.starts_with("meth") && value.starts_with('d'));
            return true;
        }
        // A word and a space start a command, of which only the first letters count.
        const auto [word, rest] = partedAt(line, ' ');
        if (isWord(word) && word[0] >= 'a' && rest.find_first_of("=('/") != 0)
            return readCommand(word, rest, original);
        const auto [left, right] = partedAt(line, '=');
        readDefinition(replaced(left, " ", ""), right);
        return true;
    }

    bool readCommand(const std::string& word, const std::string& rest,
                     const std::string& original) {
        static const std::map<std::string, const char*> unsupported{
            {"ma", translatable("Markov processes are not supported.")},
            {"v", translatable("Integral equations are not supported.")},
            {"so", translatable("Algebraic equations are not supported.")},
            {"e", translatable("Compiled libraries ('export') are not supported.")}};
        for (const auto& [prefix, what] : unsupported)
            if (word.starts_with(prefix))
                refuse(tr(what));
        const auto braced = bracedEnd(rest);
        if (word.starts_with('d'))
            return false;
        if (word.starts_with('p') || word.starts_with('n'))
            addNumbers(rest, file_.parameters);
        else if (word.starts_with('w'))
            for (const std::string& name : itemsOf(rest, ", "))
                file_.noises.push_back(formula(partedAt(name, '=').first, "0"));
        else if (word.starts_with('i'))
            addNumbers(rest, file_.initials);
        else if (word.starts_with('a'))
            file_.auxiliaries.push_back(
                formula(partedAt(rest, '=').first, partedAt(rest, '=').second));
        else if (word.starts_with("ta"))
            file_.tables.push_back(readOdeTable(partedAt(original, ' ').second, line_, neighbour_));
        else if (word.starts_with("sp"))
            readSpecial(rest);
        else if (word.starts_with('g') && braced)
            readGlobal(braced->first, braced->second);
        else if (word.starts_with("se") && braced && !braced->first.empty())
            file_.sets.push_back({original.substr(word.size() + 1, braced->first.size()),
                                  settingsOf(braced->second), line_});
        else if (word.starts_with('b') || word.starts_with('o'))
            skip(word.starts_with('b') ? tr("a boundary condition") : inQuotes(word));
        else if (word.starts_with('g') || word.starts_with("se"))
            refuseLine();
        else
            refuse(tr("%1 is no command of XPPAUT.", {inQuotes(word)}));
        return true;
    }

    void readSpecial(const std::string& text) {
        const auto [name, value] = partedAt(text, '=');
        const std::string kind(trimmed(partedAt(value, '(').first));
        if (kind == "gill")
            refuse(tr("Noise ('gill') is not supported."));
        if (!isOneOf(kind, {"conv", "sparse", "mmult"}))
            refuse(tr("The network %1 is not supported.", {inQuotes(kind)}));
        file_.specials.push_back(formula(name, value));
        if (file_.specials.back().value.kind != Syntax::Kind::Call)
            refuseLine();
    }

    [[noreturn]] void refuseLine() const { refuse(tr("This line cannot be read.")); }

    /// `head` is the sign and then the condition, which may stand in braces.
    void readGlobal(const std::string& head, const std::string& assignments) {
        const std::size_t digit = head.find_first_not_of("+-");
        if (digit > 1 || (head[digit] != '0' && head[digit] != '1') || digit + 1 == head.size())
            refuseLine();
        const std::string condition = head.substr(digit + 1);
        const auto braced = bracedEnd(condition);
        OdeFile::Global global{
            (head[0] == '-' ? -1 : 1) * (head[digit] - '0'),
            expression(braced && braced->first.empty() ? braced->second : condition),
            {},
            line_};
        for (const std::string& assignment : itemsOf(replaced(assignments, " ", ""), ";")) {
            const auto [name, value] = partedAt(assignment, '=');
            if (name == "out_put" || name == "arret" || name == "no_interp")
                skip(inQuotes(name));
            else
                global.assignments.push_back(formula(name, value));
        }
        if (!global.assignments.empty())
            file_.globals.push_back(std::move(global));
    }

    void readDefinition(const std::string& left, const std::string& right) {
        if (left == "0")
            refuse(tr("Algebraic equations are not supported."));
        file_.isMap = file_.isMap || left.ends_with("(t+1)");
        const auto between = [&left](std::string_view before, std::string_view after) {
            const std::size_t used = before.size() + after.size();
            const std::string name =
                left.starts_with(before) && left.ends_with(after) && left.size() > used
                    ? left.substr(before.size(), left.size() - used)
                    : "";
            return isWord(name) ? name : "";
        };
        if (const std::string rate = between("", "'") + between("d", "/dt") + between("", "(t+1)");
            !rate.empty())
            file_.equations.push_back(formula(rate, right));
        else if (const std::string initial = between("", "(0)"); !initial.empty())
            readStart(formula(initial, right), right);
        else
            readHelper(left.substr(left.starts_with('!') ? 1 : 0), right);
    }

    /// In an array, x(0)= is computed at t = 0 and leaves the past alone. Elsewhere it is the past,
    /// and the start is its leading number.
    void readStart(OdeFile::Formula start, const std::string& text) {
        if (!inArray_) {
            file_.histories.push_back(start);
            start.value = {.number = leadingNumber(trimmed(text))};
        }
        changeParts(start.value, [](Syntax& part) {
            if (part.kind == Syntax::Kind::Name && part.text == "t")
                part = {};
        });
        file_.initials.push_back(std::move(start));
    }

    void readHelper(const std::string& left, const std::string& right) {
        const auto [name, rest] = partedAt(left, '(');
        const std::string arguments = rest.ends_with(')') ? rest.substr(0, rest.size() - 1) : "";
        if (!isWord(name) || (name != left && !isWord(replaced(arguments, ",", ""))))
            refuseLine();
        file_.helpers.push_back(formula(name, right));
        for (const std::string& argument : itemsOf(arguments, ","))
            file_.helpers.back().arguments.push_back(translateOdeName(argument));
    }

    const NeighbourReader& neighbour_;
    OdeFile file_;
    std::optional<OdeIndexRange> block_;
    std::vector<std::pair<std::string, int>> blockLines_;
    std::size_t bytesRead_ = 0;
    bool inArray_ = false;
    int line_ = 0;
};

} // namespace

double leadingNumber(std::string_view text) {
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    return takeNumber(text).value_or(0);
}

OdeFile readOdeFile(const std::string& text, const NeighbourReader& neighbour) {
    if (text.size() > limits::modelBytes)
        throw InputError(
            tr("The file is longer than the limit of %1 KiB.", {limits::modelBytes >> 10}));
    return OdeReader(neighbour).read(text);
}

bool looksLikeOde(const std::string& text) {
    return std::ranges::any_of(split(lowerCase(text), "\n"), [](const std::string& original) {
        const std::string line = withSingleSpaces(original);
        const auto [word, rest] = partedAt(line, ' ');
        const auto setsAName = [](const std::string& part) {
            return part.find('=') != std::string::npos &&
                   isWord(trimmed(partedAt(part, '=').first));
        };
        return line == "done" || (line.starts_with('@') && setsAName(line.substr(1))) ||
               ((word == "par" || word == "param" || word == "init") && setsAName(rest));
    });
}

} // namespace ecophase
