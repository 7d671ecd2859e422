#include "ui/canvas/Typeset.h"

#include "core/base/Notation.h"
#include "core/base/Text.h"
#include "core/expression/Builtins.h"

#include <algorithm>
#include <map>

namespace ecophase {
namespace {

bool is(const Syntax& syntax, const char* op) {
    return syntax.kind == Syntax::Kind::Binary && syntax.text == op;
}

bool startsWithNumber(const Syntax& syntax) {
    return syntax.kind == Syntax::Kind::Number ||
           ((is(syntax, "*") || is(syntax, "^")) && startsWithNumber(syntax.operands[0]));
}

std::string signOf(const std::string& op) {
    static const std::map<std::string, std::string> signs{
        {"-", "−"}, {"<=", "≤"}, {">=", "≥"}, {"==", "="}, {"!=", "≠"}};
    const auto found = signs.find(op);
    return found != signs.end() ? found->second : op;
}

} // namespace

TextBox Typesetter::text(const std::string& words, bool italic, bool bold) const {
    const Font font{std::round(size_), bold, italic, true};
    return {metrics_(words, font) + (italic ? 0.04 * size_ : 0),
            0.74 * size_,
            0.24 * size_,
            {{{}, words, font}},
            {}};
}

TextBox Typesetter::name(const std::string& word) const {
    if (word.ends_with('\''))
        return name(word.substr(0, word.size() - 1)).append(text("′"));
    const std::size_t underscore = word.find('_', 1);
    const std::size_t stem =
        underscore < word.size() - 1 ? underscore : word.find_last_not_of("0123456789") + 1;
    std::string letter = prettyName(word.substr(0, stem));
    std::string index = word.substr(stem + (stem == underscore ? 1 : 0));
    // Few fonts have all of these small letters, so they would not line up.
    for (const auto& [small, usual] : {std::pair{"ₘᵢₙ", "min"}, {"ₘₐₓ", "max"}})
        if (letter.ends_with(small)) {
            letter = replaced(letter, small, "");
            index.insert(0, usual);
        }
    TextBox box = text(letter, true);
    if (!index.empty())
        box.place(smaller(0.7).text(index), {box.width, 0.2 * size_});
    return box;
}

TextBox Typesetter::parenthesized(const TextBox& inner) const {
    if (inner.ascent + inner.descent < 1.45 * size_)
        return text("(").append(inner).append(text(")"));
    const double width = 0.42 * size_;
    const auto bow = [&](double ends, double belly) {
        TextBox box{width, inner.ascent, inner.descent, {}, {}};
        constexpr int pieces = 12;
        Path& line = box.rules.emplace_back();
        for (int k = 0; k <= pieces; ++k) {
            const double share = 1.0 * k / pieces;
            line.push_back({width * (ends + 2 * share * (1 - share) * (belly - ends)),
                            share * inner.height() - inner.ascent});
        }
        return box;
    };
    return bow(0.85, -0.4).append(inner).append(bow(0.15, 1.4));
}

TextBox Typesetter::raised(TextBox base, const TextBox& exponent) const {
    return base.place(exponent, {base.width, 0.36 * size_ - base.ascent});
}

TextBox Typesetter::number(double value) const {
    const std::vector<std::string> pieces = split(formatNumber(value, 10), "e");
    if (pieces.size() == 1)
        return text(pieces[0]);
    return raised(text(pieces[0] == "1" ? "10" : pieces[0] + "·10"),
                  smaller(0.7).text(prettyNumber(parseNumber(pieces[1]).value_or(0))));
}

TextBox Typesetter::root(const TextBox& inner) const {
    const double hook = 0.58 * size_;
    const double top = -inner.ascent - 0.05 * size_;
    TextBox box{inner.width + hook + 0.1 * size_, 1 - top, 0, {}, {}};
    box.rules.push_back({{0.05 * size_, -0.25 * size_},
                         {0.16 * size_, -0.32 * size_},
                         {0.32 * size_, inner.descent - 0.12 * size_},
                         {hook - 0.03 * size_, top},
                         {box.width - 0.05 * size_, top}});
    return box.place(inner, {hook, 0});
}

TextBox Typesetter::fraction(const Syntax& syntax) const {
    const TextBox top = smaller(0.94).expression(syntax.operands[0]);
    const TextBox bottom = smaller(0.94).expression(syntax.operands[1]);
    const double axis = -0.27 * size_;
    const double gap = 0.09 * size_;
    TextBox box{std::max(top.width, bottom.width) + 4 * gap, 0, 0, {}, {}};
    box.rules.push_back({{gap, axis}, {box.width - gap, axis}});
    box.place(top, {(box.width - top.width) / 2, axis - gap - top.descent});
    return box.place(bottom, {(box.width - bottom.width) / 2, axis + gap + bottom.ascent});
}

TextBox Typesetter::operand(const Syntax& parent, int index) const {
    const Syntax& inner = parent.operands[index];
    const bool isPlainFactor = is(parent, "*") && bindingOf(inner) == Binding::Product;
    const bool isSigned = index == 1 && bindingOf(inner) == Binding::Negation;
    return (needsParentheses(parent, index) && !isPlainFactor) || isSigned
               ? parenthesized(expression(inner))
               : expression(inner);
}

TextBox Typesetter::product(const Syntax& syntax) const {
    TextBox box = operand(syntax, 0);
    const Syntax& right = syntax.operands[1];
    if (startsWithNumber(right) ||
        (is(right, "/") && syntax.operands[0].kind == Syntax::Kind::Number))
        box.append(text(" · "));
    else
        box.width += 0.1 * size_;
    return box.append(operand(syntax, 1));
}

TextBox Typesetter::call(const Syntax& syntax) const {
    TextBox arguments;
    for (const Syntax& argument : syntax.operands)
        arguments.append(arguments.width > 0 ? text(", ") : TextBox{}).append(expression(argument));
    if (syntax.text == "sqrt" || syntax.text == "√")
        return root(arguments);
    if (syntax.text == "abs")
        return text("|").append(arguments).append(text("|"));
    const bool isWord = syntax.kind == Syntax::Kind::Call && builtins().contains(syntax.text);
    return (isWord ? text(syntax.text) : name(syntax.text)).append(parenthesized(arguments));
}

std::vector<TextBox> Typesetter::parts(const Syntax& syntax) const {
    if (syntax.kind != Syntax::Kind::Binary || bindingOf(syntax) > Binding::Sum)
        return {expression(syntax)};
    std::vector<TextBox> result =
        needsParentheses(syntax, 0) || bindingOf(syntax) == Binding::Comparison
            ? std::vector{operand(syntax, 0)}
            : parts(syntax.operands[0]);
    result.push_back(text(" " + signOf(syntax.text) + " "));
    const bool isConjunction =
        bindingOf(syntax) < Binding::Comparison && bindingOf(syntax.operands[1]) == Binding::And;
    std::vector<TextBox> right =
        isConjunction ? parts(syntax.operands[1]) : std::vector{operand(syntax, 1)};
    if (isConjunction) {
        right.front() = text("(").append(right.front());
        right.back().append(text(")"));
    }
    result.back().append(right.front());
    result.insert(result.end(), right.begin() + 1, right.end());
    return result;
}

TextBox Typesetter::expression(const Syntax& syntax) const {
    switch (syntax.kind) {
    case Syntax::Kind::Number: return number(syntax.number);
    case Syntax::Kind::Name: return name(syntax.text);
    case Syntax::Kind::Rate: return name(syntax.text).append(text("′"));
    case Syntax::Kind::Delayed:
    case Syntax::Kind::Call: return call(syntax);
    case Syntax::Kind::Unary:
        return text(syntax.text == "not" ? "not " : "−").append(operand(syntax, 0));
    case Syntax::Kind::Binary: break;
    }
    if (is(syntax, "/"))
        return fraction(syntax);
    if (is(syntax, "*"))
        return product(syntax);
    if (is(syntax, "^"))
        return raised(operand(syntax, 0), smaller(0.7).expression(syntax.operands[1]));
    TextBox box;
    for (const TextBox& part : parts(syntax))
        box.append(part);
    return box;
}

} // namespace ecophase
