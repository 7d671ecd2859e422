#include "ui/figure/Draughtsman.h"

namespace ecophase {
namespace {

Symbol symbolOf(const Equilibrium& equilibrium) {
    using Type = Equilibrium::Type;
    if (equilibrium.isPseudo)
        return equilibrium.stable ? Symbol::Square : Symbol::OpenSquare;
    switch (equilibrium.type) {
    case Type::Saddle: return Symbol::HalfDisc;
    case Type::Centre: return Symbol::DottedRing;
    case Type::Degenerate: return Symbol::Triangle;
    case Type::Nonsmooth: return Symbol::OpenDiamond;
    default: return equilibrium.stable ? Symbol::Disc : Symbol::Ring;
    }
}

QString meaningOf(Symbol symbol) {
    switch (symbol) {
    case Symbol::Disc: return QObject::tr("stable");
    case Symbol::Ring: return QObject::tr("unstable");
    case Symbol::HalfDisc: return QObject::tr("saddle");
    case Symbol::DottedRing: return QObject::tr("centre");
    case Symbol::Triangle: return QObject::tr("degenerate");
    case Symbol::OpenDiamond: return QObject::tr("nonsmooth");
    default: return QObject::tr("pseudo-equilibrium");
    }
}

} // namespace

void Draughtsman::addTrack(const Track& track, double width, const std::optional<Pen>& pen) {
    for (const Track::Stretch& stretch : track.stretches) {
        std::vector<Arrow> heads;
        for (std::size_t k = 0; k < track.arrowheads.size(); ++k)
            if (track.arrowheadPhases[k] == stretch.phase)
                heads.push_back(track.arrowheads[k]);
        drawing_.stroke(stretch.paths, pen.value_or(phasePen(stretch.phase, width)),
                        std::move(heads));
    }
    const QColor color = pen.value_or(phasePen({}, width)).color;
    drawing_.stroke(track.jumps, {color, 0.7 * width, Dash::Dotted});
    if (pen)
        return;
    drawing_.mark(track.switches, Symbol::OpenDiamond, theme_.grey(0.85), 2.95);
    drawing_.mark(track.extinctions, Symbol::Cross, theme_.color(Hue::Vermillion), 5);
    if (!track.extinctions.empty())
        drawing_.explain(tr("extinction"), Shape::Kind::Symbols, {theme_.color(Hue::Vermillion)},
                         Symbol::Cross);
}

void Draughtsman::addCycle(const Track& track, bool stable) {
    const Pen pen{theme_.ink(), theme_.name == ThemeName::Print ? 3.8 : 2.6,
                  stable                       ? Dash::Solid
                  : model_.modeNames().empty() ? Dash::Dashed
                                               : Dash::Dotted};
    // With modes it is a casing, so that their colours still show.
    const bool isCasing = !model_.modeNames().empty() && theme_.name != ThemeName::Print &&
                          !frame_[Study::Cycles].isStale;
    addTrack(track, pen.width,
             Pen{fadedIfStale(Study::Cycles, pen.color), isCasing ? 4.6 : pen.width, pen.dash});
    for (const Track::Stretch& stretch : track.stretches)
        if (isCasing)
            drawing_.stroke(stretch.paths, phasePen(stretch.phase, 2));
    drawing_.explain(stable ? tr("stable cycle") : tr("unstable cycle"), Shape::Kind::Stroke, pen);
}

void Draughtsman::addOrbits(TrackOf trackOf, const Projection& projection,
                            const std::function<void()>& addOverlay) {
    const auto addCourse = [&](const Course& course, double width,
                               const std::optional<Pen>& pen = {}) {
        for (const Course::Leg& leg : course.legs)
            if (const auto& track = leg.*trackOf; track && shows(Layer::Orbits))
                addTrack(*track, width, pen);
    };
    const auto startOf = [&](const Course& course) {
        return projection(course.launch.state.data(), course.launch.time);
    };
    const Course* selected = look_.isInteractive ? portrait_.selectedCourse() : nullptr;
    const QColor color = model_.modeNames().empty() ? phasePen({}, 1).color : theme_.ink();
    const Pen ghostly{theme_.grey(0.4), 2};
    for (const CoursePointer& ghost : portrait_.ghosts)
        addCourse(*ghost, ghostly.width, ghostly);
    Path starts;
    for (const CoursePointer& course : portrait_.courses) {
        if (course.get() != selected && shows(Layer::Orbits)) {
            addCourse(*course, 2);
            starts.push_back(startOf(*course));
        }
    }
    drawing_.mark(starts, Symbol::Disc, color, look_.isInteractive ? 4 : 2.9);
    drawing_.stillCount = drawing_.shapes.size();
    if (selected != nullptr)
        addCourse(*selected, portrait_.courses.size() > 1 ? 2.9 : 2.2);
    addOverlay();
    if (!shows(Layer::Orbits))
        return;
    if (selected != nullptr)
        drawing_.mark({startOf(*selected)}, Symbol::DottedRing, color, 7.5);
    for (int mode = 0; mode < countOf(model_.modeNames()); ++mode) {
        const Block& block = model_.source().modes[mode];
        drawing_.explain(
            QString::fromStdString(block.name +
                                   (block.description.empty() ? "" : ": " + block.description)),
            Shape::Kind::Stroke, theme_.modePen(mode, 3));
    }
    if (!portrait_.ghosts.empty())
        drawing_.explain(tr("other parameters"), Shape::Kind::Stroke, ghostly);
}

void Draughtsman::addEquilibria(const Projection& projection) {
    if (!shows(Layer::Equilibria))
        return;
    std::vector<Label> names;
    std::set<Symbol> used;
    const bool isExamined = look_.isInteractive && scene_.selectedEquilibrium >= 0;
    // Virtual ones first, so that real ones lie on top.
    for (int k = countOf(backdrop_.equilibria) - 1; k >= 0; --k) {
        const Equilibrium& equilibrium = backdrop_.equilibria[k];
        const bool isTime = drawing_.hasAxes && setup_.plane.horizontal == timeAxis;
        const Point at = projection(equilibrium.state.data(), isTime ? setup_.time.high : 0);
        const QColor color = equilibrium.isVirtual ? theme_.grey(0.38) : theme_.ink();
        Path curve;
        for (const State& state : equilibrium.curve)
            curve.push_back(projection(state.data(), 0));
        if (!curve.empty() &&
            std::ranges::any_of(curve, [&](Point p) { return (p - at).length() > 1e-3; })) {
            drawing_.stroke(share({curve}), {color, 4.5});
            drawing_.explain(tr("line of equilibria"), Shape::Kind::Stroke, {color, 4.5});
            continue;
        }
        if (isExamined && &equilibrium == portrait_.selectedEquilibrium())
            drawing_.mark({at}, Symbol::Disc, theme_.tint(theme_.color(Hue::Orange), 0.7), 9);
        drawing_.mark({at}, symbolOf(equilibrium), color, equilibrium.isVirtual ? 5 : 6);
        used.insert(symbolOf(equilibrium));
        if (!equilibrium.name.empty())
            names.insert(names.begin(), {at, prettyName(equilibrium.name),
                                         equilibrium.isVirtual ? theme_.grey(0.55) : color, 1.1});
    }
    drawing_.labels.insert(drawing_.labels.begin(), names.begin(), names.end());
    for (const Symbol symbol : used)
        drawing_.explain(meaningOf(symbol), Shape::Kind::Symbols, {theme_.ink()}, symbol);
    if (std::ranges::any_of(backdrop_.equilibria, &Equilibrium::isVirtual))
        drawing_.explain(tr("virtual"), Shape::Kind::Symbols, {theme_.grey(0.38)});
}

void Draughtsman::addCursorDots(const Projection& projection) {
    if (!scene_.cursor || !look_.isInteractive || !shows(Layer::Orbits))
        return;
    Path dots;
    for (const CoursePointer& course : portrait_.courses)
        if (const std::optional<State> state = course->stateAt(*scene_.cursor))
            dots.push_back(projection(state->data(), *scene_.cursor));
    drawing_.mark(dots, Symbol::Disc, theme_.ink(), 6.2);
    drawing_.mark(dots, Symbol::Disc,
                  theme_.name == ThemeName::Print ? theme_.grey(0.4) : theme_.color(Hue::Yellow),
                  4.8);
}

} // namespace ecophase
