#include "core/base/Notation.h"

#include "core/base/Text.h"

namespace ecophase {

std::string prettyName(const std::string& name) {
    if (name.ends_with('\''))
        return prettyName(name.substr(0, name.size() - 1)) + "′";
    for (const auto& [ending, mark] :
         {std::pair{"minus", "₋"}, {"plus", "₊"}, {"min", "ₘᵢₙ"}, {"max", "ₘₐₓ"}, {"star", "*"}}) {
        if (!name.ends_with(ending))
            continue;
        // Only after a single letter, so that `surplus` stays a word.
        const std::string letter =
            prettyName(replaced(name.substr(0, name.rfind(ending)), "_", ""));
        if (decodeUtf8(letter).size() == 1)
            return letter + mark;
    }
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    const std::string stem = name.substr(0, digits);
    const char32_t greek = greekLetter(stem == "eps" ? "epsilon" : stem);
    std::u32string result = greek != 0 ? std::u32string(1, greek) : decodeUtf8(stem);
    for (const char digit : name.substr(digits))
        result += static_cast<char32_t>(U'₀' + digit - '0');
    return encodeUtf8(result);
}

std::string prettyExpression(const std::string& expression) {
    std::string text;
    for (std::size_t at = 0; at < expression.size();) {
        // After a digit a letter may belong to the number, as in 1e5.
        const bool startsName =
            (isAsciiLetter(expression[at]) || expression[at] == '_') &&
            (at == 0 || (!isDigit(expression[at - 1]) && expression[at - 1] != '.'));
        std::size_t end = at + 1;
        while (startsName && isWordCharacter(expression[end]))
            ++end;
        text += startsName ? prettyName(expression.substr(at, end - at)) : expression.substr(at, 1);
        at = end;
    }
    return replaced(replaced(text, "'", "′"), "-", "−");
}

std::string prettyNumber(double value, int digits) {
    const std::string text = formatNumber(value, digits);
    const std::size_t e = text.find('e');
    if (e == std::string::npos)
        return replaced(text, "-", "−");
    const int exponent = std::stoi(text.substr(e + 1));
    if (exponent >= 0 && exponent < 6)
        return replaced(formatFixed(parseNumber(text).value_or(value), 0), "-", "−");
    std::u32string raised;
    for (const char c : std::to_string(exponent))
        raised += c == '-' ? U'⁻' : U"⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0'];
    const std::string factor = replaced(text.substr(0, e), "-", "−");
    return (factor == "1" ? "" : factor + "×") + "10" + encodeUtf8(raised);
}

std::string prettyState(const State& state, int digits) {
    const auto pretty = [digits](double value) { return prettyNumber(value, digits); };
    return "(" + join(transformed(state, pretty), ", ") + ")";
}

} // namespace ecophase
