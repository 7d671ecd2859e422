#include "core/analysis/fitting/Predictor.h"

#include "core/base/Errors.h"
#include "core/orbit/dynamics/Dynamics.h"

#include <cmath>

namespace ecophase {

Predictor::Predictor(const FitProblem& problem, std::vector<Sample> samples, std::stop_token stop)
    : samples_(std::move(samples)), errors_(problem.comparison.errors),
      reader_(problem.system, problem.comparison.quantities()), variations_(problem),
      stop_(std::move(stop)) {
    double largest = 0;
    for (const Sample& sample : samples_)
        largest = std::max(largest, std::abs(sample.value));
    penalty_ = predicting.penalty * (errors_ == Errors::Log || largest == 0 ? 1 : largest);
}

std::vector<double> Predictor::values(const FitProblem& problem, double precision) {
    const int mostSteps =
        precision >= predicting.roughTolerance
            ? std::min(predicting.roughSteps + predicting.roughStepsPerSample * countOf(samples_),
                       predicting.mostRoughSteps)
            : predicting.mostFineSteps;
    const double span = samples_.back().time - problem.startTime;
    try {
        const Orbit orbit =
            integrate(problem.system, problem.start,
                      {.duration = dynamicsOf(problem.system).durationReaching(span),
                       .startTime = problem.startTime,
                       .tolerance = precision,
                       .stepBudget = mostSteps,
                       .interventions = problem.interventions,
                       .isFresh = true},
                      stop_);
        steps_ += orbit.steps + countOf(samples_) / predicting.samplesPerStep;
        reader_.setParameters(problem.system.parameters);
        return valuesAt(samples_, orbit, reader_);
    } catch (const InputError&) {
        // A trial may leave what the model allows, as with a negative lag.
        std::vector<double> none(samples_.size(), std::nan(""));
        return none;
    }
}

Matrix Predictor::slopes(const FitProblem& problem, double precision) {
    if (std::optional<Matrix> exact =
            variations_.slopesAt(problem, samples_, predicting.slopeTolerance * precision, stop_))
        return std::move(*exact);
    Matrix result(countOf(samples_), countOf(problem.unknowns));
    for (int k = 0; k < result.columns; ++k) {
        const Unknown& unknown = problem.unknowns[k];
        std::vector<double> above = problem.values();
        std::vector<double> below = above;
        const double shift = std::cbrt(precision) / predicting.shiftDivisor *
                             std::max(std::abs(above[k]), unknown.scale / predicting.smallDivisor);
        above[k] = std::min(above[k] + shift, unknown.high);
        below[k] = std::max(below[k] - shift, unknown.low);
        const std::vector<double> change = movedAlong(values(problem.at(above), precision), -1,
                                                      values(problem.at(below), precision));
        for (int row = 0; row < result.rows; ++row)
            result(row, k) = std::isfinite(change[row]) ? change[row] / (above[k] - below[k]) : 0;
    }
    return result;
}

std::vector<double> Predictor::residuals(const std::vector<double>& modelled) const {
    std::vector<double> result(samples_.size());
    for (std::size_t k = 0; k < result.size(); ++k) {
        const double residual = residualOf(samples_[k].value, modelled[k], errors_);
        result[k] = std::abs(residual) < penalty_ ? residual : penalty_;
    }
    return result;
}

Matrix Predictor::residualSlopes(Matrix valueSlopes, const std::vector<double>& modelled) const {
    for (int row = 0; row < valueSlopes.rows; ++row) {
        const bool counts =
            std::abs(residualOf(samples_[row].value, modelled[row], errors_)) < penalty_;
        for (int k = 0; k < valueSlopes.columns; ++k) {
            const double slope =
                -valueSlopes(row, k) / (errors_ == Errors::Log ? modelled[row] : 1);
            valueSlopes(row, k) = counts && std::isfinite(slope) ? slope : 0;
        }
    }
    return valueSlopes;
}

} // namespace ecophase
