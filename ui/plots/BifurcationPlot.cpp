#include "core/analysis/continuation/Diagram.h"
#include "ui/plots/Plot.h"
#include <map>

namespace ecophase::plots {
namespace {

void addEnvelopes(Sheet& sheet, const Diagram& diagram) {
    const int variable = sheet.resolved.diagramVariable;
    std::vector<std::pair<SharedPaths, Pen>> outlines;
    for (const Envelope& envelope : diagram.envelopes) {
        Path low;
        Path high;
        for (std::size_t k = 0; k < envelope.values.size(); ++k) {
            low.push_back({envelope.values[k], envelope.extents[k][variable].low});
            high.push_back({envelope.values[k], envelope.extents[k][variable].high});
        }
        const Pen pen{sheet.theme.color(Hue::Vermillion), sheet.theme.isPrint() ? 1.2 : 2,
                      envelope.stable ? Dash::Solid : Dash::Dashed};
        outlines.emplace_back(sheet.toUnit({low, high}), sheet.fadedIfStale("diagram", pen));
        low.insert(low.end(), high.rbegin(), high.rend());
        if (envelope.stable)
            sheet.fill(sheet.toUnit(Paths{low}), sheet.theme.tint(pen.color, 0.09));
        sheet.explain(envelope.stable ? tr("stable cycle") : tr("unstable cycle"), pen);
    }
    for (const auto& [paths, pen] : outlines)
        sheet.stroke(paths, pen);
}

void addMaxima(Sheet& sheet, const Diagram& diagram) {
    const int variable = sheet.resolved.diagramVariable;
    if (diagram.maxima.empty() || diagram.maxima[variable].empty())
        return;
    const Color color = sheet.theme.color(Hue::Purple);
    sheet.markValues(diagram.maxima[variable], Symbol::Disc, sheet.fadedIfStale("diagram", color),
                     0.7);
    sheet.explain(diagram.isOrbitDiagram ? tr("where orbits settle") : tr("peaks of an orbit"),
                  {color, 2, Dash::Dotted});
}

void addBranches(Sheet& sheet, const Diagram& diagram, Branch::Stability stability, const Pen& pen,
                 const std::string& title) {
    Paths paths;
    for (const Branch& branch : diagram.branches) {
        if (branch.stability != stability)
            continue;
        Path& path = paths.emplace_back();
        for (std::size_t k = 0; k < branch.values.size(); ++k)
            path.push_back({branch.values[k], branch.states[k][sheet.resolved.diagramVariable]});
    }
    if (!paths.empty())
        sheet.explain(title, pen);
    sheet.stroke(sheet.toUnit(std::move(paths)), sheet.fadedIfStale("diagram", pen));
}

void addPoints(Sheet& sheet, const Diagram& diagram) {
    constexpr std::array symbols{Symbol::Disc,        Symbol::Square,     Symbol::Diamond,
                                 Symbol::Triangle,    Symbol::Ring,       Symbol::Cross,
                                 Symbol::OpenDiamond, Symbol::DottedRing, Symbol::OpenSquare};
    const int variable = sheet.resolved.diagramVariable;
    const Color color = sheet.fadedIfStale("diagram", sheet.theme.ink());
    std::vector<double> doublings;
    for (const Bifurcation& point : diagram.points) {
        // In a map's cascades and periodic windows, so many points would hide the orbit diagram.
        if (diagram.isOrbitDiagram && point.cycle && point.cycle->period > 4)
            continue;
        const Point at = sheet.toUnit(Point{
            point.value, point.cycle ? point.cycle->extent[variable].high : point.state[variable]});
        if (!point.saddle.empty()) {
            const Pen pen{sheet.theme.color(Hue::Green), 2.2};
            sheet.line(sheet.toUnit(Point{point.value, point.cycle->extent[variable].low}), at,
                       sheet.fadedIfStale("diagram", pen));
            sheet.explain(tr("connecting orbit"), pen);
        }
        sheet.mark({at}, symbols.at(static_cast<std::size_t>(point.kind)), color, 4.8);
        // One name serves a whole cascade.
        const bool isDoubling = point.kind == Bifurcation::Kind::PeriodDoubling;
        const auto isNear = [&](double other) { return std::abs(other - at.x) < 0.12; };
        if (!isDoubling || std::ranges::none_of(doublings, isNear))
            sheet.addLabel(at, titleOf(point) + ' ' + prettyNumber(point.value), color, 0.93);
        if (isDoubling)
            doublings.push_back(at.x);
    }
}

void addBranchNames(Sheet& sheet, const Diagram& diagram) {
    std::map<std::string, Paths> named;
    for (const Branch& branch : diagram.branches) {
        for (std::size_t k = 0; k < branch.names.size(); ++k) {
            if (branch.names[k].empty())
                continue;
            Paths& paths = named[branch.names[k]];
            if (k == 0 || branch.names[k - 1] != branch.names[k])
                paths.emplace_back();
            paths.back().push_back(sheet.toUnit(
                Point{branch.values[k], branch.states[k][sheet.resolved.diagramVariable]}));
        }
    }
    for (const auto& [name, paths] : named) {
        Paths shown;
        for (const Path& path : paths)
            clipPath(path, unitSquare.grown(0.001), shown);
        if (shown.empty())
            continue;
        const Path& longest = *std::ranges::max_element(
            shown, {}, [](const Path& path) { return (path.back() - path.front()).length(); });
        const Color color = sheet.fadedIfStale("diagram", sheet.theme.ink());
        sheet.addLabel(longest[longest.size() / 2], prettyName(name), color, 1.1).along =
            share({longest});
    }
}

void drawDiagram(Sheet& sheet) {
    const auto* diagram = sheet.frame.result<Diagram>();
    const int variable = sheet.resolved.diagramVariable;
    sheet.message = statusOf(sheet.frame["diagram"]);
    if (sheet.resolved.sweeps.empty())
        return;
    sheet.x = sheet.axisOf(sheet.resolved.sweeps[0]);
    sheet.y = sheet.axisOf(variable);
    if (diagram != nullptr) {
        sheet.y.range = sheet.resolved.isGuessed[variable] ? diagram->reachOf(variable)
                                                           : diagram->view[variable];
        addMaxima(sheet, *diagram);
        if (!diagram->isOrbitDiagram)
            addEnvelopes(sheet, *diagram);
        // Stable branches go on top.
        const Color grey = sheet.theme.grey(0.65);
        addBranches(sheet, *diagram, Branch::Stability::Undetermined, {grey, 1.7, Dash::Dotted},
                    tr("undetermined"));
        addBranches(sheet, *diagram, Branch::Stability::Unstable, {grey, 1.7, Dash::Dashed},
                    tr("unstable"));
        addBranches(sheet, *diagram, Branch::Stability::Stable, {sheet.theme.color(Hue::Blue), 3},
                    tr("stable"));
        addPoints(sheet, *diagram);
        addBranchNames(sheet, *diagram);
        sheet.notes = diagram->notes;
        if (diagram->branches.empty() && diagram->envelopes.empty() && sheet.message.empty())
            sheet.message =
                tr("The search found no isolated equilibrium and no cycle in this view.");
    }
    const double at =
        sheet.x.range.toUnit(sheet.resolved.system.parameters[sheet.resolved.sweeps[0].parameter]);
    sheet.stillCount = sheet.shapes.size();
    if (sheet.look.showsCursors())
        sheet.overlay([&] {
            sheet.line({at, 0}, {at, 1}, {sheet.theme.color(Hue::Orange), 1.8});
            sheet.mark({{at, 1}}, Symbol::DottedRing, sheet.theme.color(Hue::Orange), 7.5);
        });
}

} // namespace

extern const Plot bifurcation{.name = "bifurcation",
                              .title = translatable("Bifurcation diagram"),
                              .key = '4',
                              .handling = Plot::Handling::OneParameter,
                              .needs = {.studies = {"diagram"}},
                              .draw = drawDiagram};

} // namespace ecophase::plots
