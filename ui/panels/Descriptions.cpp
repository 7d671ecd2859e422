#include "ui/panels/Descriptions.h"

#include "core/studies/Tables.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/Catalogue.h"

#include <QObject>

namespace ecophase {
namespace {

QString prettyComplex(Complex value) {
    return QString::fromStdString(formatComplex(value, 4)).replace('-', u'−');
}

} // namespace

QString summaryOf(const Equilibrium& equilibrium) {
    const QString name = equilibrium.name.empty() ? "" : toQt(prettyName(equilibrium.name)) + ' ';
    return name + (equilibrium.setDimension > 0 ? "" : toQt(prettyState(equilibrium.state)) + ' ') +
           QString::fromStdString(describe(equilibrium));
}

QString detailsOf(const Equilibrium& equilibrium, bool isDelayed) {
    QStringList lines{toQt(prettyState(equilibrium.state, 7))};
    const Matrix& jacobian = equilibrium.jacobian;
    if (jacobian.rows == 0)
        return lines[0] + '\n' +
               QObject::tr("The field has no derivative here, so there are no eigenvalues.");
    lines << (isDelayed ? QObject::tr("Jacobian for a constant history:")
                        : QObject::tr("Jacobian:"));
    for (auto row = jacobian.entries.begin(); row != jacobian.entries.end();
         row += jacobian.columns)
        lines << "   " + toQt(prettyState({row, row + jacobian.columns}));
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
                  << "   v = " + toQt(prettyState(real, 3)) +
                         (pair.value.imag() > 0 ? " ± " + toQt(prettyState(imaginary, 3)) + "i"
                                                : "");
    }
    return lines.join('\n');
}

QString detailsOf(const StartOrbits& followed, bool isComplete) {
    QStringList lines{QString::fromStdString(followed.problem),
                      QString::fromStdString(followed.word),
                      QString::fromStdString(join(followed.namedWords, "; "))};
    for (const OrbitPointer& orbit : followed.orbits()) {
        for (const Event& event : orbit->events)
            if (event.kind == Event::Kind::Extinction && lines.size() < 8)
                lines
                    << QObject::tr("Extinction at t = %1.").arg(toQt(prettyNumber(event.time, 6)));
        lines << QObject::tr("At t = %1: %2")
                     .arg(toQt(prettyNumber(orbit->end.time, 6)),
                          toQt(prettyState(orbit->end.state)))
              << (isComplete ? QString::fromStdString(orbit->end.explanation)
                             : QObject::tr("Still computing…"));
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

QString studiesOf(const Frame& frame) {
    const Model& model = *frame.portrait->setup.system.model;
    QStringList lines;
    for (const Study* study : allStudies()) {
        const StudyState& state = frame[study->name];
        if (study->lines != nullptr && state.result && !state.isStale)
            for (const std::string& line : study->lines(model, *state.result))
                lines << toQt(line);
        else if (study->pendingLine != nullptr && state.status != StudyState::Status::Absent)
            lines << toQt(tr(study->pendingLine, {statusOf(state)}));
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace ecophase
