#include "core/analysis/fitting/Fit.h"

#include "core/analysis/fitting/FreeScale.h"
#include "core/analysis/fitting/Predictor.h"
#include "core/analysis/fitting/SlopeMatching.h"
#include "core/analysis/kinds/Analyses.h"
#include "core/base/Errors.h"
#include "core/base/Translation.h"
#include "core/numerics/LeastSquares.h"
#include "core/numerics/Tolerances.h"

#include <cmath>
#include <numeric>
#include <random>

namespace ecophase {

namespace {

class FitSearch {
public:
    FitSearch(const FitProblem& problem, const Job<Fit>& job)
        : problem_(problem), job_(job), predictor_(problem, checkedSamples(problem), job.stop) {}

    Fit run() {
        constexpr int mostGuesses = 14;
        best_ = judged(problem_.values());
        const double unexplained = spread();
        const bool isPoorGuess = best_.sumOfSquares > unexplained;
        const auto isFair = [&] {
            return best_.sumOfSquares <= (timesFound_ >= 3 ? 0.5 : 0.1) * unexplained;
        };
        if (!isPoorGuess)
            consider(descend(problem_, best_.values, rough));
        std::mt19937 random(problem_.unknowns.size());
        for (int guess = 0; guess < mostGuesses && mayGoOn() && !isFair(); ++guess) {
            job_.report(best_,
                        std::max(0.1 + 0.8 * guess / mostGuesses,
                                 0.9 * static_cast<double>(predictor_.steps()) / stepBudget));
            std::vector<double> values =
                guess == 0 ? matchSlopes(problem_, job_.stop) : problem_.values();
            for (std::size_t k = 0; k < values.size() && guess > 1; ++k)
                values[k] =
                    FreeScale(problem_.unknowns[k], guess % 2 == 0 ? values[k] : best_.values[k])
                        .valueAt((1 + guess / 3.0) *
                                 (static_cast<double>(random() % 2001) / 1000 - 1));
            if (guess != 0 || values != problem_.values())
                consider(descendByStretches(std::move(values)));
            if (guess == 1 && isPoorGuess && !isFair())
                consider(descend(problem_, problem_.values(), rough));
        }
        // Even after a long search, there is time left to finish.
        budget_ = predictor_.steps() + stepBudget / 2;
        best_ = judged(best_.values);
        consider(descend(problem_, best_.values, fine));
        settleOnBounds();
        if (!job_.stopped() && !allFinite(predictor_.values(problem_.at(best_.values), fine)))
            throw Failure(tr("No values were found for which the orbit reaches all the data. Try "
                             "other first guesses."));
        return best_;
    }

private:
    static constexpr double rough = tolerance::sketchOrbit;
    static constexpr double fine = tolerance::searchOrbit;
    static constexpr long long stepBudget = 20'000'000;

    [[nodiscard]] bool mayGoOn() const { return !job_.stopped() && predictor_.steps() < budget_; }

    Fit judged(std::vector<double> values) {
        const std::vector<double> residuals =
            predictor_.residuals(predictor_.values(problem_.at(values), fine));
        return {std::move(values), dot(residuals, residuals)};
    }

    void consider(std::vector<double> values) {
        constexpr double sameMinimum = 1e-3;
        Fit trial = judged(std::move(values));
        const double ratio = trial.sumOfSquares / best_.sumOfSquares;
        timesFound_ = std::abs(ratio - 1) < sameMinimum ? timesFound_ + 1
                      : ratio < 1                       ? 1
                                                        : timesFound_;
        if (ratio < 1)
            best_ = std::move(trial);
    }

    /// The sum of squares of a model that only knows the mean of each column.
    [[nodiscard]] double spread() const {
        std::vector<std::pair<int, double>> means(problem_.comparison.matches.size());
        double sum = 0;
        for (const Sample& sample : predictor_.samples()) {
            auto& [count, mean] = means[sample.match];
            const double value =
                problem_.comparison.errors == Errors::Log ? std::log(sample.value) : sample.value;
            const double gap = value - mean;
            mean += gap / ++count;
            sum += gap * (value - mean);
        }
        return sum;
    }

    /// To the nearest minimum. The unknowns in `held` keep their values.
    std::vector<double> descend(const FitProblem& problem, const std::vector<double>& guess,
                                double precision, const std::vector<int>& held = {}) {
        std::vector<FreeScale> scales;
        scales.reserve(guess.size());
        for (std::size_t k = 0; k < guess.size(); ++k)
            scales.emplace_back(problem.unknowns[k], guess[k]);
        const auto valuesOf = [&](const std::vector<double>& free) {
            std::vector<double> values = guess;
            for (int k = 0; k < countOf(values); ++k)
                if (std::ranges::count(held, k) == 0)
                    values[k] = scales[k].valueAt(free[k]);
            return values;
        };
        std::pair<std::vector<double>, std::vector<double>> last;
        const auto modelled = [&](const std::vector<double>& free) -> const std::vector<double>& {
            if (last.first != free)
                last = {free, predictor_.values(problem.at(valuesOf(free)), precision)};
            return last.second;
        };
        const SquaresProblem squares{
            countOf(predictor_.samples()),
            [&](const std::vector<double>& free, std::vector<double>& residuals) {
                residuals = predictor_.residuals(modelled(free));
                return mayGoOn();
            },
            [&](const std::vector<double>& free, Matrix& slopes) {
                const std::vector<double> values = valuesOf(free);
                slopes = predictor_.residualSlopes(predictor_.slopes(problem.at(values), precision),
                                                   modelled(free));
                for (int k = 0; k < slopes.columns; ++k) {
                    const double factor =
                        std::ranges::count(held, k) == 0 ? scales[k].slopeAt(values[k]) : 0;
                    for (int row = 0; row < slopes.rows; ++row)
                        slopes(row, k) *= factor;
                }
                return mayGoOn();
            }};
        return valuesOf(minimiseSquares(squares, countOf(guess),
                                        precision == fine ? fine / 100 : 100 * precision,
                                        precision == fine ? 200 : 60));
    }

    /// First with an orbit that is put back on the data again and again, so that it cannot fall out
    /// of step with them; then with ever longer stretches between.
    std::vector<double> descendByStretches(std::vector<double> values) {
        const int mostStretches =
            analysesOf(problem_.system).fitSettings(problem_.system).mostRestarts;
        const std::vector<Sample>& samples = predictor_.samples();
        const std::vector<std::string> quantities = problem_.comparison.quantities();
        std::vector<double> times;
        for (const Sample& sample : samples)
            if (sample.time > (times.empty() ? problem_.startTime : times.back()))
                times.push_back(sample.time);
        for (std::size_t stride = 1 + times.size() / mostStretches;
             stride < times.size() && mayGoOn(); stride *= 3) {
            FitProblem broken = problem_;
            for (std::size_t k = stride - 1; k + 1 < times.size(); k += stride)
                for (auto sample = std::ranges::lower_bound(samples, times[k], {}, &Sample::time);
                     sample->time == times[k]; ++sample)
                    // A population that was merely too rare to count must not be wiped out.
                    if (const int variable = indexOf(problem_.system.model->variableNames(),
                                                     quantities[sample->match]);
                        variable >= 0 && sample->value != 0 &&
                        countOf(broken.interventions) < limits::interventions)
                        broken.interventions.push_back(
                            {times[k] + tolerance::sameSolution * (times[k + 1] - times[k]),
                             Intervention::Kind::Move, variable, sample->value});
            if (broken.interventions == problem_.interventions)
                break;
            std::ranges::stable_sort(broken.interventions, {}, &Intervention::time);
            values = descend(broken, values, rough);
            // Pressed against a bound, a value would never come away again.
            for (std::size_t k = 0; k < values.size(); ++k)
                if (const Unknown& unknown = problem_.unknowns[k]; std::isfinite(unknown.low))
                    values[k] = std::clamp(values[k], unknown.low + unknown.scale / 1e4,
                                           std::max(unknown.high - unknown.scale / 1e4,
                                                    unknown.low + unknown.scale / 1e4));
        }
        return descend(problem_, values, rough);
    }

    /// A bound is only ever approached, so what has come close to one is tried on it.
    void settleOnBounds() {
        std::vector<int> held;
        for (int k = 0; k < countOf(problem_.unknowns); ++k) {
            const Unknown& unknown = problem_.unknowns[k];
            std::vector<double> values = best_.values;
            const double bound =
                values[k] - unknown.low < unknown.high - values[k] ? unknown.low : unknown.high;
            if (!(std::abs(std::exchange(values[k], bound) - bound) < unknown.scale / 1000))
                continue;
            held.push_back(k);
            const Fit trial = judged(descend(problem_, values, fine, held));
            if (trial.sumOfSquares <= best_.sumOfSquares * (1 + rough))
                best_ = trial;
            else
                held.pop_back();
        }
    }

    const FitProblem& problem_;
    const Job<Fit>& job_;
    Predictor predictor_;
    Fit best_;
    int timesFound_ = 0; ///< how many searches have ended at `best_`
    long long budget_ = stepBudget;
};

} // namespace

std::vector<Sample> checkedSamples(const FitProblem& problem) {
    if (problem.unknowns.empty() || countOf(problem.unknowns) > limits::unknowns)
        throw InputError(tr("Choose from 1 to %1 parameters or start values to fit.",
                            {std::to_string(limits::unknowns)}));
    std::vector<Sample> samples = samplesOf(problem.comparison, problem.startTime);
    if (samples.size() < problem.unknowns.size() || samples.back().time <= problem.startTime)
        throw InputError(tr("The data have too few values after the start for %1 unknowns.",
                            {std::to_string(problem.unknowns.size())}));
    return samples;
}

Fit fitToData(const FitProblem& problem, const Job<Fit>& job) {
    return FitSearch(problem, job).run();
}

} // namespace ecophase
