#include "core/base/Text.h"
#include "ui/plots/lettering/TextBox.h"

#include <algorithm>
#include <map>

namespace ecophase {
namespace {

/// The small part of TeX that a note in a figure needs. What it does not know shows as typed.
class FormulaSetter {
public:
    FormulaSetter(std::u32string text, FontMetrics metrics)
        : text_(std::move(text)), metrics_(metrics) {}

    /// Up to the end of the text or of the present group.
    TextBox row(const Font& font) {
        TextBox box;
        bool followsOperand = false;
        while (peek() != 0 && !(peek() == '}' && depth_ > 0)) {
            if (peek() == '_' || peek() == '^') {
                addScripts(box, font);
                continue;
            }
            isOperator_ = false;
            const TextBox part = atom(font);
            const double room = isOperator_ && followsOperand && depth_ < 2 ? 0.24 * font.size : 0;
            followsOperand = !isOperator_ && text_[at_ - 1] != '(' && text_[at_ - 1] != ',';
            box.place(part, {box.width + room, 0});
            box.width += room;
        }
        isOperator_ = false;
        return box;
    }

private:
    char32_t peek() {
        while (at_ < text_.size() && text_[at_] == ' ')
            ++at_;
        return at_ < text_.size() ? text_[at_] : 0;
    }

    [[nodiscard]] TextBox set(const std::string& text, Font font, bool isItalic = false) const {
        font.isItalic = isItalic;
        return setPlain(text, font, metrics_);
    }

    static Font scaled(Font font, double factor) {
        font.size = std::max(6.0, font.size * factor);
        return font;
    }

    void addScripts(TextBox& box, const Font& font) {
        const double left = box.width + 0.04 * font.size;
        for (int count = 0; count < 2 && (peek() == '_' || peek() == '^'); ++count) {
            const bool isRaised = text_[at_++] == '^';
            ++depth_;
            box.place(atom(scaled(font, 0.72)), {left, (isRaised ? -0.4 : 0.22) * font.size});
            --depth_;
        }
    }

    TextBox atom(const Font& font) {
        constexpr int deepest = 24;
        const char32_t c = peek();
        if (c == 0 || depth_ > deepest) {
            at_ = text_.size();
            return {};
        }
        ++at_;
        if (c == '{' || c == '\\') {
            ++depth_;
            TextBox inner = c == '{' ? row(font) : command(font);
            --depth_;
            at_ += c == '{' && peek() == '}' ? 1 : 0;
            return inner;
        }
        isOperator_ = std::u32string_view(U"+-−=<>≤≥≈×→").find(c) != std::u32string_view::npos;
        return set(c == '-'    ? "−"
                   : c == '\'' ? "′"
                   : c == ','  ? ", "
                               : encodeUtf8({&c, 1}),
                   font, isAsciiLetter(c) || (c >= U'α' && c <= U'ω'));
    }

    TextBox fraction(const Font& font) {
        const TextBox top = atom(scaled(font, 0.88));
        const TextBox bottom = atom(scaled(font, 0.88));
        return setFraction(top, bottom, -0.3 * font.size, 0.1 * font.size);
    }

    TextBox root(const Font& font) {
        const TextBox inner = atom(font);
        const double em = font.size;
        const double top = -inner.ascent - 0.08 * em;
        TextBox box{.width = inner.width + 0.75 * em, .ascent = 1 - top};
        box.rules = {{{0.05 * em, -0.25 * em},
                      {0.16 * em, -0.32 * em},
                      {0.32 * em, inner.descent - 0.1 * em},
                      {0.55 * em, top},
                      {box.width, top}}};
        return box.place(inner, {0.62 * em, 0});
    }

    TextBox accented(const Font& font, double length) {
        TextBox box = atom(font);
        const Point over{box.width / 2 + 0.08 * font.size, -box.ascent};
        box.rules.push_back({over - Point{length / 2, 0}, over + Point{length / 2, 0}});
        box.ascent += 0.1 * font.size;
        return box;
    }

    TextBox command(const Font& font) {
        static const std::map<std::string, std::string> operators{
            {"le", "≤"},     {"leq", "≤"}, {"ge", "≥"},   {"geq", "≥"},   {"ne", "≠"}, {"neq", "≠"},
            {"approx", "≈"}, {"to", "→"},  {"cdot", "·"}, {"times", "×"}, {"pm", "±"}, {"in", "∈"}};
        static const std::map<std::string, std::string> signs{
            {"infty", "∞"}, {"partial", "∂"}, {"dots", "…"},    {"ldots", "…"}, {"ast", "*"},
            {"left", ""},   {"right", ""},    {"quad", "    "}, {",", " "},     {";", " "},
            {" ", " "},     {"%", "%"},       {"{", "{"},       {"}", "}"},     {"ell", "l"}};
        const std::size_t from = at_;
        while (at_ < text_.size() && isAsciiLetter(text_[at_]))
            ++at_;
        at_ += at_ == from && at_ < text_.size() ? 1 : 0;
        const std::string name = encodeUtf8(text_.substr(from, at_ - from));
        if (name == "frac" || name == "dfrac" || name == "tfrac")
            return fraction(font);
        if (name == "sqrt")
            return root(font);
        if (name == "dot" || name == "bar")
            return accented(font, (name == "dot" ? 0.06 : 0.45) * font.size);
        if ((name == "text" || name == "mathrm") && peek() == '{') {
            const std::size_t first = at_ + 1;
            const std::size_t end = std::min(text_.find('}', at_), text_.size());
            at_ = std::min(end + 1, text_.size());
            return set(encodeUtf8(text_.substr(first, end - first)), font);
        }
        if (const char32_t greek = greekLetter(name.starts_with("var") ? name.substr(3) : name))
            return set(encodeUtf8({&greek, 1}), font, greek >= U'α');
        isOperator_ = operators.contains(name);
        if (isOperator_ || signs.contains(name))
            return set((isOperator_ ? operators : signs).at(name), font);
        if (isOneOf(name, {"ln", "log", "exp", "sin", "cos", "tan", "min", "max"}))
            return set(name + (isAsciiLetter(peek()) || peek() == '\\' ? " " : ""), font);
        return set("\\" + name, font);
    }

    std::u32string text_;
    FontMetrics metrics_;
    std::size_t at_ = 0;
    int depth_ = 0;
    bool isOperator_ = false;
};

/// Where the formula that opens at `open` closes. In "$5 or $10" the signs are money.
std::size_t closingOf(const std::string& line, std::size_t open) {
    const std::size_t close = line.find('$', open + 1);
    const bool isFormula = close != std::string::npos && close > open + 1 &&
                           line[open + 1] != ' ' && line[close - 1] != ' ' &&
                           !isDigit(line[close + 1]);
    return isFormula ? close : std::string::npos;
}

TextBox setLine(const std::string& line, const Font& font, FontMetrics metrics) {
    TextBox box;
    std::size_t done = 0;
    for (std::size_t open = line.find('$'); open != std::string::npos;
         open = line.find('$', std::max(open + 1, done))) {
        const std::size_t close = closingOf(line, open);
        if (close == std::string::npos)
            continue;
        box.append(setPlain(line.substr(done, open - done), font, metrics));
        box.append(
            FormulaSetter(decodeUtf8(line.substr(open + 1, close - open - 1)), metrics).row(font));
        done = close + 1;
    }
    return box.append(setPlain(line.substr(done), font, metrics));
}

} // namespace

TextBox setWithFormulas(const std::string& text, const Font& font, FontMetrics metrics) {
    constexpr int mostLines = 12;
    constexpr std::size_t longest = 2000;
    const std::vector<std::string> lines = split(text.substr(0, longest), "\n");
    TextBox box = setLine(lines[0], font, metrics);
    for (int k = 1; k < std::min(countOf(lines), mostLines); ++k)
        box.stack(setLine(lines[k], font, metrics), 0.2 * font.size);
    return box;
}

} // namespace ecophase
