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
        const Pen pen{sheet.theme.color(Hue::Vermillion),
                      sheet.theme.name == ThemeName::Print ? 1.2 : 2,
                      envelope.stable ? Dash::Solid : Dash::Dashed};
        outlines.emplace_back(sheet.drawing.toUnit({low, high}),
                              Pen{sheet.fadedIfStale("diagram", pen.color), pen.width, pen.dash});
        low.insert(low.end(), high.rbegin(), high.rend());
        if (envelope.stable)
            sheet.drawing.fill(sheet.drawing.toUnit(Paths{low}), sheet.theme.tint(pen.color, 0.09));
        sheet.drawing.explain(envelope.stable ? tr("stable cycle") : tr("unstable cycle"),
                              Shape::Kind::Stroke, pen);
    }
    for (const auto& [paths, pen] : outlines)
        sheet.drawing.stroke(paths, pen);
}

void addMaxima(Sheet& sheet, const Diagram& diagram) {
    const int variable = sheet.resolved.diagramVariable;
    if (diagram.maxima.empty() || diagram.maxima[variable].empty())
        return;
    Path dots;
    for (const Point dot : diagram.maxima[variable])
        dots.push_back(sheet.drawing.toUnit(dot));
    const Color color = sheet.theme.color(Hue::Purple);
    sheet.drawing.mark(dots, Symbol::Disc, sheet.fadedIfStale("diagram", color), 0.7);
    sheet.drawing.explain(diagram.isOrbitDiagram ? tr("where orbits settle")
                                                 : tr("peaks of an orbit"),
                          Shape::Kind::Stroke, {color, 2, Dash::Dotted});
}

void addPoints(Sheet& sheet, const Diagram& diagram) {
    constexpr std::array symbols{Symbol::Disc,        Symbol::Square,     Symbol::Diamond,
                                 Symbol::Triangle,    Symbol::Ring,       Symbol::Cross,
                                 Symbol::OpenDiamond, Symbol::DottedRing, Symbol::OpenSquare};
    const int variable = sheet.resolved.diagramVariable;
    const Color color = sheet.fadedIfStale("diagram", sheet.theme.ink());
    std::vector<std::pair<Bifurcation::Kind, double>> named;
    for (const Bifurcation& point : diagram.points) {
        // In a map's cascades and windows they would hide the dots. The panel lists them.
        if (diagram.isOrbitDiagram && point.cycle && point.cycle->period > 4)
            continue;
        const Point at = sheet.drawing.toUnit(Point{
            point.value, point.cycle ? point.cycle->extent[variable].high : point.state[variable]});
        if (!point.saddle.empty()) {
            const Pen pen{sheet.theme.color(Hue::Green), 2.2};
            sheet.drawing.line(
                sheet.drawing.toUnit(Point{point.value, point.cycle->extent[variable].low}), at,
                {sheet.fadedIfStale("diagram", pen.color), pen.width});
            sheet.drawing.explain(tr("connecting orbit"), Shape::Kind::Stroke, pen);
        }
        sheet.drawing.mark({at}, symbols.at(static_cast<std::size_t>(point.kind)), color, 4.8);
        // One name serves a whole cascade.
        if (std::ranges::none_of(named, [&](const auto& other) {
                return point.kind == Bifurcation::Kind::PeriodDoubling &&
                       other.first == point.kind && std::abs(other.second - at.x) < 0.12;
            }))
            sheet.drawing.labels.push_back(
                {at, titleOf(point) + ' ' + prettyNumber(point.value), color, 0.93});
        named.emplace_back(point.kind, at.x);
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
            paths.back().push_back(sheet.drawing.toUnit(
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
        sheet.drawing.labels.push_back({.at = longest[longest.size() / 2],
                                        .text = prettyName(name),
                                        .color = sheet.fadedIfStale("diagram", sheet.theme.ink()),
                                        .size = 1.1,
                                        .along = share({longest})});
    }
}

void drawDiagram(Sheet& sheet) {
    const auto* diagram = sheet.frame.result<Diagram>();
    const int variable = sheet.resolved.diagramVariable;
    sheet.drawing.message = statusOf(sheet.frame["diagram"]);
    if (sheet.resolved.sweeps.empty())
        return;
    sheet.drawing.x = sheet.axisOf(sheet.resolved.sweeps[0]);
    sheet.drawing.y = sheet.axisOf(variable);
    if (diagram != nullptr) {
        sheet.drawing.y.range = sheet.resolved.isGuessed[variable] ? diagram->reachOf(variable)
                                                                   : diagram->view[variable];
        addMaxima(sheet, *diagram);
        if (!diagram->isOrbitDiagram)
            addEnvelopes(sheet, *diagram);
        // Stable branches go on top.
        for (const auto stability : {Branch::Stability::Undetermined, Branch::Stability::Unstable,
                                     Branch::Stability::Stable}) {
            const bool isStable = stability == Branch::Stability::Stable;
            const bool isUnstable = stability == Branch::Stability::Unstable;
            const Pen pen{isStable ? sheet.theme.color(Hue::Blue) : sheet.theme.grey(0.65),
                          isStable ? 3.0 : 1.7,
                          isStable     ? Dash::Solid
                          : isUnstable ? Dash::Dashed
                                       : Dash::Dotted};
            Paths paths;
            for (const Branch& branch : diagram->branches) {
                if (branch.stability != stability)
                    continue;
                paths.emplace_back();
                for (std::size_t k = 0; k < branch.values.size(); ++k)
                    paths.back().push_back({branch.values[k], branch.states[k][variable]});
            }
            if (!paths.empty())
                sheet.drawing.explain(isStable     ? tr("stable")
                                      : isUnstable ? tr("unstable")
                                                   : tr("undetermined"),
                                      Shape::Kind::Stroke, pen);
            sheet.drawing.stroke(sheet.drawing.toUnit(std::move(paths)),
                                 {sheet.fadedIfStale("diagram", pen.color), pen.width, pen.dash});
        }
        addPoints(sheet, *diagram);
        addBranchNames(sheet, *diagram);
        for (const std::string& note : diagram->notes)
            sheet.drawing.notes.push_back(note);
        if (diagram->branches.empty() && diagram->envelopes.empty() &&
            sheet.drawing.message.empty())
            sheet.drawing.message =
                tr("The search found no isolated equilibrium and no cycle in this view.");
    }
    const double at = sheet.drawing.x.range.toUnit(
        sheet.resolved.system.parameters[sheet.resolved.sweeps[0].parameter]);
    sheet.drawing.stillCount = sheet.drawing.shapes.size();
    if (sheet.look.showsCursors())
        sheet.drawing.overlay([&] {
            sheet.drawing.line({at, 0}, {at, 1}, {sheet.theme.color(Hue::Orange), 1.8});
            sheet.drawing.mark({{at, 1}}, Symbol::DottedRing, sheet.theme.color(Hue::Orange), 7.5);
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
