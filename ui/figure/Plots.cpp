#include "ui/figure/Draughtsman.h"

#include <QRect>

namespace ecophase {

Draughtsman::Draughtsman(const Frame& frame, const Look& look)
    : frame_(frame), look_(look), theme_(look.theme), portrait_(*frame.portrait),
      scene_(portrait_.scene), setup_(portrait_.setup), model_(*setup_.system.model),
      backdrop_(*portrait_.backdrop), drawing_{.theme = look.theme} {}

Drawing Draughtsman::draw(Plot plot) && {
    if (!portrait_.problem.empty())
        return {.theme = theme_,
                .hasAxes = false,
                .message = QString::fromStdString(portrait_.problem)};
    switch (plot) {
    case Plot::Phase: drawPhase(); break;
    case Plot::Time: drawTime(); break;
    case Plot::Space: drawSpace(); break;
    case Plot::Bifurcation: drawDiagram(); break;
    case Plot::Map: drawMap(); break;
    case Plot::Return: drawReturnMap(); break;
    case Plot::TraceDeterminant: drawTraceDeterminant(); break;
    case Plot::Eigenvalues: drawEigenvalues(); break;
    case Plot::Profile: drawProfile(); break;
    }
    if (!scene_.shows(Layer::Legend))
        drawing_.legend.clear();
    return std::move(drawing_);
}

Drawing::Axis Draughtsman::axisOf(int variable) const {
    const QString label = variable == timeAxis
                              ? tr("Time")
                              : QString::fromStdString(model_.variables()[variable].label);
    return {setup_.rangeOf(variable),
            (label + ' ' + prettyName(setup_.nameOf(variable))).trimmed()};
}

Drawing::Axis Draughtsman::axisOf(const Sweep& sweep) const {
    const Parameter& parameter = model_.parameters()[sweep.parameter];
    const QString meaning = QString::fromStdString(parameter.description);
    return {sweep.range,
            prettyName(parameter.name) + (meaning.isEmpty() ? "" : " (" + meaning + ")")};
}

Pen Draughtsman::phasePen(Phase phase, double width) const {
    return theme_.modePen(phase.mode, phase.sliding ? 1.7 * width : width);
}

QColor Draughtsman::fadedIfStale(Study study, const QColor& color) const {
    return frame_[study].isStale ? theme_.tint(color, 0.3) : color;
}

Drawing drawPlot(Plot plot, const Frame& frame, const Look& look) {
    return frame.portrait ? Draughtsman(frame, look).draw(plot)
                          : Drawing{.theme = look.theme, .hasAxes = false};
}

QString titleOf(Plot plot) {
    const QStringList titles{QObject::tr("Phase plane"),
                             QObject::tr("Time series"),
                             QObject::tr("3D view"),
                             QObject::tr("Bifurcation diagram"),
                             QObject::tr("Two-parameter map"),
                             QObject::tr("Return map"),
                             QObject::tr("Trace and determinant"),
                             QObject::tr("Eigenvalues"),
                             QObject::tr("Profile of an expression")};
    return titles[static_cast<int>(plot)];
}

QString titleOf(Layer layer) {
    const QStringList titles{QObject::tr("Regions"),
                             QObject::tr("Points and guides"),
                             QObject::tr("Direction field"),
                             QObject::tr("Flowing particles"),
                             QObject::tr("Nullclines"),
                             QObject::tr("Equilibria"),
                             QObject::tr("Orbits"),
                             QObject::tr("Saddle manifolds"),
                             QObject::tr("Limit cycles"),
                             QObject::tr("Basins"),
                             QObject::tr("Shaded expression"),
                             QObject::tr("Contours"),
                             QObject::tr("Legend")};
    return titles[static_cast<int>(layer)];
}

QString titleOf(Bifurcation::Kind kind) {
    const QStringList titles{QObject::tr("fold"),           QObject::tr("branch point"),
                             QObject::tr("Hopf"),           QObject::tr("border"),
                             QObject::tr("fold of cycles"), QObject::tr("cycle ends")};
    return titles[static_cast<int>(kind)];
}

QString titleOf(const Attractor& attractor, const Model& model) {
    switch (attractor.kind) {
    case Attractor::Kind::Equilibrium:
        return QObject::tr("to %1").arg(attractor.name.empty()
                                            ? prettyState(attractor.state, 3)
                                            : QString::fromStdString(attractor.name));
    case Attractor::Kind::Cycle:
        return QObject::tr("to the cycle through %1").arg(prettyState(attractor.state, 3));
    case Attractor::Kind::Extinction:
        return QObject::tr("%1 dies out")
            .arg(prettyName(model.variableNames()[attractor.variable]));
    case Attractor::Kind::Escape: return QObject::tr("escapes");
    case Attractor::Kind::Undefined: return QObject::tr("cannot continue");
    case Attractor::Kind::Undecided: break;
    }
    return QObject::tr("undecided");
}

QString statusOf(const Finding& finding) {
    switch (finding.status) {
    case Finding::Status::Running:
        return finding.isStale  ? QObject::tr("Updating…")
               : finding.result ? QObject::tr("Refining…")
                                : QObject::tr("Computing…");
    case Finding::Status::Cancelled: return QObject::tr("Stopped before it was complete.");
    default: return QString::fromStdString(finding.problem);
    }
}

std::vector<QRect> arrangePlots(const std::vector<Plot>& plots, QSize size) {
    const int others = countOf(plots) - static_cast<int>(std::ranges::count(plots, Plot::Time));
    if (others == 1 && plots.size() == 2 && size.width() > 1.9 * size.height()) {
        // Stacked, both would be flat strips.
        const QRect plane(0, 0, size.width() * 58 / 100, size.height());
        const QRect time(plane.width(), 0, size.width() - plane.width(), size.height());
        return plots[0] == Plot::Time ? std::vector{time, plane} : std::vector{plane, time};
    }
    const int top = others == 0                ? 0
                    : others == countOf(plots) ? size.height()
                                               : size.height() * 70 / 100;
    const int left = others > 1 ? size.width() * 52 / 100 : size.width();
    std::vector<QRect> areas;
    int place = 0;
    for (const Plot plot : plots) {
        if (plot == Plot::Time) {
            areas.emplace_back(0, top, size.width(), size.height() - top);
        } else if (place++ == 0) {
            areas.emplace_back(0, 0, left, top);
        } else {
            const int from = top * (place - 2) / (others - 1);
            areas.emplace_back(left, from, size.width() - left,
                               top * (place - 1) / (others - 1) - from);
        }
    }
    return areas;
}

} // namespace ecophase
