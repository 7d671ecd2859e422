#include "ui/canvas/EquationSheet.h"

#include "core/base/Notation.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <algorithm>
#include <utility>

namespace ecophase {

namespace {

constexpr std::size_t mostLines = 120;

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

std::vector<TextBox> led(TextBox lead, std::vector<TextBox> parts) {
    parts.front() = lead.append(parts.front());
    return parts;
}

} // namespace

void EquationSheet::addDefinitions(const Block& block, bool isInBlock,
                                   const std::set<std::string>& used) {
    const Typesetter& set = typesetter_;
    bool follows = false;
    for (const Definition& definition : block.definitions) {
        if (definition.kind == Definition::Kind::Parameter || !used.contains(definition.name) ||
            (definition.isImplied && definition.value.kind == Syntax::Kind::Name) ||
            lines_.size() >= mostLines)
            continue;
        Syntax left = definition.kind == Definition::Kind::Equation
                          ? model_->leftSideOf(definition.name)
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
            lines_.push_back({std::move(parts), isInBlock});
            continue;
        }
        // A block's definitions run on in one line where there is room.
        TextBox whole = set.text("  ");
        for (const TextBox& part : parts)
            whole.append(part);
        lines_.back().parts.back().append(set.text(","));
        lines_.back().parts.push_back(std::move(whole));
    }
    for (const WhenRule& rule : block.rules) {
        if (lines_.size() >= mostLines)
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
        lines_.push_back({std::move(parts), isInBlock});
    }
}

void EquationSheet::addHeader(const Block& block, int region, int mode) {
    TextBox title =
        typesetter_.text((mode >= 0 ? prettyName(block.name) : block.name) + "  ", false, true);
    if (mode >= 0)
        lines_.push_back(
            {{title.append(typesetter_.text(shownWords(block.description)))}, false, region, mode});
    else
        lines_.push_back(
            {led(title, block.condition ? typesetter_.parts(readable(*block.condition))
                                        : std::vector{typesetter_.text(tr("elsewhere"))}),
             false, region, mode});
}

void EquationSheet::addStochasticLines(const Source& source) {
    const Typesetter& set = typesetter_;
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
        if (lines_.size() < mostLines)
            lines_.push_back({std::move(parts)});
    }
    for (const Assignment& noise : source.noises)
        if (lines_.size() < mostLines)
            lines_.push_back(
                {led(set.text(tr("noise in ")).append(set.name(noise.name)).append(set.text(":  ")),
                     set.parts(readable(noise.value)))});
}

EquationSheet::EquationSheet(const Model& model, FontMetrics metrics)
    : typesetter_(16, metrics), model_(&model) {
    const Source& source = model.source();
    const std::set<std::string> used = namesInDynamics(source);

    if (source.modes.empty())
        addDefinitions(source.top, false, used);
    for (int k = 0; k < countOf(source.regions); ++k) {
        addHeader(source.regions[k], k, -1);
        addDefinitions(source.regions[k], true, used);
    }
    for (int k = 0; k < countOf(source.modes); ++k) {
        addHeader(source.modes[k], -1, k);
        addDefinitions(source.modes[k], true, used);
    }
    if (!source.modes.empty())
        addDefinitions(source.top, false, used);
    addStochasticLines(source);
    if (lines_.size() >= mostLines)
        lines_.push_back({{typesetter_.text("…")}});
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
