#include "ui/panels/Descriptions.h"

#include "core/engine/Tables.h"
#include "ui/figure/Plots.h"

#include <QObject>

namespace ecophase {
namespace {

QString prettyComplex(Complex value) {
    return QString::fromStdString(formatComplex(value, 4)).replace('-', u'−');
}

QStringList linesOf(const Cycles& cycles) {
    QStringList lines;
    for (const Cycle& cycle : cycles.found)
        lines << (cycle.stable ? QObject::tr("Stable cycle: period %1, multiplier %2")
                               : QObject::tr("Unstable cycle: period %1, multiplier %2"))
                     .arg(prettyNumber(cycle.period, 6),
                          (cycle.multiplierIsEstimate ? "≈ " : "") +
                              prettyNumber(cycle.multiplier, cycle.multiplierIsEstimate ? 2 : 4));
    if (lines.isEmpty())
        lines << (cycles.applies ? QObject::tr("No limit cycle was found. ") : QString()) +
                     QString::fromStdString(cycles.note);
    return lines;
}

QStringList linesOf(const Diagram& diagram, const Model& model) {
    QStringList lines;
    for (const Bifurcation& point : diagram.points) {
        QString line = QObject::tr("%1 = %2: %3")
                           .arg(prettyName(model.parameterNames()[diagram.sweep.parameter]),
                                prettyNumber(point.value, 7), titleOf(point.kind));
        if (point.kind == Bifurcation::Kind::Hopf)
            line += ", ω = " + prettyNumber(point.omega);
        if (point.lyapunov && *point.lyapunov != 0)
            line += (*point.lyapunov < 0 ? QObject::tr(", supercritical (l₁ = %1)")
                                         : QObject::tr(", subcritical (l₁ = %1)"))
                        .arg(prettyNumber(*point.lyapunov));
        lines << line;
    }
    if (lines.isEmpty())
        lines << QObject::tr("No bifurcation was found on the branches shown.");
    return lines;
}

} // namespace

QString summaryOf(const Equilibrium& equilibrium) {
    const QString name = equilibrium.name.empty() ? "" : prettyName(equilibrium.name) + ' ';
    return name + (equilibrium.setDimension > 0 ? "" : prettyState(equilibrium.state) + ' ') +
           QString::fromStdString(describe(equilibrium));
}

QString detailsOf(const Equilibrium& equilibrium, bool isDelayed) {
    QStringList lines{prettyState(equilibrium.state, 7)};
    const Matrix& jacobian = equilibrium.jacobian;
    if (jacobian.rows == 0)
        return lines[0] + '\n' +
               QObject::tr("The field has no derivative here, so there are no eigenvalues.");
    lines << (isDelayed ? QObject::tr("Jacobian for a constant history:")
                        : QObject::tr("Jacobian:"));
    for (auto row = jacobian.entries.begin(); row != jacobian.entries.end();
         row += jacobian.columns)
        lines << "   " + prettyState({row, row + jacobian.columns});
    if (isDelayed) {
        lines << QObject::tr("Rightmost characteristic roots:");
        for (const Complex root : equilibrium.spectrum.roots)
            if (root.imag() >= 0)
                lines << "   λ = " + prettyComplex(root);
        return lines.join('\n');
    }
    for (const Eigenpair& pair : eigenpairs(jacobian)) {
        State real;
        State imaginary;
        for (const Complex entry : pair.vector) {
            real.push_back(std::abs(entry.real()) < 1e-13 ? 0 : entry.real());
            imaginary.push_back(std::abs(entry.imag()) < 1e-13 ? 0 : entry.imag());
        }
        if (pair.value.imag() >= 0)
            lines << "λ = " + prettyComplex(pair.value)
                  << "   v = " + prettyState(real, 3) +
                         (pair.value.imag() > 0 ? " ± " + prettyState(imaginary, 3) + "i" : "");
    }
    return lines.join('\n');
}

QString detailsOf(const Course& course, bool isComplete) {
    QStringList lines{QString::fromStdString(course.problem), QString::fromStdString(course.word),
                      QString::fromStdString(join(course.namedWords, "; "))};
    for (const OrbitPointer& orbit : course.orbits()) {
        for (const Event& event : orbit->events)
            if (event.kind == Event::Kind::Extinction && lines.size() < 8)
                lines << QObject::tr("Extinction at t = %1.").arg(prettyNumber(event.time, 6));
        lines << QObject::tr("At t = %1: %2")
                     .arg(prettyNumber(orbit->end.time, 6), prettyState(orbit->end.state))
              << (isComplete ? QString::fromStdString(orbit->end.explanation)
                             : QObject::tr("Still computing…"));
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

QString studiesOf(const Frame& frame) {
    const Model& model = *frame.portrait->setup.system.model;
    const auto isReady = [&](Study study) { return frame[study].result && !frame[study].isStale; };
    QStringList lines;
    if (isReady(Study::Cycles))
        lines << linesOf(frame.result<TrackedCycles>()->cycles);
    else if (frame[Study::Cycles].status != Finding::Status::Absent)
        lines << QObject::tr("Cycles: %1").arg(statusOf(frame[Study::Cycles]));
    if (isReady(Study::Basins)) {
        for (const Attractor& attractor : frame.result<Basins>()->attractors)
            lines << QObject::tr("%1% of the view: %2")
                         .arg(prettyNumber(100 * attractor.share, 3), titleOf(attractor, model));
        lines << QString::fromStdString(frame.result<Basins>()->note);
    }
    if (isReady(Study::Diagram))
        lines << linesOf(*frame.result<Diagram>(), model);
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace ecophase
