#include "core/base/Markup.h"

#include "core/base/Text.h"

namespace ecophase {

std::string escapedMarkup(std::string_view text) {
    std::u32string result;
    for (const char32_t c : decodeUtf8(text)) {
        const bool isForbidden = c < U' ' || (c >= 0xD800 && c <= 0xDFFF) || (c | 1U) == 0xFFFF;
        result += c == U'&'   ? U"&amp;"
                  : c == U'<' ? U"&lt;"
                  : c == U'>' ? U"&gt;"
                  : c == U'"' ? U"&quot;"
                              : std::u32string(1, isForbidden ? U' ' : c);
    }
    return encodeUtf8(result);
}

std::string hexColor(std::uint32_t rgb) {
    std::string text = "#";
    for (int shift = 20; shift >= 0; shift -= 4)
        text += "0123456789abcdef"[rgb >> shift & 0xFU];
    return text;
}

} // namespace ecophase
