#include "core/base/Limits.h"
#include "core/document/import/latex/Tex.h"
#include "core/expression/Lexer.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ecophase::latex {
namespace {

using Kind = Tex::Kind;

std::vector<Tex> scanTex(const std::string& source) {
    const std::u32string text = decodeUtf8(replaced(
        replaced(replaced(replaced(source, "<math display=\"block\">", "$$"), "<math>", "$"),
                 "</math>", "$"),
        "−", "-"));
    std::vector<Tex> tokens;
    int line = 1;
    bool followsSpace = false;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t c = text[at++];
        if (c == '\x1B')
            refuseAt(line, tr(colourCodeCause));
        if (c == '%') {
            at = std::min(text.find('\n', at), text.size());
        } else if (c == '\n') {
            tokens.push_back({Kind::LineEnd, "", line++});
            followsSpace = true;
        } else if (c <= ' ' || c == '~' || c == U'\u00A0' || c == U'\u202F' || c == U'\u3000' ||
                   (c >= U'\u2002' && c <= U'\u200B')) {
            followsSpace = true;
        } else if (c == '\\' && at < text.size() && text[at] > ' ') {
            const std::size_t from = at++;
            while (isAsciiLetter(text[from]) && at < text.size() && isAsciiLetter(text[at]))
                ++at;
            tokens.push_back({Kind::Command, encodeUtf8(text.substr(from, at - from)), line,
                              std::exchange(followsSpace, false)});
        } else if (c != '\\') {
            tokens.push_back(
                {Kind::Character, encodeUtf8({&c, 1}), line, std::exchange(followsSpace, false)});
        }
    }
    return tokens;
}

/// Takes tokens from the front of a list, to which a macro can give some back.
class TexStream {
public:
    explicit TexStream(const std::vector<Tex>& tokens) : rest_(tokens.rbegin(), tokens.rend()) {}

    std::vector<Tex> read() {
        while (!rest_.empty())
            readNext(take());
        return std::move(result_);
    }

private:
    struct Macro {
        int arguments = 0;
        std::vector<Tex> body;
    };

    Tex take() {
        if (rest_.empty())
            return {Kind::LineEnd};
        Tex token = std::move(rest_.back());
        rest_.pop_back();
        if (++steps_ > limits::expansionSteps)
            refuseAt(token.line, tr("Writing out the macros takes more than the limit of %1 steps.",
                                    {limits::expansionSteps}));
        return token;
    }
    [[nodiscard]] bool sees(std::string_view character) const {
        return !rest_.empty() && rest_.back().is(character);
    }

    /// What stands between the brackets that come next, or else one token.
    std::vector<Tex> group(std::string_view open = "{", std::string_view close = "}") {
        if (!sees(open))
            return {take()};
        const int line = take().line;
        std::vector<Tex> inside;
        for (int depth = 1;; inside.push_back(take())) {
            if (rest_.empty())
                refuseAt(line, tr("A %1 is never closed.", {inQuotes(open)}));
            depth += sees(open) ? 1 : sees(close) ? -1 : 0;
            if (depth == 0)
                break;
        }
        take();
        return inside;
    }

    static std::string spelling(const std::vector<Tex>& tokens) {
        std::string text;
        for (const Tex& token : tokens)
            text += (token.followsSpace ? " " : "") +
                    (token.isAnyCommand({",", ";", ":", "!"}) ? " " : token.text);
        return std::string(trimmed(text));
    }

    void giveBack(const std::vector<Tex>& tokens, int line) {
        steps_ += countOf(tokens);
        for (int i = countOf(tokens) - 1; i >= 0; --i)
            rest_.emplace_back(tokens[i]).line = line;
    }

    void define() {
        if (sees("*"))
            take();
        Macro& macro = macros_[spelling(group())] = {};
        if (sees("["))
            macro.arguments = static_cast<int>(
                std::clamp(parseNumber(spelling(group("[", "]"))).value_or(0), 0.0, 9.0));
        for (; sees("#") && macro.arguments < 9; ++macro.arguments) {
            take();
            take();
        }
        macro.body = group();
    }

    void expand(const Macro& macro, int line) {
        std::vector<std::vector<Tex>> given(macro.arguments);
        for (std::vector<Tex>& argument : given)
            argument = group();
        for (int i = countOf(macro.body) - 1; i >= 0 && steps_ <= limits::expansionSteps; --i) {
            const int index = macro.body[i].isDigit() ? macro.body[i].text[0] - '1' : -1;
            const bool isArgument =
                i > 0 && macro.body[i - 1].is("#") && index >= 0 && index < macro.arguments;
            giveBack(isArgument ? given[index] : std::vector{macro.body[i]}, line);
            i -= isArgument ? 1 : 0;
        }
    }

    void readEnvironment(const Tex& token) {
        const std::string name = replaced(spelling(group()), "*", "");
        if (token.isCommand("begin") &&
            (name == "array" || name.starts_with("alignat") || name == "alignedat"))
            group();
        result_.push_back({token.isCommand("begin") ? Kind::Begin : Kind::End, name, token.line});
    }

    void readWords(const Tex& token) {
        const std::vector<Tex> inside = group();
        const bool isPlain = std::ranges::all_of(inside, [](const Tex& each) {
            return each.kind == Kind::Character || each.isAnyCommand({"_", ",", ";", ":", "!"});
        });
        if (isPlain && inside.size() > 1 &&
            spelling(inside).find_first_of("=$") == std::string::npos)
            result_.push_back({Kind::Words, spelling(inside), token.line, token.followsSpace});
        else
            giveBack(inside, token.line);
    }

    void readNext(Tex token) {
        if (const auto macro = macros_.find(token.text);
            token.kind == Kind::Command && macro != macros_.end()) {
            expand(macro->second, token.line);
        } else if (token.isAnyCommand({"newcommand", "renewcommand", "providecommand", "def"})) {
            define();
        } else if (token.isAnyCommand({"begin", "end"})) {
            readEnvironment(token);
        } else if (token.isAnyCommand({"label", "tag", "hspace", "vspace", "phantom", "color"})) {
            group();
        } else if (token.isAnyCommand(
                       {"text", "textrm", "textit", "mathrm", "mathit", "operatorname", "mbox"})) {
            readWords(token);
        } else if (token.isAnyCommand({"left", "right", "big", "Big", "bigg", "Bigg", "bigl",
                                       "bigr", "Bigl", "Bigr", "biggl", "biggr", "Biggl",
                                       "Biggr"})) {
            if (sees("."))
                take();
        } else if (token.isAnyCommand({",", ";", ":", "!", ">", "nonumber", "notag", "limits", "rm",
                                       "it", "bf", "mathbf", "boldsymbol", "mathcal", "mathsf",
                                       "boxed"})) {
            if (!rest_.empty())
                rest_.back().followsSpace = true;
        } else {
            if (token.isCommand("\\") && sees("[") && !rest_.back().followsSpace)
                group("[", "]");
            result_.push_back(std::move(token));
        }
    }

    std::vector<Tex> rest_;
    std::vector<Tex> result_;
    std::map<std::string, Macro> macros_;
    int steps_ = 0;
};

bool isDisplay(const Tex& token) {
    return isOneOf(token.text, {"equation", "align", "alignat", "gather", "eqnarray", "multline",
                                "flalign", "displaymath", "math"});
}

bool takesGroup(const Tex& token) {
    return token.isAny({"_", "^", "}", "]"}) ||
           (token.kind == Kind::Command && (token.text.ends_with("frac") || token.text == "sqrt"));
}

/// Wikipedia's {\displaystyle …} becomes a formula, and braces around whole equations go.
void resolveOuterBraces(std::vector<Tex>& tokens) {
    std::vector<std::pair<std::size_t, bool>> open; // With whether an equation stands in it.
    std::vector<bool> goes(tokens.size());
    const bool isDelimited = std::ranges::any_of(tokens, [](const Tex& each) {
        return each.is("$") || each.isAnyCommand({"[", "("}) ||
               (each.kind == Kind::Begin && isDisplay(each));
    });
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        goes[i] = tokens[i].isAnyCommand({"displaystyle", "textstyle", "scriptstyle"});
        const bool isSystemBrace =
            tokens[i].isAnyCommand({"{", "lbrace"}) &&
            std::any_of(tokens.begin() + i + 1, tokens.begin() + std::min(i + 4, tokens.size()),
                        [](const Tex& next) { return next.kind == Kind::Begin; });
        goes[i] = goes[i] || isSystemBrace ||
                  (tokens[i].isCommand("}") && i > 0 && tokens[i - 1].kind == Kind::End);
        if (tokens[i].is("{"))
            open.emplace_back(i, false);
        if (!open.empty() && (tokens[i].is("=") || tokens[i].kind == Kind::Begin))
            open.back().second = true;
        if (!tokens[i].is("}") || open.empty())
            continue;
        const auto [from, holdsEquation] = open.back();
        open.pop_back();
        if (open.empty() && !isDelimited &&
            tokens[from + 1].isAnyCommand({"displaystyle", "textstyle"}))
            tokens[from].text = tokens[i].text = "$";
        else if (holdsEquation && (from == 0 || !takesGroup(tokens[from - 1])))
            goes[from] = goes[i] = true;
        if (holdsEquation && !open.empty())
            open.back().second = true;
    }
    std::vector<Tex> kept;
    for (std::size_t i = 0; i < tokens.size(); ++i)
        if (!goes[i])
            kept.push_back(std::move(tokens[i]));
    tokens = std::move(kept);
}

} // namespace

bool Tex::isLetter() const {
    const char32_t c = kind == Kind::Character ? decodeUtf8(text)[0] : 0;
    return isAsciiLetter(c) || !spelledGreek(c).empty() || (c >= 0x400 && c <= 0x4FF);
}

std::vector<Tex> mathematicsIn(const std::string& text, std::vector<int>& proseLines) {
    std::vector<Tex> tokens = TexStream(scanTex(text)).read();
    resolveOuterBraces(tokens);
    const auto isBorder = [](const Tex& token) {
        return token.is("$") || token.isAnyCommand({"[", "]", "(", ")"}) ||
               ((token.kind == Kind::Begin || token.kind == Kind::End) && isDisplay(token));
    };
    bool isInside = std::ranges::none_of(tokens, isBorder);
    std::vector<Tex> result;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Tex& token = tokens[i];
        if (isBorder(token)) {
            isInside = token.is("$") ? !isInside
                                     : token.kind == Kind::Begin || token.isAnyCommand({"[", "("});
            i += token.is("$") && i + 1 < tokens.size() && tokens[i + 1].is("$") &&
                         (isInside || !tokens[i + 1].followsSpace)
                     ? 1
                     : 0;
            result.push_back({Kind::Border, "", token.line});
        } else if (isInside) {
            result.push_back(token);
        } else if (token.isLetter() || token.isDigit()) {
            proseLines.push_back(token.line);
        }
    }
    return result;
}

} // namespace ecophase::latex
