#include "ui/plots/Sheet.h"

namespace ecophase {

Sheet::Sheet(const Frame& source, const Look& style)
    : frame(source), look(style), theme(style.theme), portrait(*source.portrait),
      scene(portrait.scene), setup(portrait.setup), model(*setup.system.model),
      planeLayers(*portrait.planeLayers), drawing{.theme = style.theme} {}

Projection Sheet::projection() const {
    return space ? projectionOf(*space) : projectionOf(setup.plane);
}

Drawing::Axis Sheet::axisOf(int variable) const {
    const std::string label = variable == timeAxis ? tr("Time") : model.variables()[variable].label;
    return {setup.rangeOf(variable),
            std::string(trimmed(label + ' ' + prettyName(setup.nameOf(variable))))};
}

Drawing::Axis Sheet::axisOf(const Sweep& sweep) const {
    const Parameter& parameter = model.parameters()[sweep.parameter];
    return {sweep.range,
            prettyName(parameter.name) +
                (parameter.description.empty() ? "" : " (" + parameter.description + ")")};
}

Pen Sheet::phasePen(Phase phase, double width) const {
    return theme.modePen(phase.mode, phase.sliding ? 1.7 * width : width);
}

Color Sheet::fadedIfStale(const std::string& study, Color color) const {
    return frame[study].isStale ? theme.tint(color, 0.3) : color;
}

bool Sheet::isFillTaken() const {

    return shows("basins") || (shows("shading") && !computed<std::vector<Level>>().empty());
}

void Sheet::addTrack(const Track& track, double width, const std::optional<Pen>& pen) {
    for (const Track::Stretch& stretch : track.stretches) {
        std::vector<Arrow> heads;
        for (std::size_t k = 0; k < track.arrowheads.size(); ++k)
            if (track.arrowheadPhases[k] == stretch.phase)
                heads.push_back(track.arrowheads[k]);
        drawing.stroke(stretch.paths, pen.value_or(phasePen(stretch.phase, width)),
                       std::move(heads));
    }
    const Color color = pen.value_or(phasePen({}, width)).color;
    drawing.stroke(track.jumps, {color, 0.7 * width, Dash::Dotted});
    if (pen)
        return;
    drawing.mark(track.switches, Symbol::OpenDiamond, theme.grey(0.85), 2.95);
    drawing.mark(track.extinctions, Symbol::Cross, theme.color(Hue::Vermillion), 5);
    if (!track.extinctions.empty())
        drawing.explain(tr("extinction"), Shape::Kind::Symbols, {theme.color(Hue::Vermillion)},
                        Symbol::Cross);
}

void Sheet::addArea(const Area& area, int colorIndex, const std::string& name,
                    const std::string& meaning) {
    if (!isFillTaken())
        drawing.fill(area.outlines, theme.areaFill(colorIndex));
    if (area.clearance > 0.02)
        drawing.labels.push_back({area.labelAt, name, theme.grey(0.72), 1.5, true, meaning,
                                  std::max(0.12, 4 * area.clearance)});
}

void Sheet::addOriginCross() {
    const Point origin = drawing.toUnit(Point{0, 0});
    drawing.stroke(share({{{origin.x, 0}, {origin.x, 1}}, {{0, origin.y}, {1, origin.y}}}),
                   {theme.grey(0.5), 1});
}

double reachFor(double size) {
    return size > 1e-90 && size < 1e90 ? std::exp2(std::ceil(std::log2(1.25 * size))) : 1;
}

} // namespace ecophase
