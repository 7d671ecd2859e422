#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

Pen ghostPen(const Sheet& sheet) {
    return {sheet.theme.grey(0.4), 2};
}

Color startColor(const Sheet& sheet) {
    return sheet.model.modeNames().empty() ? sheet.phasePen({}, 1).color : sheet.theme.ink();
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

void drawOrbits(Sheet& sheet) {
    const Projection projection = sheet.projection();
    const StartOrbits* selected = highlighted(sheet);
    for (const StartOrbitsPointer& ghost : sheet.portrait.ghosts)
        addLegs(sheet, *ghost, ghostPen(sheet).width, ghostPen(sheet));
    Path points;
    for (const StartOrbitsPointer& start : sheet.portrait.starts) {
        if (start.get() == selected)
            continue;
        addLegs(sheet, *start, 2);
        points.push_back(projection(start->launch.state.data(), start->launch.time));
    }
    sheet.drawing.mark(points, Symbol::Disc, startColor(sheet), sheet.look.isInteractive ? 4 : 2.9);
    sheet.drawing.stillCount = sheet.drawing.shapes.size();
    if (selected != nullptr)
        addLegs(sheet, *selected, sheet.portrait.starts.size() > 1 ? 2.9 : 2.2);
}

void drawHandleAndKey(Sheet& sheet) {
    if (const StartOrbits* selected = highlighted(sheet))
        sheet.drawing.mark(
            {sheet.projection()(selected->launch.state.data(), selected->launch.time)},
            Symbol::DottedRing, startColor(sheet), 7.5);
    for (int mode = 0; mode < countOf(sheet.model.modeNames()); ++mode) {
        const Block& block = sheet.model.source().modes[mode];
        sheet.drawing.explain(block.name +
                                  (block.description.empty() ? "" : ": " + block.description),
                              Shape::Kind::Stroke, sheet.theme.modePen(mode, 3));
    }
    if (!sheet.portrait.ghosts.empty())
        sheet.drawing.explain(tr("other parameters"), Shape::Kind::Stroke, ghostPen(sheet));
}

void drawCursorDots(Sheet& sheet) {
    if (!sheet.scene.cursor || !sheet.look.isInteractive)
        return;
    const Projection projection = sheet.projection();
    Path dots;
    for (const StartOrbitsPointer& followed : sheet.portrait.starts)
        if (const std::optional<State> state = followed->stateAt(*sheet.scene.cursor))
            dots.push_back(projection(state->data(), *sheet.scene.cursor));
    sheet.drawing.mark(dots, Symbol::Disc, sheet.theme.ink(), 6.2);
    sheet.drawing.mark(dots, Symbol::Disc,
                       sheet.theme.name == ThemeName::Print ? sheet.theme.grey(0.4)
                                                            : sheet.theme.color(Hue::Yellow),
                       4.8);
}

} // namespace

extern const Layer orbits{.name = "orbits",
                          .title = translatable("Orbits"),
                          .key = 'O',
                          .passes = {{Depth::Orbits, drawOrbits},
                                     {Depth::Handles, drawHandleAndKey},
                                     {Depth::Points, drawCursorDots}},
                          .showsInSpace = true};

} // namespace ecophase::layers
