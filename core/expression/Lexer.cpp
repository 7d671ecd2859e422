#include "core/expression/Lexer.h"

#include "core/base/Limits.h"

#include <algorithm>
#include <array>

namespace ecophase {
namespace {

using namespace std::string_view_literals;

constexpr auto blanks = U" \t\r\f\u00A0\u00AD\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A"
                        U"\u200B\u202F\u205F\u2060\u2061\u2062\u3000\uFEFF"sv;
constexpr auto superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹"sv;
constexpr auto subscripts = U"₀₁₂₃₄₅₆₇₈₉"sv;
constexpr auto dottedLetters = U"ȧḃċḋėḟġḣṁṅṗṙṡẇẋẏżȦḂĊḊĖḞĠḢİṀṄṖṘṠṪẆẊẎŻ"sv;
constexpr auto undottedLetters = "abcdefghmnprswxyzABCDEFGHIMNPRSTWXYZ"sv;
constexpr auto quotationMarks = U"\"“”„«»"sv;
constexpr char32_t combiningDot = U'\u0307';
constexpr char32_t combiningTwoDots = U'\u0308';

struct Spelling {
    std::u32string_view typed;
    std::string_view plain;
};

// Longer spellings stand before their prefixes.
constexpr auto symbolSpellings = std::to_array<Spelling>({
    {U"**", "^"},  {U"<=", "<="},    {U">=", ">="}, {U"==", "=="}, {U"!=", "!="}, {U"->", "->"},
    {U"−>", "->"}, {U"→", "->"},     {U"≤", "<="},  {U"⩽", "<="},  {U"≥", ">="},  {U"⩾", ">="},
    {U"≠", "!="},  {U"−", "-"},      {U"–", "-"},   {U"—", "-"},   {U"‐", "-"},   {U"‑", "-"},
    {U"·", "*"},   {U"⋅", "*"},      {U"∙", "*"},   {U"×", "*"},   {U"∗", "*"},   {U"÷", "/"},
    {U"⁄", "/"},   {U"∕", "/"},      {U"′", "'"},   {U"’", "'"},   {U"‘", "'"},   {U"´", "'"},
    {U"√", "√"},   {U"\u0307", "'"},
});

/// Equation editors write letters from the mathematical italic block.
char32_t upright(char32_t c) {
    if (c >= U'𝐴' && c <= U'𝑍')
        return U'A' + (c - U'𝐴');
    if (c >= U'𝑎' && c <= U'𝑧')
        return U'a' + (c - U'𝑎');
    if (c >= U'𝛼' && c <= U'𝜔')
        return U'α' + (c - U'𝛼');
    return c == U'ℎ' ? U'h' : c == U'ẍ' ? U'x' : c == U'ẅ' ? U'w' : c == U'∂' ? U'd' : c;
}

/// What `c` adds to a name, or nothing if it is no letter.
std::string letterSpelling(char32_t c) {
    if (c < 'A')
        return {};
    c = upright(c);
    if (isAsciiLetter(c) || c == '_')
        return {static_cast<char>(c)};
    if (const auto at = dottedLetters.find(c); at != std::u32string_view::npos)
        return {undottedLetters[at]};
    const bool accentedLatin = c >= 0xC0 && c <= 0x17F && c != U'×' && c != U'÷';
    const bool cyrillic = c >= 0x400 && c <= 0x4FF;
    if (accentedLatin || cyrillic)
        return encodeUtf8({&c, 1});
    return std::string(spelledGreek(c));
}

class Scanner {
public:
    Scanner(std::u32string_view line, int lineNumber) : line_(line), lineNumber_(lineNumber) {}

    std::vector<Token> scan() {
        tokens_.reserve(16);
        while (at_ < line_.size() && peek() != '#') {
            start_ = at_;
            // A textbook's equation ends its sentence.
            const bool isFullStop =
                peek() == '.' && line_.find_first_not_of(blanks, at_ + 1) == line_.npos;
            if (peek() == ' ' || isFullStop ||
                ((peek() < ' ' || peek() > '~') && seesOneOf(blanks)))
                ++at_;
            else if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1))))
                scanNumber();
            else if (!letterSpelling(peek()).empty())
                scanName();
            else if (seesOneOf(quotationMarks))
                scanString();
            else if (seesOneOf(superscripts) || peek() == U'⁻')
                scanSuperscript();
            else
                scanSymbol();
        }
        const int end =
            tokens_.empty() ? 1 : tokens_.back().place.column + tokens_.back().place.length;
        tokens_.push_back({Token::Kind::End, "", {lineNumber_, end, 1}});
        return std::move(tokens_);
    }

private:
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
        return at_ + ahead < line_.size() ? line_[at_ + ahead] : 0;
    }
    [[nodiscard]] bool seesOneOf(std::u32string_view set) const {
        return set.find(peek()) != std::u32string_view::npos;
    }
    [[nodiscard]] Place place() const {
        return {lineNumber_, static_cast<int>(start_) + 1,
                std::max(1, static_cast<int>(at_ - start_))};
    }
    void add(Token::Kind kind, std::string text) {
        tokens_.push_back({kind, std::move(text), place()});
    }
    void takeDigits(std::string& text) {
        while (isDigit(peek()))
            text += static_cast<char>(line_[at_++]);
    }

    void scanNumber() {
        std::string text;
        takeDigits(text);
        if (peek() == '.') {
            text += static_cast<char>(line_[at_++]);
            takeDigits(text);
        }
        const bool negative = peek(1) == '-' || peek(1) == U'−';
        const std::size_t digitsAt = negative || peek(1) == '+' ? 2 : 1;
        if ((peek() == 'e' || peek() == 'E') && isDigit(peek(digitsAt))) {
            text += negative ? "e-" : "e";
            at_ += digitsAt;
            takeDigits(text);
        }
        add(Token::Kind::Number, text);
    }

    void scanName() {
        std::string text;
        int dots = 0;
        while (dots == 0) {
            if (isDigit(peek()))
                text += static_cast<char>(peek());
            else if (peek() > '~' && seesOneOf(subscripts))
                text += static_cast<char>('0' + subscripts.find(peek()));
            else if (const std::string letter = letterSpelling(peek()); !letter.empty())
                text += letter;
            else
                break;
            if (peek(1) == combiningTwoDots || peek() == U'ẍ' || peek() == U'ẅ')
                dots = 2;
            else if ((peek() > '~' && seesOneOf(dottedLetters)) || peek(1) == combiningDot)
                dots = 1;
            at_ += peek(1) == combiningDot || peek(1) == combiningTwoDots ? 2 : 1;
        }
        // The dot of ẋ₁ stands inside the name.
        while (dots > 0 && (seesOneOf(subscripts) || isDigit(peek()))) {
            text += static_cast<char>(isDigit(peek()) ? peek() : '0' + subscripts.find(peek()));
            ++at_;
        }
        if (countOf(text) > limits::nameLength)
            throw InputError(tr("A name may have at most %1 letters.", {limits::nameLength}),
                             place());
        add(Token::Kind::Name, text);
        for (; dots > 0; --dots)
            add(Token::Kind::Symbol, "'");
    }

    void scanString() {
        const std::size_t close = peek() == '"' && line_.find('"', at_ + 1) != line_.npos
                                      ? line_.find('"', at_ + 1)
                                      : line_.find_first_of(quotationMarks, at_ + 1);
        if (close == std::u32string_view::npos)
            throw InputError(tr("This quotation mark is never closed."), place());
        at_ = close + 1;
        add(Token::Kind::String, encodeUtf8(line_.substr(start_ + 1, close - start_ - 1)));
    }

    void scanSuperscript() {
        add(Token::Kind::Symbol, "^");
        if (peek() == U'⁻') {
            ++at_;
            add(Token::Kind::Symbol, "-");
        }
        std::string digits;
        for (; seesOneOf(superscripts); ++at_)
            digits += static_cast<char>('0' + superscripts.find(peek()));
        if (digits.empty())
            throw InputError(tr("A raised minus needs raised digits after it."), place());
        add(Token::Kind::Number, digits);
    }

    void scanSymbol() {
        if (peek() == U'″') {
            ++at_;
            add(Token::Kind::Symbol, "'");
            add(Token::Kind::Symbol, "'");
            return;
        }
        if (peek() == U'\x1B')
            throw InputError(tr(colourCodeCause), place());
        for (const Spelling& spelling : symbolSpellings) {
            if (peek() == spelling.typed[0] && line_.substr(at_).starts_with(spelling.typed)) {
                at_ += spelling.typed.size();
                add(Token::Kind::Symbol, std::string(spelling.plain));
                return;
            }
        }
        const std::string text = encodeUtf8(line_.substr(at_, 1));
        if (!seesOneOf(U"+-*/^()[]{}|<>=,:;'?"))
            throw InputError(peek() < ' ' ? tr("A control character has no meaning in a model.")
                                          : tr("%1 has no meaning in a model.", {inQuotes(text)}),
                             place());
        ++at_;
        add(Token::Kind::Symbol, text);
    }

    std::u32string_view line_;
    int lineNumber_;
    std::size_t at_ = 0;
    std::size_t start_ = 0;
    std::vector<Token> tokens_;
};

} // namespace

std::vector<Token> tokenize(std::u32string_view line, int lineNumber) {
    return Scanner(line, lineNumber).scan();
}

std::string plainName(std::string_view name) {
    try {
        const std::vector<Token> tokens = tokenize(decodeUtf8(name), 1);
        if (tokens[0].kind == Token::Kind::Name &&
            std::all_of(tokens.begin() + 1, tokens.end() - 1,
                        [](const Token& token) { return token.is("'"); }))
            return tokens[0].text + std::string(tokens.size() - 2, '\'');
    } catch (const InputError&) {
        return std::string(name); // The caller reports it as unknown, in its own words.
    }
    return std::string(name);
}

} // namespace ecophase
