#include "ui/plots/Sheet.h"

#include "core/base/Translation.h"

namespace ecophase {

Sheet::Sheet(const Frame& source, const Look& style)
    : Drawing{.theme = style.theme}, frame(source), look(style), portrait(*source.portrait),
      scene(portrait.scene), resolved(portrait.resolved), model(*resolved.system.model),
      dynamics(dynamicsOf(resolved.system)), planeLayers(*portrait.planeLayers) {}

Projection Sheet::projection() const {
    return space ? projectionOf(*space) : projectionOf(resolved.plane);
}

Drawing::Axis Sheet::axisOf(int variable) const {
    const std::string label =
        variable == timeAxis ? tr("Time") : shownWords(model.variables()[variable].label);
    return {resolved.rangeOf(variable),
            std::string(trimmed(label + ' ' + prettyName(resolved.nameOf(variable))))};
}

Drawing::Axis Sheet::axisOf(const Sweep& sweep) const {
    const Parameter& parameter = model.parameters()[sweep.parameter];
    const std::string& meaning = parameter.description;
    return {sweep.range,
            prettyName(parameter.name) + (meaning.empty() ? "" : " (" + shownWords(meaning) + ")")};
}

Pen Sheet::phasePen(Phase phase, double width) const {
    return theme.modePen(phase.mode, phase.sliding ? 1.7 * width : width);
}

Color Sheet::fadedIfStale(const std::string& study, Color color) const {
    return frame[study].isStale ? theme.tint(color, 0.3) : color;
}

Pen Sheet::fadedIfStale(const std::string& study, const Pen& pen) const {
    return {fadedIfStale(study, pen.color), pen.width, pen.dash};
}

bool Sheet::isFillTaken() const {
    return shows("basins") || shows("words") ||
           (shows("shading") && !computed<std::vector<Level>>().empty());
}

void Sheet::addTrack(const Track& track, double width, const std::optional<Pen>& pen) {
    if (track.orbit->motion == Motion::Dotted) {
        const Pen own = pen.value_or(phasePen({}, width));
        // Where the orbit jumps from dot to dot, the lines only show their order.
        const bool isLight = !resolved.plane.isCobweb() && dynamics.motion() == Motion::Dotted;
        stroke(track.arcs[0].paths,
               {isLight ? theme.tint(own.color, 0.45) : own.color, 0.6 * own.width, own.dash},
               track.arrowheads);
        mark(track.dots, Symbol::Disc, own.color,
             own.width * (track.dots.size() > 400 ? 0.5 : 1.2));
        return;
    }
    for (const Track::Arc& arc : track.arcs) {
        std::vector<Arrow> heads;
        for (std::size_t k = 0; k < track.arrowheads.size(); ++k)
            if (track.arrowheadPhases[k] == arc.phase)
                heads.push_back(track.arrowheads[k]);
        stroke(arc.paths, pen.value_or(phasePen(arc.phase, width)), std::move(heads));
    }
    const Color color = pen.value_or(phasePen({}, width)).color;
    stroke(track.jumps, {color, 0.7 * width, Dash::Dotted});
    if (pen)
        return;
    mark(track.switches, Symbol::OpenDiamond, theme.grey(0.85), 2.95);
    mark(track.extinctions, Symbol::Cross, theme.color(Hue::Vermillion), 5);
    if (!track.extinctions.empty())
        explain(tr("extinction"), Shape::Kind::Symbols, {theme.color(Hue::Vermillion)},
                Symbol::Cross);
}

void Sheet::addArea(const Area& area, int colorIndex, const std::string& name,
                    const std::string& meaning) {
    // Where colour stands for the mode, a tinted area would be taken for one.
    if (!isFillTaken())
        fill(area.outlines, hasModes() ? theme.grey(colorIndex % 2 == 0 ? 0.13 : 0.065)
                                       : theme.areaFill(colorIndex));
    if (area.clearance > 0.02)
        labels.push_back({.at = area.labelAt,
                          .text = name,
                          .color = theme.grey(0.72),
                          .size = 1.5,
                          .isCentred = true,
                          .detail = meaning,
                          .inside = area.outlines});
}

std::string Sheet::ghostTitle(int index) const {
    const Values& others = scene.ghosts[index].parameters;
    std::vector<std::string> parts;
    for (int k = 0; k < countOf(model.parameters()); ++k) {
        const Parameter& parameter = model.parameters()[k];
        const auto set = others.find(parameter.name);
        if (const double value = set != others.end() ? set->second : parameter.value;
            value != resolved.system.parameters[k])
            parts.push_back(prettyName(parameter.name) + " = " + prettyNumber(value));
    }
    return parts.empty() ? tr("frozen") : join(parts, ", ");
}

Pen Sheet::ghostPen(int index) const {
    return {theme.grey(0.55), 1.8, static_cast<Dash>(index % 4)};
}

std::optional<Pen> Sheet::styledPen(const OrbitStyle& style, double width) const {
    if (!style.color && !style.dash)
        return std::nullopt;
    return Pen{theme.color(style.color.value_or(Hue::Blue)), width,
               style.dash.value_or(Dash::Solid)};
}

void Sheet::addParameterMarker() {
    const std::vector<double>& values = resolved.system.parameters;
    const Point at{values[resolved.sweeps[0].parameter], values[resolved.sweeps[1].parameter]};
    if (look.showsCursors())
        overlay([&] { markValues({at}, Symbol::DottedRing, theme.color(Hue::Vermillion), 8); });
}

void Sheet::addOriginCross() {
    const Point origin = toUnit(Point{0, 0});
    stroke(share({{{origin.x, 0}, {origin.x, 1}}, {{0, origin.y}, {1, origin.y}}}),
           {theme.grey(0.5), 1});
}

double reachFor(double size) {
    return size > 1e-90 && size < 1e90 ? std::exp2(std::ceil(std::log2(1.25 * size))) : 1;
}

} // namespace ecophase
