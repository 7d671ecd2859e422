#include "core/document/import/script/CodeParser.h"

#include "core/expression/Lexer.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ecophase::script {
namespace {

using namespace std::string_view_literals;
using TokenKind = CodeToken::Kind;

// Longer ones stand before their prefixes.
constexpr std::array longSymbols{
    U"<<-"sv, U"%*%"sv, U"%/%"sv, U"%>%"sv, U"..."sv, U"**"sv, U".*"sv, U"./"sv, U".^"sv, U".+"sv,
    U".-"sv,  U".="sv,  U".'"sv,  U"<="sv,  U">="sv,  U"=="sv, U"!="sv, U"~="sv, U"<>"sv, U"&&"sv,
    U"||"sv,  U"<-"sv,  U"->"sv,  U":>"sv,  U"=>"sv,  U":="sv, U"::"sv, U"+="sv, U"-="sv, U"*="sv,
    U"/="sv,  U"//"sv,  U"/."sv,  U"/;"sv,  U"%%"sv,  U".."sv, U"|>"sv};

/// What a word processor or a notebook makes of plain signs.
std::u32string withPlainSigns(std::string text) {
    for (const auto& [fancy, sign] : std::initializer_list<std::pair<const char*, const char*>>{
             {"−", "-"},         {"–", "-"},          {"’", "'"},         {"‘", "'"},
             {"′", "'"},         {"“", "\""},         {"”", "\""},        {"\u00A0", " "},
             {"\u202F", " "},    {"\u2009", " "},     {"\u3000", " "},    {"\u200B", ""},
             {"\u00AD", ""},     {"≤", "<="},         {"≥", ">="},        {"≠", "!="},
             {"→", "->"},        {"·", "*"},          {"×", "*"},         {"\\[Equal]", "=="},
             {"\\[Rule]", "->"}, {"^\\[Prime]", "'"}, {"\\[Prime]", "'"}, {"\u2028", "\n"}})
        text = replaced(std::move(text), fancy, sign);
    return decodeUtf8(text);
}

class CodeScanner {
public:
    CodeScanner(const std::string& text, Language language)
        : text_(withPlainSigns(text)), language_(language) {}

    std::vector<CodeToken> scan() {
        skipPrompt();
        while (at_ < text_.size()) {
            start_ = at_;
            if (peek() == '\x1B')
                refuseAt(line_, tr(colourCodeCause));
            if (peek() == '\n')
                endLine();
            else if (peek() <= ' ')
                ++at_;
            else if (!skipComment())
                scanToken();
        }
        tokens_.push_back({TokenKind::End, "", line_, -1, true});
        return std::move(tokens_);
    }

private:
    [[nodiscard]] bool in(std::initializer_list<Language> languages) const {
        return std::ranges::count(languages, language_) > 0;
    }
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0;
    }
    [[nodiscard]] bool sees(std::u32string_view part) const {
        return std::u32string_view(text_).substr(at_).starts_with(part);
    }
    void skipTo(std::size_t end) {
        for (end = std::min(end, text_.size()); at_ < end; ++at_) {
            if (text_[at_] == '\n') {
                ++line_;
                lineStart_ = at_ + 1;
            }
        }
    }
    void skipPast(std::u32string_view closing, std::size_t from) {
        skipTo(std::min(text_.find(closing, at_ + from), text_.size()) + closing.size());
    }
    void add(TokenKind kind, std::string text) {
        tokens_.push_back({kind, std::move(text), line_,
                           static_cast<int>(start_) - static_cast<int>(lineStart_),
                           start_ != end_});
        end_ = at_;
    }

    void skipPrompt() {
        if (sees(U"```") || (language_ == Mathematica && sees(U"Out[")))
            skipTo(text_.find('\n', at_));
        if (language_ == Mathematica && sees(U"In["))
            skipPast(U":=", 0);
        for (const auto prompt : {U">>> "sv, U">> "sv, U"> "sv, U"julia> "sv}) {
            if (sees(prompt)) {
                hasPrompts_ = true;
                lineStart_ = at_ += prompt.size();
                return;
            }
        }
        const auto continuation = language_ == R ? U"+ "sv : U"... "sv;
        if (hasPrompts_ && sees(continuation))
            lineStart_ = at_ += continuation.size();
    }

    void endLine() {
        const char32_t open = brackets_.empty() ? ' ' : brackets_.back();
        if (open == ' ' || (open == '{' && language_ == R) || (open == '[' && in({Matlab, Julia})))
            add(TokenKind::LineEnd, "");
        skipTo(at_ + 1);
        skipPrompt();
    }

    bool skipComment() {
        if (language_ == Mathematica && sees(U"(*"))
            skipPast(U"*)", 2);
        else if (language_ == Julia && sees(U"#="))
            skipPast(U"=#", 2);
        else if (language_ == Matlab && sees(U"%{\n"))
            skipPast(U"%}", 2);
        else if ((language_ == Matlab && sees(U"...")) || sees(U"\\\n"))
            skipPast(U"\n", 0);
        else if ((peek() == '#' && language_ != Mathematica) ||
                 (peek() == '%' && language_ == Matlab))
            skipTo(text_.find('\n', at_));
        return at_ > start_;
    }

    [[nodiscard]] bool isLetter(char32_t c) const {
        return isAsciiLetter(c) || c == '_' || (c >= 0xC0 && c != U'√' && c != U'∈' && c != U'÷') ||
               (c == '.' && language_ == R);
    }

    /// After a value, an apostrophe is a prime or a transposition.
    [[nodiscard]] bool startsText() const {
        if (peek() == '`')
            return language_ == Maple;
        if (peek() != '\'' || in({R, Python}))
            return peek() == '"' || peek() == '\'';
        return in({Matlab, Julia}) &&
               (tokens_.empty() || start_ != end_ || tokens_.back().kind == TokenKind::LineEnd ||
                (tokens_.back().kind == TokenKind::Symbol &&
                 !tokens_.back().isAny({")", "]", "'"})));
    }

    void scanToken() {
        if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1))))
            scanNumber();
        else if (isLetter(peek()) || (language_ == Mathematica && sees(U"\\[")))
            scanName();
        else if (startsText())
            scanText();
        else
            scanSymbol();
    }

    void scanNumber() {
        std::string digits;
        const auto takeDigits = [&] {
            for (; isDigit(peek()) || (peek() == '_' && isDigit(peek(1))); ++at_)
                digits.append(peek() == '_' ? 0 : 1, static_cast<char>(peek()));
        };
        takeDigits();
        // In 1..5 and 2.*x the point belongs to the sign.
        if (peek() == '.' && peek(1) != '.' &&
            !(in({Matlab, Julia}) && U"*/^"sv.find(peek(1)) != std::u32string_view::npos)) {
            digits += static_cast<char>(text_[at_++]);
            takeDigits();
        }
        at_ += language_ == Mathematica && peek() == '`' ? 1 : 0;
        const std::size_t mark = language_ == Mathematica && sees(U"*^") ? 2
                                 : peek() == 'e' || peek() == 'E'        ? 1
                                                                         : 0;
        const std::size_t sign = peek(mark) == '-' || peek(mark) == '+' ? 1 : 0;
        if (mark > 0 && isDigit(peek(mark + sign))) {
            digits += peek(mark) == '-' ? "e-" : "e";
            at_ += mark + sign;
            takeDigits();
        }
        at_ += language_ == R && peek() == 'L' ? 1 : 0;
        add(TokenKind::Number, digits);
    }

    void scanName() {
        std::string name;
        while (true) {
            if (language_ == Mathematica && sees(U"\\[")) {
                const std::size_t from = at_ + 2;
                for (at_ = from; isLetter(peek());)
                    ++at_;
                const std::string letter = encodeUtf8(text_.substr(from, at_ - from));
                at_ += peek() == ']' ? 1 : 0;
                name += letter.starts_with("Capital") ? letter.substr(7)
                        : letter == "Pi"              ? letter
                                                      : lowerCase(replaced(letter, "Curly", ""));
            } else if (isLetter(peek()) || isDigit(peek()) ||
                       (language_ == Julia && peek() == '!' && peek(1) != '=')) {
                name += encodeUtf8(text_.substr(at_++, 1));
            } else {
                break;
            }
        }
        // A pattern such as x_Real or x_?NumericQ names x.
        if (language_ == Mathematica && name.find('_') != std::string::npos) {
            name.erase(name.find('_'));
            if (peek() == '?')
                for (++at_; isLetter(peek());)
                    ++at_;
        }
        if (language_ == Python && (name == "r" || name == "f") && startsText())
            scanText();
        else
            add(TokenKind::Name, name);
    }

    void scanText() {
        const std::u32string triple(3, peek());
        if (sees(triple) && in({Python, Julia})) {
            skipPast(triple, 3);
            add(TokenKind::Text, "");
            return;
        }
        const std::size_t from = ++at_;
        while (at_ < text_.size() && peek() != triple[0] && peek() != '\n')
            at_ += peek() == '\\' && peek(1) > '\n' && language_ != Matlab ? 2 : 1;
        const std::string inside = encodeUtf8(text_.substr(from, at_ - from));
        at_ += peek() == triple[0] ? 1 : 0;
        add(TokenKind::Text, inside);
    }

    [[nodiscard]] bool hasSymbol(std::u32string_view symbol) const {
        if (symbol == U"<-" || symbol == U"<<-")
            return language_ == R;
        if (symbol == U"/." || symbol == U"/;")
            return language_ == Mathematica && !isDigit(peek(2));
        return (symbol != U":=" || in({Mathematica, Maple})) &&
               (symbol != U"::" || language_ != Python);
    }

    void scanSymbol() {
        const auto found = std::ranges::find_if(
            longSymbols, [&](std::u32string_view each) { return sees(each) && hasSymbol(each); });
        const std::size_t length = found != longSymbols.end() ? found->size() : 1;
        if (peek() == '(' || peek() == '[' || peek() == '{')
            brackets_ += peek();
        else if ((peek() == ')' || peek() == ']' || peek() == '}') && !brackets_.empty())
            brackets_.pop_back();
        at_ += length;
        add(TokenKind::Symbol, encodeUtf8(text_.substr(start_, length)));
    }

    std::u32string text_;
    Language language_;
    std::vector<CodeToken> tokens_;
    std::u32string brackets_;
    std::size_t at_ = 0;
    std::size_t start_ = 0;
    std::size_t end_ = 0; ///< of the last token
    std::size_t lineStart_ = 0;
    int line_ = 1;
    bool hasPrompts_ = false;
};

} // namespace

std::vector<CodeToken> tokenizeCode(const std::string& text, Language language) {
    return CodeScanner(text, language).scan();
}

} // namespace ecophase::script
