#include "core/model/Missing.h"

#include "core/base/Limits.h"
#include "core/expression/Builtins.h"
#include "core/model/Blackboard.h"

#include <algorithm>
#include <set>

namespace ecophase {
namespace {

/// Splits unknown words as a textbook means them: coefficients first, then variables.
class FactorGuesser {
public:
    explicit FactorGuesser(const Source& source) : source_(source) {}

    /// The word alone if it seems to be one name.
    [[nodiscard]] std::vector<std::string> factorsOf(const LooseNames::Use& use) const {
        const std::string& word = use.name.text;
        if (symbolLength(word) == word.size())
            return {word};
        std::vector<std::string> factors;
        int unknown = 0;
        bool hasVariable = false;
        for (std::string_view rest = word; !rest.empty();
             rest.remove_prefix(factors.back().size())) {
            std::size_t length = rest.size();
            const std::size_t least = symbolLength(rest);
            while (length > least && !isKnown(std::string(rest.substr(0, length))))
                --length;
            const std::string& factor = factors.emplace_back(rest.substr(0, length));
            const bool isLast = length == rest.size();
            if (isKnown(factor) || (isLast && isBuiltInEnding(factor, use.next)))
                hasVariable =
                    hasVariable || factor == "t" || indexOf(source_.variables, factor) >= 0;
            else if (hasVariable || factor[0] == '_')
                return {word};
            else
                ++unknown;
        }
        // Many words of lower-case letters end in one that happens to be a variable.
        const bool looksLikeAWord = factors.size() > 3 && lowerCase(word) == word;
        const bool endsInTime = factors.back() == "t" && factors.size() > 2;
        return unknown == 0 || (hasVariable && !endsInTime && unknown <= (looksLikeAWord ? 1 : 2))
                   ? factors
                   : std::vector{word};
    }

    /// False if it was known before.
    bool add(const std::string& name) { return !isKnown(name) && added_.insert(name).second; }

    static bool isBuiltInEnding(const std::string& factor, const Token& next) {
        return factor == "e" ? next.is("^") : next.is("(") && builtins().contains(factor);
    }

private:
    [[nodiscard]] bool isKnown(const std::string& name) const {
        return name == "t" || name == "pi" || added_.contains(name) ||
               (source_.vocabulary.isOwn(name) &&
                source_.vocabulary.find(name).value_or(Meaning{}).kind != Meaning::Kind::Function);
    }

    /// The length of the letter, Greek letter or function that starts `text`, with its subscript.
    static std::size_t symbolLength(std::string_view text) {
        std::size_t length = std::min<std::size_t>(text.size(), 7);
        for (; length > 1; --length) {
            const std::string head(text.substr(0, length));
            if (greekLetter(head) != 0 || head == "eps" ||
                (length == text.size() && builtins().contains(head)))
                break;
        }
        while (length < text.size() && (isDigit(text[length]) || (text[length] & 0xC0) == 0x80))
            ++length;
        return length < text.size() && text[length] == '_' ? text.size() : length;
    }

    const Source& source_;
    std::set<std::string> added_;
};

/// Refuses a word such as "sinx", which would otherwise be offered as a parameter.
void refuseBareArgument(const Source& source, const Token& word) {
    for (const auto& [name, builtin] : builtins()) {
        const std::string rest = word.text.substr(std::min(name.size(), word.text.size()));
        if (builtin.arity == 1 && word.text.starts_with(name) &&
            (rest == "t" || indexOf(source.variables, rest) >= 0) && word.text != "cost")
            throw InputError(tr("Unknown name %1. Did you mean %2?",
                                {inQuotes(word.text), inQuotes(join({name, "(", rest, ")"}, ""))}),
                             word.place);
    }
}

/// By the usual meaning of the letter, so that the first portrait is not a degenerate one.
std::string usualValueOf(const std::string& name) {
    const std::string stem = name.substr(0, name.find_first_of("0123456789_"));
    if (stem == "K")
        return "10 in [1, 30]";
    if (stem == "e")
        return "0.5 in [0, 1]";
    if (stem == "eps" || stem == "epsilon")
        return "0.1 in [0.01, 1]";
    if (stem == "tau")
        return "1 in [0.1, 5]";
    const bool isLoss = isOneOf(stem, {"m", "d", "mu", "gamma", "delta"});
    return isLoss ? "0.5 in [0, 2]" : "1 in [0, 3]";
}

} // namespace

void refuseMissingValues(const Source& source, const LooseNames& loose,
                         const std::vector<Token>& blanks) {
    if (loose.unknown.empty() && blanks.empty())
        return;
    const std::span uses =
        std::span(loose.unknown).first(std::min(countOf(loose.unknown), limits::definitions));
    FactorGuesser guesser(source);
    std::vector<std::string> missing = transformed(blanks, &Token::text);
    if (loose.bareE && guesser.add("e"))
        missing.emplace_back("e");
    // Short words first, since their letters help to split the long ones.
    std::vector<LooseNames::Use> byLength(uses.begin(), uses.end());
    std::ranges::stable_sort(byLength, {}, [](const auto& use) { return use.name.text.size(); });
    for (const bool takesWholeWords : {false, true}) {
        for (const LooseNames::Use& use : byLength) {
            refuseBareArgument(source, use.name);
            const std::vector<std::string> factors = guesser.factorsOf(use);
            if (factors.size() == 1 && !takesWholeWords && use.name.text.size() > 1)
                continue;
            for (const std::string& factor : factors)
                if (!(&factor == &factors.back() &&
                      FactorGuesser::isBuiltInEnding(factor, use.next)) &&
                    guesser.add(factor))
                    missing.push_back(factor);
        }
    }
    std::ranges::stable_sort(missing, {}, [](const std::string& name) { return lowerCase(name); });
    const std::string request = tr(missing.size() == 1 ? translatable("A value is missing for %1.")
                                                       : translatable("Values are missing for %1."),
                                   {join(missing, ", ")});
    if (uses.empty())
        throw InputError(request, blanks[0].place, missing);
    const LooseNames::Use& first = uses[0];
    // Among many missing names, a likeness to a known one is a coincidence.
    std::string cause = missing.size() > 2
                            ? tr("Unknown name %1.", {inQuotes(first.name.text)})
                            : source.vocabulary.describeUnknown(first.name, first.next);
    if (const std::vector<std::string> factors = guesser.factorsOf(first); factors.size() > 1)
        cause = tr("Unknown name %1. Did you mean %2?",
                   {inQuotes(first.name.text), inQuotes(join(factors, " "))});
    if (indexOf(missing, "x") >= 0 && source.variables[0] == "y")
        cause += " " + tr("If x is the independent variable, write dy/dx.");
    throw InputError(missing.empty() ? cause : cause + " " + request, first.name.place, missing);
}

bool usesUndefined(const std::string& text, const std::string& name) {
    std::vector<Statement> statements = splitStatements(text);
    std::vector<std::string> notices;
    const std::optional<Token> independent = readDerivatives(statements, notices);
    bool isUsed = false;
    for (const Statement& statement : statements) {
        if (statement.left && statement.left->name.text == name)
            return false;
        isUsed = isUsed || std::ranges::count(statement.tokens, name, &Token::text) > 0;
    }
    return isUsed && !Vocabulary().find(name) && !(independent && independent->text == name);
}

std::string withSliders(const std::string& text, const std::vector<NewSlider>& sliders) {
    std::map<std::string, std::string> values;
    for (const auto& [name, value] : sliders)
        values[name] = value ? formatNumber(*value) : usualValueOf(name);
    const std::vector<Statement> statements = splitStatements(text);
    std::set<std::string> names;
    for (const Statement& statement : statements)
        if (statement.left)
            names.insert(statement.left->name.text);

    // Each edit replaces one character. Keyed by line and column.
    std::map<std::pair<int, int>, std::string> edits;
    std::set<std::string> filled;
    for (const Statement& statement : statements) {
        const std::vector<Token>& tokens = statement.tokens;
        if (statement.left && tokens[2].is("?") && values.contains(tokens[0].text) &&
            filled.insert(tokens[0].text).second)
            edits[{tokens[2].place.line, tokens[2].place.column}] = values[tokens[0].text];
        for (std::size_t i = 0; i + 1 < tokens.size() && values.contains("e"); ++i) {
            const Token& word = tokens[i];
            if (word.kind == Token::Kind::Name && word.text.ends_with('e') &&
                tokens[i + 1].is("^") && !names.contains(word.text) &&
                (word.is("e") || !values.contains(word.text)))
                edits[{word.place.line, word.place.column + word.place.length - 1}] =
                    word.is("e") ? "exp(1)" : " exp(1)";
        }
    }
    std::string result;
    std::pair<int, int> place{1, 1};
    char32_t before = 0;
    for (const char32_t c : decodeUtf8(text)) {
        const auto edit = edits.find(place);
        result += edit != edits.end() ? edit->second : encodeUtf8({&c, 1});
        if (c == '\r' || (c == '\n' && before != '\r') || c == U'\u2028' || c == U'\u2029')
            place = {place.first + 1, 1};
        else if (c != '\n')
            ++place.second;
        before = c;
    }
    for (const NewSlider& slider : sliders)
        if (!filled.contains(slider.first))
            result += (result.ends_with('\n') ? "" : "\n") + slider.first + " = " +
                      values[slider.first] + "\n";
    return result;
}

} // namespace ecophase
