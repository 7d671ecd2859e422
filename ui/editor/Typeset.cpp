#include "ui/editor/Typeset.h"

#include "core/base/Text.h"
#include "core/expression/Builtins.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/Theme.h"

#include <QFontMetricsF>
#include <QPainter>

namespace ecophase {
namespace {

bool is(const Syntax& syntax, const char* op) {
    return syntax.kind == Syntax::Kind::Binary && syntax.text == op;
}

bool startsWithNumber(const Syntax& syntax) {
    return syntax.kind == Syntax::Kind::Number ||
           ((is(syntax, "*") || is(syntax, "^")) && startsWithNumber(syntax.operands[0]));
}

QString signOf(const std::string& op) {
    static const std::map<std::string, QString> signs{
        {"-", "−"}, {"<=", "≤"}, {">=", "≥"}, {"==", "="}, {"!=", "≠"}};
    const auto found = signs.find(op);
    return found != signs.end() ? found->second : QString::fromStdString(op);
}

} // namespace

MathBox& MathBox::place(const MathBox& other, QPointF at) {
    for (const Run& run : other.runs)
        runs.push_back({run.at + at, run.text, run.font});
    lines.addPath(other.lines.translated(at));
    width = std::max(width, at.x() + other.width);
    ascent = std::max(ascent, other.ascent - at.y());
    descent = std::max(descent, other.descent + at.y());
    return *this;
}

void MathBox::paint(QPainter& painter, QPointF origin, const QColor& color) const {
    painter.setPen(color);
    for (const Run& run : runs) {
        painter.setFont(run.font);
        painter.drawText(origin + run.at, run.text);
    }
    painter.strokePath(lines.translated(origin), QPen(color, 0.9));
}

MathBox Typesetter::text(const QString& words, bool italic) const {
    QFont font("Liberation Serif");
    font.setStyleHint(QFont::Serif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(static_cast<int>(std::lround(size_)));
    font.setItalic(italic);
    return {QFontMetricsF(font).horizontalAdvance(words) + (italic ? 0.04 * size_ : 0),
            0.74 * size_,
            0.24 * size_,
            {{{}, words, font}},
            {}};
}

MathBox Typesetter::name(const std::string& word) const {
    if (word.ends_with('\''))
        return name(word.substr(0, word.size() - 1)).append(text("′"));
    const std::size_t underscore = word.find('_', 1);
    const std::size_t stem =
        underscore < word.size() - 1 ? underscore : word.find_last_not_of("0123456789") + 1;
    MathBox box = text(toQt(prettyName(word.substr(0, stem))), true);
    if (stem < word.size())
        box.place(smaller(0.7).text(
                      QString::fromStdString(word.substr(stem + (stem == underscore ? 1 : 0)))),
                  {box.width, 0.2 * size_});
    return box;
}

MathBox Typesetter::parenthesized(const MathBox& inner) const {
    if (inner.ascent + inner.descent < 1.45 * size_)
        return text("(").append(inner).append(text(")"));
    const double width = 0.42 * size_;
    const auto bow = [&](double ends, double belly) {
        MathBox box{width, inner.ascent, inner.descent, {}, {}};
        box.lines.moveTo(ends * width, -inner.ascent);
        box.lines.quadTo(belly * width, (inner.descent - inner.ascent) / 2, ends * width,
                         inner.descent);
        return box;
    };
    return bow(0.85, -0.4).append(inner).append(bow(0.15, 1.4));
}

MathBox Typesetter::raised(MathBox base, const MathBox& exponent) const {
    return base.place(exponent, {base.width, 0.36 * size_ - base.ascent});
}

MathBox Typesetter::number(double value) const {
    const QStringList pieces = QString::fromStdString(formatNumber(value, 10)).split('e');
    if (pieces.size() == 1)
        return text(pieces[0]);
    return raised(text(pieces[0] == "1" ? "10" : pieces[0] + "·10"),
                  smaller(0.7).text(toQt(prettyNumber(pieces[1].toInt()))));
}

MathBox Typesetter::root(const MathBox& inner) const {
    const double hook = 0.58 * size_;
    const double top = -inner.ascent - 0.05 * size_;
    MathBox box{inner.width + hook + 0.1 * size_, 1 - top, 0, {}, {}};
    box.lines.addPolygon(QPolygonF{{{0.05 * size_, -0.25 * size_},
                                    {0.16 * size_, -0.32 * size_},
                                    {0.32 * size_, inner.descent - 0.12 * size_},
                                    {hook - 0.03 * size_, top},
                                    {box.width - 0.05 * size_, top}}});
    return box.place(inner, {hook, 0});
}

MathBox Typesetter::fraction(const Syntax& syntax) const {
    const MathBox top = smaller(0.94).expression(syntax.operands[0]);
    const MathBox bottom = smaller(0.94).expression(syntax.operands[1]);
    const double axis = -0.27 * size_;
    const double gap = 0.09 * size_;
    MathBox box{std::max(top.width, bottom.width) + 4 * gap, 0, 0, {}, {}};
    box.lines.moveTo(gap, axis);
    box.lines.lineTo(box.width - gap, axis);
    box.place(top, {(box.width - top.width) / 2, axis - gap - top.descent});
    return box.place(bottom, {(box.width - bottom.width) / 2, axis + gap + bottom.ascent});
}

MathBox Typesetter::operand(const Syntax& parent, int index) const {
    const Syntax& inner = parent.operands[index];
    const bool isPlainFactor = is(parent, "*") && bindingOf(inner) == Binding::Product;
    const bool isSigned = index == 1 && bindingOf(inner) == Binding::Negation;
    return (needsParentheses(parent, index) && !isPlainFactor) || isSigned
               ? parenthesized(expression(inner))
               : expression(inner);
}

MathBox Typesetter::product(const Syntax& syntax) const {
    MathBox box = operand(syntax, 0);
    const Syntax& right = syntax.operands[1];
    if (startsWithNumber(right) ||
        (is(right, "/") && syntax.operands[0].kind == Syntax::Kind::Number))
        box.append(text(" · "));
    else
        box.width += 0.1 * size_;
    return box.append(operand(syntax, 1));
}

MathBox Typesetter::call(const Syntax& syntax) const {
    MathBox arguments;
    for (const Syntax& argument : syntax.operands)
        arguments.append(arguments.width > 0 ? text(", ") : MathBox{}).append(expression(argument));
    if (syntax.text == "sqrt" || syntax.text == "√")
        return root(arguments);
    if (syntax.text == "abs")
        return text("|").append(arguments).append(text("|"));
    const bool isWord = syntax.kind == Syntax::Kind::Call && builtins().contains(syntax.text);
    return (isWord ? text(QString::fromStdString(syntax.text)) : name(syntax.text))
        .append(parenthesized(arguments));
}

std::vector<MathBox> Typesetter::parts(const Syntax& syntax) const {
    if (syntax.kind != Syntax::Kind::Binary || bindingOf(syntax) > Binding::Sum)
        return {expression(syntax)};
    std::vector<MathBox> result =
        needsParentheses(syntax, 0) || bindingOf(syntax) == Binding::Comparison
            ? std::vector{operand(syntax, 0)}
            : parts(syntax.operands[0]);
    result.push_back(text(" " + signOf(syntax.text) + " "));
    const bool isConjunction =
        bindingOf(syntax) < Binding::Comparison && bindingOf(syntax.operands[1]) == Binding::And;
    std::vector<MathBox> right =
        isConjunction ? parts(syntax.operands[1]) : std::vector{operand(syntax, 1)};
    if (isConjunction) {
        right.front() = text("(").append(right.front());
        right.back().append(text(")"));
    }
    result.back().append(right.front());
    result.insert(result.end(), right.begin() + 1, right.end());
    return result;
}

MathBox Typesetter::expression(const Syntax& syntax) const {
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
    MathBox box;
    for (const MathBox& part : parts(syntax))
        box.append(part);
    return box;
}

} // namespace ecophase
