#pragma once

#include "core/base/Lists.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ecophase {

constexpr bool isDigit(char32_t c) {
    return c >= '0' && c <= '9';
}

constexpr bool isAsciiLetter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// An ASCII letter, a digit or an underscore.
constexpr bool isWordCharacter(char32_t c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_';
}

/// Bytes that are not UTF-8 become U+FFFD.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view text);

/// The shortest text that reads back as `value`, with a decimal point in every locale.
std::string formatNumber(double value);
std::string formatNumber(double value, int significantDigits);
/// Halves are rounded away from 0.
std::string formatFixed(double value, int decimals);
/// Removes the number with which `text` begins. Nothing if there is none that a double can hold.
std::optional<double> takeNumber(std::string_view& text);
/// A finite number that fills all of `text`.
std::optional<double> parseNumber(std::string_view text);

/// "alpha" for α; empty if `letter` is not Greek.
std::string_view spelledGreek(char32_t letter);
/// α for "alpha"; 0 if `name` spells no Greek letter.
char32_t greekLetter(std::string_view name);

std::string inQuotes(std::string_view name);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// " Did you mean 'beta'?" if one of `known` is a likely spelling of `name`, else empty.
std::string suggestion(std::string_view name, const std::vector<std::string>& known);

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> choices);
/// The position of `name` in `names`, or -1.
int indexOf(const std::vector<std::string>& names, std::string_view name);
/// The position of `word` in `choices`. Throws InputError, naming the choices, if it is none of
/// them. `what` is a `translatable` noun.
int choiceOf(const std::string& word, const std::vector<std::string>& choices,
             const std::string& what);

/// Without the white space at its ends.
std::string_view trimmed(std::string_view text);
/// The parts between any of `separators`, empty ones included.
std::vector<std::string> split(std::string_view text, std::string_view separators);
std::string replaced(std::string text, std::string_view from, std::string_view to);
/// Of the ASCII letters only.
std::string lowerCase(std::string text);

/// The letters and digits of `text`, in any script, as lower-case words joined by hyphens. What
/// lies beyond `longest` characters is left out.
std::string slugOf(std::string_view text, std::size_t longest);

} // namespace ecophase
