#include "core/base/Text.h"

#include "core/base/Errors.h"

#include <boost/spirit/home/support/char_encoding/unicode/query.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <numeric>

namespace ecophase {
namespace {

struct GreekLetter {
    char32_t letter;
    std::string_view name;
};

// The first entry for a name is the form that is displayed.
constexpr auto greekAlphabet = std::to_array<GreekLetter>({
    {U'α', "alpha"},   {U'β', "beta"},  {U'γ', "gamma"},  {U'δ', "delta"}, {U'ε', "epsilon"},
    {U'ζ', "zeta"},    {U'η', "eta"},   {U'θ', "theta"},  {U'ι', "iota"},  {U'κ', "kappa"},
    {U'λ', "lambda"},  {U'μ', "mu"},    {U'ν', "nu"},     {U'ξ', "xi"},    {U'ο', "omicron"},
    {U'π', "pi"},      {U'ρ', "rho"},   {U'σ', "sigma"},  {U'τ', "tau"},   {U'υ', "upsilon"},
    {U'φ', "phi"},     {U'χ', "chi"},   {U'ψ', "psi"},    {U'ω', "omega"}, {U'Γ', "Gamma"},
    {U'Δ', "Delta"},   {U'Θ', "Theta"}, {U'Λ', "Lambda"}, {U'Ξ', "Xi"},    {U'Π', "Pi"},
    {U'Σ', "Sigma"},   {U'Φ', "Phi"},   {U'Ψ', "Psi"},    {U'Ω', "Omega"}, {U'\u00B5', "mu"},
    {U'ϵ', "epsilon"}, {U'ϑ', "theta"}, {U'ϕ', "phi"},    {U'ϱ', "rho"},   {U'\u2126', "Omega"},
});

char lowerCase(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

/// Edit distance in which a swap of neighbours is one edit and case is free.
int editDistance(std::string_view a, std::string_view b) {
    std::vector<int> older(b.size() + 1);
    std::vector<int> previous(b.size() + 1);
    std::vector<int> row(b.size() + 1);
    std::iota(previous.begin(), previous.end(), 0);
    for (int i = 1; i <= countOf(a); ++i) {
        row[0] = i;
        for (int j = 1; j <= countOf(b); ++j) {
            const int change = lowerCase(a[i - 1]) == lowerCase(b[j - 1]) ? 0 : 1;
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
        older = previous;
        previous = row;
    }
    return previous.back();
}

template <std::size_t longest>
std::string toChars(double value, auto... format) {
    std::array<char, longest> buffer{};
    char* end = std::to_chars(buffer.data(), buffer.data() + longest, value, format...).ptr;
    return {buffer.data(), end};
}

} // namespace

std::u32string decodeUtf8(std::string_view text) {
    std::u32string result;
    for (std::size_t i = 0; i < text.size();) {
        const auto lead = static_cast<unsigned char>(text[i++]);
        if (lead < 0x80) {
            result += lead;
            continue;
        }
        int missing = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
        char32_t code = lead & (0x3FU >> missing);
        for (; missing > 0 && i < text.size() && (text[i] & 0xC0) == 0x80; --missing)
            code = code << 6U | (text[i++] & 0x3FU);
        result += missing == 0 && lead >= 0xC2 && code <= 0x10FFFF ? code : U'\uFFFD';
    }
    return result;
}

std::string encodeUtf8(std::u32string_view text) {
    std::string result;
    for (const char32_t code : text) {
        const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        constexpr std::array<unsigned, 4> leads{0, 0xC0, 0xE0, 0xF0};
        result += static_cast<char>(leads[extra] | code >> (6 * extra));
        for (int i = extra - 1; i >= 0; --i)
            result += static_cast<char>(0x80U | (code >> (6 * i) & 0x3FU));
    }
    return result;
}

std::string formatNumber(double value) {
    return toChars<32>(value + 0.0);
}

std::string formatNumber(double value, int significantDigits) {
    return toChars<40>(value + 0.0, std::chars_format::general, significantDigits);
}

std::string formatFixed(double value, int decimals) {
    const double unit = std::pow(10.0, decimals);
    return toChars<400>(std::round(value * unit) / unit, std::chars_format::fixed, decimals);
}

std::optional<double> takeNumber(std::string_view& text) {
    std::size_t at = text.starts_with('-') ? 1 : 0;
    const auto takeDigits = [&] {
        const std::size_t from = at;
        at = std::min(text.find_first_not_of("0123456789", at), text.size());
        return text.substr(from, at - from);
    };
    const auto accept = [&](std::string_view choices) {
        const bool isThere = at < text.size() && choices.find(text[at]) != std::string_view::npos;
        at += isThere ? 1 : 0;
        return isThere;
    };
    std::string digits(takeDigits());
    const std::string_view fraction = accept(".") ? takeDigits() : std::string_view();
    digits += fraction;
    if (digits.empty())
        return std::nullopt;

    constexpr long long hugeExponent = 1'000'000'000'000;
    long long exponent = 0;
    if (const std::size_t end = at; accept("eE")) {
        const int sign = accept("+-") && text[at - 1] == '-' ? -1 : 1;
        const std::string_view power = takeDigits();
        for (const char digit : power)
            exponent = std::min(10 * exponent + (digit - '0'), hugeExponent);
        exponent *= sign;
        at = power.empty() ? end : at;
    }
    // Not every library has from_chars for doubles. Without a point, strtod heeds no locale.
    const double size = std::strtod(
        (digits + 'e' + std::to_string(exponent - std::ssize(fraction))).c_str(), nullptr);
    if (!std::isfinite(size) || (size == 0 && digits.find_first_not_of('0') != std::string::npos))
        return std::nullopt;
    const double value = text.starts_with('-') ? -size : size;
    text.remove_prefix(at);
    return value;
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+'))
        text.remove_prefix(1);
    const std::optional<double> value = takeNumber(text);
    return text.empty() ? value : std::nullopt;
}

std::string_view spelledGreek(char32_t letter) {
    const auto found = std::ranges::find(greekAlphabet, letter, &GreekLetter::letter);
    return found == greekAlphabet.end() ? std::string_view() : found->name;
}

char32_t greekLetter(std::string_view name) {
    const auto found = std::ranges::find(greekAlphabet, name, &GreekLetter::name);
    return found == greekAlphabet.end() ? 0 : found->letter;
}

std::string inQuotes(std::string_view name) {
    return "'" + std::string(name) + "'";
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (const std::string& part : parts) {
        if (&part != parts.data())
            result += separator;
        result += part;
    }
    return result;
}

std::string suggestion(std::string_view name, const std::vector<std::string>& known) {
    constexpr std::size_t longestCompared = 100;
    name = name.substr(0, longestCompared);
    const std::string* nearest = nullptr;
    int best = (countOf(name) + 1) / 3 + 1;
    for (const std::string& candidate : known) {
        const int distance = editDistance(name, candidate.substr(0, longestCompared));
        if (distance < best) {
            best = distance;
            nearest = &candidate;
        }
    }
    return nearest != nullptr ? " " + tr("Did you mean %1?", {inQuotes(*nearest)}) : "";
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> choices) {
    return std::ranges::find(choices, word) != choices.end();
}

int indexOf(const std::vector<std::string>& names, std::string_view name) {
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? -1 : static_cast<int>(found - names.begin());
}

int choiceOf(const std::string& word, const std::vector<std::string>& choices,
             const std::string& what) {
    const int index = indexOf(choices, word);
    if (index < 0)
        throw InputError(tr("Unknown %1 %2.", {tr(what.c_str()), inQuotes(word)}) +
                         suggestion(word, choices) + " " +
                         (choices.empty() ? tr("There are none.")
                                          : tr("The choices are: %1.", {join(choices, ", ")})));
    return index;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\n\v\f\r";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::vector<std::string> split(std::string_view text, std::string_view separators) {
    std::vector<std::string> parts(1);
    for (const char c : text) {
        if (separators.find(c) != std::string_view::npos)
            parts.emplace_back();
        else
            parts.back() += c;
    }
    return parts;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    return done == 0 ? std::move(text) : result.append(text, done);
}

std::string lowerCase(std::string text) {
    for (char& c : text)
        c = lowerCase(c);
    return text;
}

std::string slugOf(std::string_view text, std::size_t longest) {
    namespace ucd = boost::spirit::ucd;
    std::u32string slug;
    for (const char32_t c : decodeUtf8(text)) {
        const auto category = ucd::get_major_category(c);
        if (category == ucd::properties::letter || category == ucd::properties::number)
            slug += static_cast<char32_t>(ucd::to_lowercase(c));
        else if (!slug.ends_with(U'-'))
            slug += U'-';
    }
    slug.resize(std::min(slug.size(), longest));
    slug.erase(slug.find_last_not_of(U'-') + 1);
    return encodeUtf8(slug.substr(slug.starts_with(U'-') ? 1 : 0));
}

} // namespace ecophase
