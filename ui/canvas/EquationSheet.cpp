#include "ui/canvas/EquationSheet.h"

#include "core/base/Notation.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/expression/Builtins.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace ecophase {

namespace {

constexpr std::size_t mostLines = 120;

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

TextBox appended(TextBox box, const std::vector<TextBox>& parts) {
    for (const TextBox& part : parts)
        box.append(part);
    return box;
}

/// Sets expressions with fractions, roots, powers, Greek letters and subscripts.
class Typesetter {
public:
    Typesetter(double pixelSize, FontMetrics metrics) : size_(pixelSize), metrics_(metrics) {}

    [[nodiscard]] TextBox text(const std::string& words, bool italic = false,
                               bool bold = false) const {
        const Font font{std::round(size_), bold, italic, true};
        const double width = metrics_(words, font) + (italic ? 0.04 * size_ : 0);
        return {width, 0.74 * size_, 0.24 * size_, {{{}, words, font}}};
    }

    [[nodiscard]] TextBox name(const std::string& word) const {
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

    /// The expression in parts between which a line may break.
    [[nodiscard]] std::vector<TextBox> parts(const Syntax& syntax) const {
        if (syntax.kind != Syntax::Kind::Binary || bindingOf(syntax) > Binding::Sum)
            return {expression(syntax)};
        std::vector<TextBox> result =
            needsParentheses(syntax, 0) || bindingOf(syntax) == Binding::Comparison
                ? std::vector{operand(syntax, 0)}
                : parts(syntax.operands[0]);
        result.push_back(text(" " + signOf(syntax.text) + " "));
        const bool isConjunction = bindingOf(syntax) < Binding::Comparison &&
                                   bindingOf(syntax.operands[1]) == Binding::And;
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

    [[nodiscard]] TextBox expression(const Syntax& syntax) const {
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
        return appended({}, parts(syntax));
    }

private:
    [[nodiscard]] Typesetter smaller(double factor) const {
        return {std::max(8.0, factor * size_), metrics_};
    }

    [[nodiscard]] TextBox parenthesized(const TextBox& inner) const {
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

    [[nodiscard]] TextBox raised(TextBox base, const TextBox& exponent) const {
        return base.place(exponent, {base.width, 0.36 * size_ - base.ascent});
    }

    [[nodiscard]] TextBox number(double value) const {
        const std::vector<std::string> pieces = split(formatNumber(value, 10), "e");
        if (pieces.size() == 1)
            return text(pieces[0]);
        return raised(text(pieces[0] == "1" ? "10" : pieces[0] + "·10"),
                      smaller(0.7).text(prettyNumber(parseNumber(pieces[1]).value_or(0))));
    }

    [[nodiscard]] TextBox root(const TextBox& inner) const {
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

    [[nodiscard]] TextBox fraction(const Syntax& syntax) const {
        const TextBox top = smaller(0.94).expression(syntax.operands[0]);
        const TextBox bottom = smaller(0.94).expression(syntax.operands[1]);
        return setFraction(top, bottom, -0.27 * size_, 0.09 * size_);
    }

    [[nodiscard]] TextBox operand(const Syntax& parent, int index) const {
        const Syntax& inner = parent.operands[index];
        const bool isPlainFactor = is(parent, "*") && bindingOf(inner) == Binding::Product;
        const bool isSigned = index == 1 && bindingOf(inner) == Binding::Negation;
        return (needsParentheses(parent, index) && !isPlainFactor) || isSigned
                   ? parenthesized(expression(inner))
                   : expression(inner);
    }

    [[nodiscard]] TextBox product(const Syntax& syntax) const {
        TextBox box = operand(syntax, 0);
        const Syntax& right = syntax.operands[1];
        if (startsWithNumber(right) ||
            (is(right, "/") && syntax.operands[0].kind == Syntax::Kind::Number))
            box.append(text(" · "));
        else
            box.width += 0.1 * size_;
        return box.append(operand(syntax, 1));
    }

    [[nodiscard]] TextBox call(const Syntax& syntax) const {
        TextBox arguments;
        for (const Syntax& argument : syntax.operands)
            arguments.append(arguments.width > 0 ? text(", ") : TextBox{})
                .append(expression(argument));
        if (syntax.text == "sqrt" || syntax.text == "√")
            return root(arguments);
        if (syntax.text == "abs")
            return text("|").append(arguments).append(text("|"));
        const bool isWord = syntax.kind == Syntax::Kind::Call && builtins().contains(syntax.text);
        return (isWord ? text(syntax.text) : name(syntax.text)).append(parenthesized(arguments));
    }

    double size_;
    FontMetrics metrics_;
};

void gatherNames(const Syntax& syntax, std::set<std::string>& names) {
    forEachPart(syntax, [&](const Syntax& part, int) { names.insert(part.text); });
}

/// Typesetting recurses, and nobody reads a formula this deep.
const Syntax& readable(const Syntax& syntax) {
    constexpr int deepestTypeset = 80;
    static const Syntax ellipsis = nameSyntax("…");
    return depthOf(syntax) <= deepestTypeset ? syntax : ellipsis;
}

/// The names that the dynamics depend on; helpers that only serve guides would be clutter.
std::set<std::string> namesInDynamics(const Source& source) {
    std::set<std::string> names(source.variables.begin(), source.variables.end());
    std::set<const Definition*> seen;
    const auto gather = [&](const Block& block) {
        if (block.condition)
            gatherNames(*block.condition, names);
        for (const WhenRule& rule : block.rules) {
            gatherNames(rule.condition, names);
            for (const Assignment& assignment : rule.assignments)
                gatherNames(assignment.value, names);
        }
        for (const Definition& definition : block.definitions)
            if (names.contains(definition.name) && seen.insert(&definition).second)
                gatherNames(definition.value, names);
    };
    for (std::size_t before = 0, round = 0; before != names.size() && round < mostLines; ++round) {
        before = names.size();
        gather(source.top);
        std::ranges::for_each(source.regions, gather);
        std::ranges::for_each(source.modes, gather);
    }
    return names;
}

/// `parts`, with `lead` joined to the front of the first.
std::vector<TextBox> led(TextBox lead, std::vector<TextBox> parts) {
    parts.front() = lead.append(parts.front());
    return parts;
}

using SheetLines = std::vector<EquationSheet::Line>;

void addDefinitions(SheetLines& lines, const Typesetter& set, const Model& model,
                    const Block& block, bool isInBlock, const std::set<std::string>& used) {
    bool follows = false;
    for (const Definition& definition : block.definitions) {
        if (definition.kind == Definition::Kind::Parameter || !used.contains(definition.name) ||
            (definition.isImplied && definition.value.kind == Syntax::Kind::Name) ||
            lines.size() >= mostLines)
            continue;
        Syntax left = definition.kind == Definition::Kind::Equation
                          ? model.leftSideOf(definition.name)
                          : nameSyntax(definition.name);
        for (const std::string& argument : definition.arguments) {
            left.kind = Syntax::Kind::Call;
            left.operands.push_back({Syntax::Kind::Name, argument});
        }
        TextBox lead = set.expression(left).append(
            set.text(definition.kind == Definition::Kind::History ? tr(" before 0 = ") : " = "));
        std::vector<TextBox> parts =
            led(lead, definition.table.empty() ? set.parts(readable(definition.value))
                                               : std::vector{set.text(tr("a table"))});
        if (!isInBlock || !std::exchange(follows, true)) {
            lines.push_back({std::move(parts), isInBlock});
            continue;
        }
        // A block's definitions run on in one line where there is room.
        lines.back().parts.back().append(set.text(","));
        lines.back().parts.push_back(appended(set.text("  "), parts));
    }
    for (const WhenRule& rule : block.rules) {
        if (lines.size() >= mostLines)
            break;
        std::vector<TextBox> parts =
            rule.moment ? led(set.text(rule.period ? tr("every ") : tr("at t = ")),
                              set.parts(readable(rule.period.value_or(*rule.moment))))
                        : led(set.text(rule.needsChange ? tr("upon ") : tr("when ")),
                              set.parts(readable(rule.condition)));
        if (rule.moment && rule.period && rule.namesMoment)
            parts.push_back(set.text(tr(" from ")).append(set.expression(readable(*rule.moment))));
        if (!rule.target.empty())
            parts.push_back(set.text(" → " + prettyName(rule.target)));
        for (const Assignment& assignment : rule.assignments)
            parts.push_back(set.text(&assignment == rule.assignments.data() ? ":  " : ",  ")
                                .append(set.name(assignment.name))
                                .append(set.text(" ← "))
                                .append(set.expression(readable(assignment.value))));
        lines.push_back({std::move(parts), isInBlock});
    }
}

void addStochasticLines(SheetLines& lines, const Typesetter& set, const Source& source) {
    for (const Reaction& process : source.processes) {
        std::vector<TextBox> parts =
            led(set.text(tr("%1 at ", {process.name})), set.parts(readable(process.rate)));
        for (const Assignment& change : process.changes) {
            const bool takes = bindingOf(change.value) == Binding::Negation;
            parts.push_back(set.text(&change == process.changes.data() ? ":  " : ",  ")
                                .append(set.expression(binarySyntax(
                                    takes ? "-" : "+", nameSyntax(change.name),
                                    readable(takes ? change.value.operands[0] : change.value)))));
        }
        if (lines.size() < mostLines)
            lines.push_back({std::move(parts)});
    }
    for (const Assignment& noise : source.noises)
        if (lines.size() < mostLines)
            lines.push_back(
                {led(set.text(tr("noise in ")).append(set.name(noise.name)).append(set.text(":  ")),
                     set.parts(readable(noise.value)))});
}

} // namespace

EquationSheet::EquationSheet(const Model& model, FontMetrics metrics) {
    const Typesetter set(16, metrics);
    const Source& source = model.source();
    const std::set<std::string> used = namesInDynamics(source);

    if (source.modes.empty())
        addDefinitions(lines_, set, model, source.top, false, used);
    for (int k = 0; k < countOf(source.regions); ++k) {
        const Block& region = source.regions[k];
        lines_.push_back({.parts = led(set.text(region.name + "  ", false, true),
                                       region.condition ? set.parts(readable(*region.condition))
                                                        : std::vector{set.text(tr("elsewhere"))}),
                          .region = k});
        addDefinitions(lines_, set, model, region, true, used);
    }
    for (int k = 0; k < countOf(source.modes); ++k) {
        const Block& mode = source.modes[k];
        TextBox title = set.text(prettyName(mode.name) + "  ", false, true);
        lines_.push_back(
            {.parts = {title.append(set.text(shownWords(mode.description)))}, .mode = k});
        addDefinitions(lines_, set, model, mode, true, used);
    }
    if (!source.modes.empty())
        addDefinitions(lines_, set, model, source.top, false, used);
    addStochasticLines(lines_, set, source);
    if (lines_.size() >= mostLines)
        lines_.push_back({{set.text("…")}});
}

double EquationSheet::flow(TextCanvas* canvas, const Theme& theme, double width) const {
    constexpr double margin = 10;
    constexpr double blockIndent = 16;
    double y = 8;
    for (const Line& line : lines_) {
        const bool isHeader = line.region >= 0 || line.mode >= 0;
        double x = margin + (line.isInBlock || isHeader ? blockIndent : 0);
        y += isHeader ? 2 : 0;
        for (std::size_t next = 0; next < line.parts.size();
             x = margin + blockIndent + (line.isInBlock ? 0 : 4)) {
            const bool isFirst = next == 0;
            const double room = std::max(20.0, width / theme.scale - x - 6);
            TextBox row = line.parts[next++];
            // A little shrinking reads better than a break.
            while (next < line.parts.size() && row.width + line.parts[next].width <= 1.08 * room)
                row.append(line.parts[next++]);
            const double scale = std::min(1.0, room / row.width);
            y += scale * row.ascent;
            if (canvas != nullptr && isHeader && isFirst)
                canvas->plate({theme.scale * margin, theme.scale * (y - 10), theme.scale * 10,
                               theme.scale * 10},
                              0,
                              line.mode >= 0 ? theme.modePen(line.mode, 1).color
                                             : theme.areaFill(line.region, 3),
                              std::nullopt);
            if (canvas != nullptr)
                canvas->write(row.scaled(scale * theme.scale), Point{x, y} * theme.scale,
                              theme.ink());
            y += scale * row.descent + (line.isInBlock || isHeader ? 2 : 4);
        }
    }
    return theme.scale * (y + 4);
}

} // namespace ecophase
