#include "ui/figure/Draughtsman.h"

namespace ecophase {

void Draughtsman::addStrip(const TimeSeries& series) {
    constexpr double bottom = TimeSeries::stripBottom;
    const bool hasModes = !model_.modeNames().empty();
    const std::vector<std::string>& names = hasModes ? model_.modeNames() : model_.regionNames();
    std::vector<Paths> bands(names.size());
    Paths slides;
    for (const TimeSeries::Band& band : series.strip) {
        const int index = hasModes ? band.phase.mode : band.phase.region;
        const double from = series.time.toUnit(band.time.low);
        const double to = series.time.toUnit(band.time.high);
        if (band.phase.sliding)
            slides.push_back({{from, bottom}, {to, bottom}, {to, 1}, {from, 1}});
        else if (index >= 0 && index < countOf(names))
            bands[index].push_back({{from, bottom}, {to, bottom}, {to, 1}, {from, 1}});
        else
            continue;
        const bool isStrong = hasModes && !band.phase.sliding && theme_.name != ThemeName::Print;
        if (to - from > 0.01)
            drawing_.labels.push_back(
                {{(from + to) / 2, (1 + bottom) / 2},
                 band.phase.sliding ? tr("sliding") : QString::fromStdString(names[index]),
                 isStrong ? theme_.paper() : theme_.ink(),
                 0.85,
                 true,
                 {},
                 to - from});
    }
    for (int index = 0; index < countOf(names); ++index)
        drawing_.fill(share(std::move(bands[index])), hasModes && theme_.name != ThemeName::Print
                                                          ? theme_.modePen(index, 1).color
                                                          : theme_.areaFill(index, 2));
    drawing_.fill(share(std::move(slides)), theme_.tint(theme_.color(Hue::Purple), 0.5));
}

void Draughtsman::drawTime() {
    if (!portrait_.series)
        return;
    const TimeSeries& series = *portrait_.series;
    drawing_.x = {series.time, tr("Time t")};
    drawing_.y = {series.values, {}};
    if (series.curves.empty() || look_.withheld.contains(Layer::Orbits)) {
        drawing_.message = series.curves.empty() ? tr("The selected orbit shows here.") : QString();
        return;
    }
    addStrip(series);
    if (series.values.low < 0 && series.values.high > 0)
        drawing_.line({0, series.values.toUnit(0)}, {1, series.values.toUnit(0)},
                      {theme_.grey(0.2), 1});
    // With modes, colour already stands for the mode.
    const auto penOf = [&](int index) {
        Pen pen = theme_.variablePen(index, 2);
        pen.color = model_.modeNames().empty() ? pen.color : theme_.grey(index == 1 ? 0.6 : 1);
        return pen;
    };
    for (const TimeSeries::Curve& curve : series.curves) {
        Pen pen = penOf(curve.expression);
        const std::string& expression = setup_.series[curve.expression];
        const int variable = indexOf(model_.variableNames(), expression);
        drawing_.explain(variable >= 0 ? axisOf(variable).label : prettyExpression(expression),
                         Shape::Kind::Stroke, pen);
        if (!curve.isSelected)
            pen = {theme_.tint(pen.color, 0.55), 1.5, pen.dash};
        drawing_.stroke(curve.paths, pen);
    }
    drawing_.stillCount = drawing_.shapes.size();
    if (const Course* course = portrait_.selectedCourse()) {
        if (!model_.modeNames().empty() && !course->word.empty())
            drawing_.notes << tr("Word: %1").arg(QString::fromStdString(course->word));
        for (const OrbitPointer& orbit : course->orbits())
            if (orbit->end.reason != EndReason::Time && portrait_.isComplete)
                drawing_.notes << tr("Ends at t = %1. %2")
                                      .arg(prettyNumber(orbit->end.time),
                                           QString::fromStdString(orbit->end.explanation));
    }
    if (!scene_.cursor || !look_.isInteractive)
        return;
    const double at = series.time.toUnit(*scene_.cursor);
    drawing_.line({at, 0}, {at, 1}, {theme_.grey(0.7), 1.2});
    for (int k = 0; k < countOf(portrait_.cursorValues); ++k)
        drawing_.mark({{at, series.values.toUnit(portrait_.cursorValues[k])}}, Symbol::Disc,
                      penOf(k).color, 4.5);
    drawing_.labels.push_back(
        {{at, 0.72}, "t = " + prettyNumber(*scene_.cursor), theme_.ink(), 0.9});
}

} // namespace ecophase
