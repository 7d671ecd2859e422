#include "ui/figure/Draughtsman.h"

namespace ecophase {

void Draughtsman::drawPhase() {
    const Plane& plane = setup_.plane;
    drawing_.x = axisOf(plane.horizontal);
    drawing_.y = axisOf(plane.vertical);
    addAreas();
    addField();
    addGuides();
    addCurves();
    const Projection projection = projectionOf(plane);
    addOrbits(&Course::Leg::inPlane, projection, [this] {
        const auto* cycles = frame_.result<TrackedCycles>();
        for (std::size_t k = 0;
             shows(Layer::Cycles) && cycles != nullptr && k < cycles->tracks.size(); ++k)
            addCycle(cycles->tracks[k], cycles->cycles.found[k].stable);
    });
    if (!scene_.sketches.empty()) {
        const Pen pencil{theme_.color(Hue::Purple), 2.6, Dash::Dashed};
        drawing_.stroke(drawing_.toUnit(scene_.sketches), pencil);
        drawing_.explain(tr("your prediction"), Shape::Kind::Stroke, pencil);
    }
    addParticles();
    addEquilibria(projection);
    addCursorDots(projection);
    if (shows(Layer::Basins) && !statusOf(frame_[Study::Basins]).isEmpty())
        drawing_.message = tr("Basins: %1").arg(statusOf(frame_[Study::Basins]));
    else if (look_.isInteractive && portrait_.courses.empty() && scene_.sketches.empty() &&
             shows(Layer::Orbits))
        drawing_.message = tr("Click anywhere to launch an orbit.");
}

void Draughtsman::addAreas() {
    // Basins and shading take over the fill; the regions keep their borders and names.
    const bool isCovered =
        shows(Layer::Basins) || (shows(Layer::Shading) && !backdrop_.levels.empty());
    std::vector<std::pair<const Area*, int>> areas;
    for (const Area& region : backdrop_.regions)
        if (shows(Layer::Regions))
            areas.emplace_back(&region, region.index);
    int nextColor = countOf(model_.regionNames());
    for (const Area& guide : backdrop_.guides)
        if (shows(Layer::Guides) && model_.source().guides[guide.index].kind == Guide::Kind::Shade)
            areas.emplace_back(&guide, nextColor++);
    for (const auto& [area, color] : areas) {
        const bool isRegion = color < countOf(model_.regionNames());
        const std::string& name =
            isRegion ? model_.regionNames()[area->index] : model_.source().guides[area->index].name;
        const std::string& meaning = isRegion ? model_.source().regions[area->index].description
                                              : model_.source().guides[area->index].description;
        if (!isCovered)
            drawing_.fill(area->outlines, theme_.areaFill(color));
        if (area->clearance > 0.02)
            drawing_.labels.push_back(
                {area->labelAt, QString::fromStdString(name), theme_.grey(0.72), 1.5, true,
                 QString::fromStdString(meaning), std::max(0.12, 4 * area->clearance)});
    }
    addBasins();
    addLevels();
    for (const Area& region : backdrop_.regions) {
        if (!shows(Layer::Regions) || (!isCovered && theme_.name != ThemeName::Print))
            break;
        drawing_.stroke(region.outlines, {theme_.grey(0.55), 1});
    }
}

void Draughtsman::addBasins() {
    const auto* basins = frame_.result<Basins>();
    if (!shows(Layer::Basins) || basins == nullptr)
        return;
    int kept = 0;
    for (int k = 0; k < countOf(basins->attractors); ++k) {
        const Attractor& attractor = basins->attractors[k];
        constexpr std::array ownColors{1, 2, 4, 6};
        const QColor color =
            attractor.kind <= Attractor::Kind::Cycle
                ? theme_.areaFill(ownColors.at(kept++ % ownColors.size()), 1.5)
            : attractor.kind == Attractor::Kind::Extinction
                ? theme_.areaFill(attractor.variable % 2 == 0 ? 0 : 5, 1.5)
            : attractor.kind == Attractor::Kind::Escape
                ? theme_.areaFill(3, 1.5)
                : theme_.grey(attractor.kind == Attractor::Kind::Undefined ? 0.25 : 0.08);
        drawing_.fill(basins->outlines[k], fadedIfStale(Study::Basins, color));
        drawing_.explain(
            titleOf(attractor, model_) +
                QString(": %1%").arg(100 * attractor.share, 0, 'f', attractor.share < 0.01 ? 2 : 0),
            Shape::Kind::Fill, {color});
    }
    if (basins->attractors.empty())
        drawing_.notes << QString::fromStdString(basins->note);
}

void Draughtsman::addLevels() {
    const std::vector<Level>& levels = backdrop_.levels;
    if (!shows(Layer::Shading) && !shows(Layer::Contours))
        return;
    drawing_.notes << (scene_.expression.empty()
                           ? tr("Type an expression to shade under Settings.")
                           : (shows(Layer::Shading) ? tr("Shaded: %1, blank where it is 0.")
                                                    : tr("Contours of %1."))
                                 .arg(prettyExpression(scene_.expression)));
    for (const int side : {-1, 1}) {
        const auto count = static_cast<double>(std::ranges::count(levels, side, &Level::side));
        double step = 0;
        for (const Level& level : levels) {
            if (level.side != side || !shows(Layer::Shading))
                continue;
            const QColor color = theme_.tint(theme_.color(side < 0 ? Hue::Sky : Hue::Orange),
                                             (theme_.name == ThemeName::Print ? 0.5 : 1) *
                                                 (0.2 + 0.6 * step++ / count));
            drawing_.fill(level.area, color);
            drawing_.explain((side < 0 ? "< " : "> ") + prettyNumber(level.value),
                             Shape::Kind::Fill, {color});
        }
    }
    for (const Level& level : levels) {
        if (!shows(Layer::Contours) || level.contour->empty())
            continue;
        drawing_.stroke(level.contour,
                        {theme_.grey(0.5), 0.9, level.value < 0 ? Dash::Dashed : Dash::Solid});
        const Path& longest = *std::ranges::max_element(*level.contour, {}, &Path::size);
        const Point outermost = std::ranges::min(longest, {}, [](Point p) {
            return (p - Point{0.85, 0.85}).length();
        });
        drawing_.labels.push_back({outermost, prettyNumber(level.value), theme_.grey(0.75), 0.85});
    }
}

void Draughtsman::addField() {
    const Plane& plane = setup_.plane;
    if (shows(Layer::Field) && backdrop_.field)
        drawing_.shapes.push_back(
            {.kind = plane.horizontal == timeAxis ? Shape::Kind::Slopes : Shape::Kind::Arrows,
             .pen = {theme_.grey(0.33), 1.1},
             .field = backdrop_.field});
    if (!scene_.region.empty())
        drawing_.notes << tr("The equations of %1 hold everywhere.")
                              .arg(QString::fromStdString(scene_.region));
    if (!shows(Layer::Field) && !shows(Layer::Nullclines) && !shows(Layer::Particles))
        return;
    QStringList conditions;
    if (!model_.modeNames().empty())
        conditions << tr("mode %1").arg(
            QString::fromStdString(model_.modeNames()[setup_.system.regime.mode]));
    for (int i = 0; i < model_.dimension(); ++i)
        if (i != plane.horizontal && i != plane.vertical)
            conditions << prettyName(model_.variableNames()[i]) + " = " +
                              prettyNumber(plane.rest[i]);
    if (model_.dependsOnTime() && plane.horizontal != timeAxis)
        conditions << "t = " + prettyNumber(plane.time);
    if (setup_.system.isDelayed())
        conditions << tr("a constant history");
    if (!conditions.isEmpty())
        drawing_.notes << tr("Field for %1.").arg(conditions.join(", "));
}

void Draughtsman::addGuides() {
    for (const Area& area : backdrop_.guides) {
        const Guide& guide = model_.source().guides[area.index];
        const QString text = guide.description.empty() ? prettyName(guide.name)
                                                       : QString::fromStdString(guide.description);
        const bool namesEquilibrium =
            std::ranges::count(backdrop_.equilibria, guide.name, &Equilibrium::name) > 0;
        if (!shows(Layer::Guides) || guide.kind == Guide::Kind::Shade ||
            (guide.kind == Guide::Kind::Point && namesEquilibrium))
            continue;
        if (guide.kind == Guide::Kind::Point)
            drawing_.mark({area.labelAt}, Symbol::Square, theme_.grey(0.8), 3.2);
        drawing_.stroke(area.outlines, {theme_.grey(0.62), 1.3});
        drawing_.labels.push_back({area.labelAt, text, theme_.grey(0.85),
                                   guide.kind == Guide::Kind::Point || text.size() == 1 ? 1.1 : 1});
        drawing_.labels.back().isItalic = guide.kind == Guide::Kind::Curve;
    }
}

void Draughtsman::addCurves() {
    if (shows(Layer::Field) && backdrop_.sliding && !backdrop_.sliding->empty()) {
        const Pen band{
            theme_.tint(theme_.color(Hue::Purple), theme_.name == ThemeName::Print ? 0.3 : 0.6), 8};
        drawing_.stroke(backdrop_.sliding, band);
        drawing_.explain(tr("sliding"), Shape::Kind::Stroke, band);
    }
    for (const Backdrop::Curve& nullcline : backdrop_.nullclines) {
        if (!shows(Layer::Nullclines))
            break;
        Pen pen = theme_.variablePen(nullcline.variable, 1.8);
        pen.dash = nullcline.variable == setup_.plane.horizontal
                       ? (theme_.name == ThemeName::Print ? Dash::DashDot : Dash::Solid)
                       : Dash::Dashed;
        drawing_.stroke(nullcline.paths, pen);
        drawing_.explain(prettyName(model_.variableNames()[nullcline.variable]) + "′ = 0",
                         Shape::Kind::Stroke, pen);
    }
    for (const Track& track : backdrop_.manifolds) {
        if (!shows(Layer::Manifolds))
            break;
        const bool isStable = track.orbit->direction < 0;
        const Pen pen{theme_.color(isStable ? Hue::Purple : Hue::Orange), isStable ? 3.0 : 2.2,
                      theme_.name == ThemeName::Print && !isStable ? Dash::Dotted : Dash::Solid};
        addTrack(track, pen.width, pen);
        drawing_.explain(isStable ? tr("stable manifold") : tr("unstable manifold"),
                         Shape::Kind::Stroke, pen);
    }
}

void Draughtsman::addParticles() {
    constexpr int tail = 4;
    constexpr double life = 48;
    constexpr double stepsPerSecond = 18;
    if (!shows(Layer::Particles))
        return;
    Paths tails;
    double phase = 0;
    for (const Path& streak : backdrop_.streaks) {
        const double age = std::fmod(look_.clock * stepsPerSecond + (phase += 0.618 * life), life);
        const int last = static_cast<int>(age);
        if (last < 1 || last + 1 >= countOf(streak))
            continue;
        const auto at = [&](int k) {
            return streak[k] + (streak[k + 1] - streak[k]) * (age - last);
        };
        tails.emplace_back();
        for (int k = std::max(0, last - tail); k <= last; ++k)
            tails.back().push_back(at(k));
    }
    drawing_.stroke(share(std::move(tails)), {theme_.grey(0.6), 1.8});
}

} // namespace ecophase
