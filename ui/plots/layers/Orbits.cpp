#include "core/orbit/Itinerary.h"
#include "ui/plots/layers/Layer.h"
#include <utility>

namespace ecophase::layers {
namespace {

Color startColor(const Sheet& sheet) {
    return sheet.hasModes() ? sheet.theme.ink() : sheet.phasePen({}, 1).color;
}

const StartOrbits* highlighted(const Sheet& sheet) {
    return sheet.look.isInteractive ? sheet.portrait.selectedStart() : nullptr;
}

void addLegs(Sheet& sheet, const StartOrbits& start, double width,
             const std::optional<Pen>& pen = {}) {
    for (const StartOrbits::Leg& leg : start.legs)
        if (const auto& track = sheet.space ? leg.inSpace : leg.inPlane)
            sheet.addTrack(*track, width, pen);
}

/// Of the orbit, of its start and of its switches.
void addNames(Sheet& sheet, const StartOrbits& start, const OrbitStyle& style) {
    if (start.legs.empty())
        return;
    const Projection projection = sheet.projection();
    const Track& track = *(sheet.space ? start.legs[0].inSpace : start.legs[0].inPlane);
    Path points{projection(start.initial.state.data(), start.initial.time)};
    for (const Event& event : track.orbit->events)
        if (isSwitch(event) && points.size() < style.pointNames.size())
            points.push_back(projection(event.state.data(), event.time));
    for (std::size_t k = 0; k < std::min(points.size(), style.pointNames.size()); ++k) {
        if (style.pointNames[k].empty())
            continue;
        sheet.mark({points[k]}, Symbol::Disc, sheet.theme.ink(), 3.6);
        sheet.addLabel(points[k], style.pointNames[k], sheet.theme.ink(), 1.1).hasFormulas = true;
    }
    if (style.name.empty())
        return;
    Paths shown;
    for (const Track::Arc& arc : track.arcs)
        for (const Path& path : *arc.paths)
            clipPath(path, unitSquare, shown);
    if (!shown.empty())
        sheet.labels.push_back(
            {.at = shown[0][std::min<std::size_t>(shown[0].size() / 2, 12)],
             .text = shownWords(style.name),
             .color = style.color ? sheet.theme.color(*style.color) : startColor(sheet),
             .size = 1.1,
             .hasFormulas = true,
             .along = share(std::move(shown))});
}

void drawOrbits(Sheet& sheet) {
    const Projection projection = sheet.projection();
    const StartOrbits* selected = highlighted(sheet);
    const std::vector<Start> starts = startsOf(sheet.resolved.system.model, sheet.scene);
    std::vector<std::pair<Color, Path>> dots;
    const auto add = [&](int k, double width) {
        const StartOrbits& start = *sheet.portrait.starts[k];
        const std::optional<Pen> pen = sheet.styledPen(starts[k].style, width);
        addLegs(sheet, start, width, pen);
        const Color color = pen ? pen->color : startColor(sheet);
        if (dots.empty() || dots.back().first != color)
            dots.emplace_back(color, Path{});
        dots.back().second.push_back(projection(start.initial.state.data(), start.initial.time));
    };
    const auto addDots = [&] {
        for (const auto& [color, points] : std::exchange(dots, {}))
            sheet.mark(points, Symbol::Disc, color, sheet.look.isInteractive ? 4 : 2.9);
    };
    auto ghost = sheet.portrait.ghosts.begin();
    for (int k = 0; k < countOf(sheet.scene.ghosts); ++k)
        for (int left = countOf(sheet.scene.ghosts[k].starts); left > 0; --left)
            addLegs(sheet, **ghost++, 2, sheet.ghostPen(k));
    for (int k = 0; k < countOf(sheet.portrait.starts); ++k)
        if (sheet.portrait.starts[k].get() != selected)
            add(k, 2);
    addDots();
    sheet.stillCount = sheet.shapes.size();
    if (selected != nullptr)
        add(sheet.scene.selected, sheet.portrait.starts.size() > 1 ? 2.9 : 2.2);
    addDots();
    for (int k = 0; k < countOf(sheet.portrait.starts); ++k)
        if (starts[k].style != OrbitStyle{})
            addNames(sheet, *sheet.portrait.starts[k], starts[k].style);
}

void drawHandleAndLegend(Sheet& sheet) {
    if (const StartOrbits* selected = highlighted(sheet))
        sheet.overlay([&] {
            sheet.mark({sheet.projection()(selected->initial.state.data(), selected->initial.time)},
                       Symbol::DottedRing, startColor(sheet), 7.5);
        });
    for (int mode = 0; mode < countOf(sheet.model.modeNames()); ++mode) {
        const Block& block = sheet.model.source().modes[mode];
        if (std::ranges::any_of(sheet.shapes, [&](const Shape& shape) {
                const Pen pen = sheet.theme.modePen(mode, shape.pen.width);
                return shape.kind == Shape::Kind::Stroke && shape.pen == pen;
            }))
            sheet.explain(prettyName(block.name) + (block.description.empty()
                                                        ? ""
                                                        : ": " + shownWords(block.description)),
                          sheet.theme.modePen(mode, 3));
    }
    for (int k = 0; k < countOf(sheet.scene.ghosts); ++k)
        sheet.explain(sheet.ghostTitle(k), sheet.ghostPen(k));
}

void drawCursorDots(Sheet& sheet) {
    if (!sheet.scene.cursor || !sheet.look.showsCursors())
        return;
    const Projection projection = sheet.projection();
    Path dots;
    for (const StartOrbitsPointer& followed : sheet.portrait.starts)
        if (const std::optional<State> state = followed->stateAt(*sheet.scene.cursor))
            dots.push_back(projection(state->data(), *sheet.scene.cursor));
    const Color core =
        sheet.theme.isPrint() ? sheet.theme.grey(0.4) : sheet.theme.color(Hue::Yellow);
    sheet.overlay([&] {
        sheet.mark(dots, Symbol::Disc, sheet.theme.ink(), 6.2);
        sheet.mark(dots, Symbol::Disc, core, 4.8);
    });
}

} // namespace

extern const Layer orbits{.name = "orbits",
                          .title = translatable("Orbits"),
                          .key = 'O',
                          .passes = {{Depth::Orbits, drawOrbits},
                                     {Depth::Handles, drawHandleAndLegend},
                                     {Depth::Points, drawCursorDots}},
                          .showsInSpace = true,
                          .isAnswer = true};

} // namespace ecophase::layers
