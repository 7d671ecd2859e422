#include "ui/plots/lettering/TextBox.h"

#include "core/base/Text.h"

#include <algorithm>

namespace ecophase {

TextBox& TextBox::place(const TextBox& other, Point at) {
    for (const Run& run : other.runs)
        runs.push_back({run.at + at, run.text, run.font});
    for (Path& rule : mapped(other.rules, [at](Point p) { return p + at; }))
        rules.push_back(std::move(rule));
    width = std::max(width, at.x + other.width);
    ascent = std::max(ascent, other.ascent - at.y);
    descent = std::max(descent, other.descent + at.y);
    return *this;
}

TextBox& TextBox::stack(const TextBox& below, double gap) {
    const double widest = std::max(width, below.width);
    TextBox both;
    both.place(*this, {(widest - width) / 2, 0});
    both.place(below, {(widest - below.width) / 2, descent + gap + below.ascent});
    return *this = std::move(both);
}

TextBox TextBox::scaled(double factor) const {
    TextBox box{width * factor, ascent * factor, descent * factor, runs,
                mapped(rules, [factor](Point p) { return p * factor; })};
    for (Run& run : box.runs) {
        run.at = run.at * factor;
        run.font.size *= factor;
    }
    return box;
}

TextBox setFraction(const TextBox& top, const TextBox& bottom, double axis, double gap) {
    TextBox box{.width = std::max(top.width, bottom.width) + 4 * gap};
    box.rules = {{{gap, axis}, {box.width - gap, axis}}};
    box.place(top, {(box.width - top.width) / 2, axis - gap - top.descent});
    return box.place(bottom, {(box.width - bottom.width) / 2, axis + gap + bottom.ascent});
}

TextBox setPlain(const std::string& text, const Font& font, FontMetrics metrics) {
    constexpr std::u32string_view small = U"₊₋ₘᵢₙₐₓ⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
    constexpr std::u32string_view usual = U"+−minax−0123456789";
    constexpr std::size_t firstRaised = small.find(U'⁻');
    constexpr std::size_t longest = 600;
    TextBox box{.ascent = 0.8 * font.size, .descent = 0.22 * font.size};
    std::u32string word;
    double shift = 0;
    const auto finish = [&] {
        if (word.empty())
            return;
        const Font own{shift == 0 ? font.size : 0.72 * font.size, font.isBold, font.isItalic};
        box.runs.push_back({{box.width, shift * font.size}, encodeUtf8(word), own});
        box.width += metrics(box.runs.back().text, own);
        word.clear();
    };
    for (const char32_t letter : decodeUtf8(text).substr(0, longest)) {
        const std::size_t place = small.find(letter);
        const bool isSmall = place != std::u32string_view::npos;
        if (const double level = !isSmall              ? 0
                                 : place < firstRaised ? 0.17
                                                       : -0.33;
            level != shift) {
            finish();
            shift = level;
        }
        // XML has no place for control characters.
        word += isSmall ? usual[place] : letter < U' ' || (letter | 1U) == 0xFFFF ? U' ' : letter;
    }
    finish();
    return box;
}

} // namespace ecophase
