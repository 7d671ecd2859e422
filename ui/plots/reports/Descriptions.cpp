#include "ui/plots/reports/Descriptions.h"

#include "core/analysis/fitting/Fit.h"
#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "core/studies/Fitting.h"
#include "core/studies/Tables.h"

namespace ecophase {
namespace {

const Uncertainty* bestFitIn(const Frame& frame) {
    const Uncertainty* found = frame["uncertainty"].isStale ? nullptr : frame.result<Uncertainty>();
    return found != nullptr && found->isAtOptimum ? found : nullptr;
}

std::string prettyComplex(Complex value) {
    return replaced(formatComplex(value, 4), "-", "−");
}

} // namespace

std::string summaryOf(const Equilibrium& equilibrium) {
    const std::string name = equilibrium.name.empty() ? "" : prettyName(equilibrium.name) + ' ';
    return name + (equilibrium.setDimension > 0 ? "" : prettyState(equilibrium.state) + ' ') +
           describe(equilibrium);
}

std::string detailsOf(const Equilibrium& equilibrium) {
    const bool hasHistory = equilibrium.spectrum.kind == Spectrum::Kind::CharacteristicRoots;
    std::vector<std::string> lines{prettyState(equilibrium.state, 7)};
    const Matrix& jacobian = equilibrium.jacobian;
    if (jacobian.rows == 0)
        return lines[0] + '\n' +
               tr("The field has no derivative here, so there are no eigenvalues.");
    lines.push_back(hasHistory ? tr("Jacobian for a constant history:") : tr("Jacobian:"));
    for (auto row = jacobian.entries.begin(); row != jacobian.entries.end();
         row += jacobian.columns)
        lines.push_back("   " + prettyState({row, row + jacobian.columns}));
    if (hasHistory) {
        lines.push_back(tr("Rightmost characteristic roots:"));
        for (const Complex root : equilibrium.spectrum.roots)
            if (root.imag() >= 0)
                lines.push_back("   λ = " + prettyComplex(root));
        return join(lines, "\n");
    }
    for (const Eigenpair& pair : eigenpairs(jacobian)) {
        if (pair.value.imag() < 0)
            continue;
        State real;
        State imaginary;
        for (const Complex entry : pair.vector) {
            real.push_back(std::abs(entry.real()) < 1e-13 ? 0 : entry.real());
            imaginary.push_back(std::abs(entry.imag()) < 1e-13 ? 0 : entry.imag());
        }
        lines.push_back("λ = " + prettyComplex(pair.value));
        lines.push_back("   v = " + prettyState(real, 3) +
                        (pair.value.imag() > 0 ? " ± " + prettyState(imaginary, 3) + "i" : ""));
    }
    return join(lines, "\n");
}

std::string summaryOf(const StartOrbits& followed, bool isComplete) {
    const EndReason reason =
        followed.legs.empty() ? EndReason::Undefined : followed.legs[0].inPlane->orbit->end.reason;
    return tr("from %1", {prettyState(followed.initial.state)}) +
           (reason == EndReason::Time || !isComplete ? "" : ": " + titleOf(reason));
}

std::string detailsOf(const StartOrbits& followed, bool isComplete) {
    const std::string names = join(transformed(followed.namedWords, shownWords), "; ");
    std::vector<std::string> lines{followed.problem, followed.word, names};
    for (const OrbitPointer& orbit : followed.orbits()) {
        for (const Event& event : orbit->events)
            if (event.kind == Event::Kind::Extinction && lines.size() < 8)
                lines.push_back(tr("Extinction at t = %1.", {prettyNumber(event.time, 6)}));
        lines.push_back(
            tr("At t = %1: %2", {prettyNumber(orbit->end.time, 6), prettyState(orbit->end.state)}));
        lines.push_back(isComplete ? orbit->end.explanation : tr("Still computing…"));
    }
    std::erase(lines, "");
    return join(lines, "\n");
}

std::string detailsOf(const Measures& found, const Model& model) {
    constexpr int mostVariables = 6;
    std::vector<std::string> lines{found.period ? tr("Period %1", {prettyNumber(*found.period, 6)})
                                                : tr("No period was found. Over the time span:")};
    for (int i = 0; i < std::min(model.dimension(), mostVariables); ++i) {
        lines.push_back(tr("%1: mean %2, from %3 to %4",
                           {prettyName(model.variableNames()[i]), prettyNumber(found.mean[i]),
                            prettyNumber(found.low[i]), prettyNumber(found.high[i])}));
        if (found.lag[i] > 0)
            lines.back() += tr("; peaks %1 later", {prettyNumber(found.lag[i])});
    }
    return join(lines, "\n");
}

std::string studiesOf(const Frame& frame) {
    const Model& model = *frame.portrait->resolved.system.model;
    std::vector<std::string> lines;
    for (const Study* study : allStudies()) {
        const StudyState& state = frame[study->name];
        if (study->lines != nullptr && state.result && !state.isStale)
            std::ranges::move(study->lines(model, *state.result), std::back_inserter(lines));
        else if (study->pendingLine != nullptr && state.status != StudyState::Status::Absent)
            lines.push_back(tr(study->pendingLine, {statusOf(state)}));
    }
    std::erase(lines, "");
    return join(lines, "\n");
}

std::string scoreOf(const Portrait& portrait) {
    const auto* misfit = valueAmong<Misfit>(portrait.results);
    if (misfit == nullptr)
        return {};
    std::string score = tr("Sum of squares: %1", {prettyNumber(misfit->sumOfSquares, 5)});
    if (misfit->unreached > 0)
        score += "\n" + tr("The orbit misses %1 of the values.", {misfit->unreached});
    return score;
}

std::string estimatesOf(const Frame& frame) {
    const Uncertainty* found = bestFitIn(frame);
    if (found == nullptr)
        return {};
    std::vector<std::string> lines;
    for (const Uncertainty::Estimate& each : found->estimates) {
        lines.push_back(prettyName(each.name) + " = " + prettyNumber(each.value) +
                        (std::isnan(each.error) ? "" : " ± " + prettyNumber(each.error, 2)));
        if (!std::isnan(each.error))
            lines.push_back(tr("    95%: %1 to %2", {prettyNumber(each.interval.low, 3),
                                                     prettyNumber(each.interval.high, 3)}));
    }
    return join(lines, "\n");
}

std::string fitWarningsOf(const Frame& frame) {
    const Uncertainty* found = bestFitIn(frame);
    return found != nullptr ? join(found->warnings, "\n") : "";
}

} // namespace ecophase
