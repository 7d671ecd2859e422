#include "core/analysis/fitting/Fit.h"

#include "core/analysis/fitting/Predictor.h"
#include "core/analysis/kinds/Analyses.h"
#include "core/base/Errors.h"
#include "core/base/Translation.h"
#include "core/numerics/LeastSquares.h"

#include <cmath>
#include <random>

namespace ecophase {

namespace {

/// Least squares by the Levenberg–Marquardt method, from several guesses. Each descent begins with
/// short shooting segments that restart from the data, and lengthens them. The nearest standard
/// method is the multiple shooting of Bock (1981), in Modelling of Chemical Reaction Systems.
struct FitSearchSettings {
    long long stepBudget = 20'000'000; ///< of all orbits; half as many again are left to finish
    int mostGuesses = 14;
    double guessesPerUnit = 3; ///< random guesses spread one unit further after this many
    int randomLevels = 1000;   ///< of such a guess, on each side
    double goodShare = 0.1;    ///< of the data's variance left unexplained, which ends the search
    double fairShare = 0.5;    ///< which ends it too,
    int confirmations = 3;     ///< if this many descents found that minimum
    double sameMinimum = 1e-3; ///< relative, in the sum of squares
    double roughChange = 100 * predicting.roughTolerance; ///< in that sum, which ends a descent
    double fineChange = 1e-12;
    int roughTrials = 60; ///< at most, in a descent
    int fineTrials = 200;
    std::size_t segmentGrowth = 3; ///< the factor on the length of the shooting segments
    double restartDelay = 1e-7;    ///< after a sample, as a share of the time to the next
    double clearOfBound = 1e4; ///< between descents, values keep their scale over this from a bound
    double nearBound = 1000;   ///< one within its scale over this is tried on the bound,
    double boundLoss = 1e-6;   ///< and stays if the sum grows by less than this share
    std::array<double, 3> progress{0.1, 0.8, 0.9}; ///< at first; for all guesses; for all steps
};
constexpr FitSearchSettings fitSearch;

/// Where a descent starts. The first two are tried once, and then the others in turn.
enum class Guess { MatchedSlopes, Given, NearGiven, NearBest };

class FitSearch {
public:
    FitSearch(const FitProblem& problem, const Job<Fit>& job)
        : problem_(problem), job_(job), predictor_(problem, checkedSamples(problem), job.stop) {}

    Fit run() {
        best_ = judged(problem_.values());
        const double unexplained = spread();
        const bool isPoorGuess = best_.sumOfSquares > unexplained;
        const auto isFair = [&] {
            const bool isConfirmed = timesFound_ >= fitSearch.confirmations;
            return best_.sumOfSquares <=
                   (isConfirmed ? fitSearch.fairShare : fitSearch.goodShare) * unexplained;
        };
        if (!isPoorGuess)
            consider(descend(problem_, best_.values, predicting.roughTolerance));
        for (int guess = 0; guess < fitSearch.mostGuesses && mayGoOn() && !isFair(); ++guess) {
            const auto [first, ofGuesses, ofSteps] = fitSearch.progress;
            job_.report(best_, std::max(first + ofGuesses * guess / fitSearch.mostGuesses,
                                        ofSteps * static_cast<double>(predictor_.steps()) /
                                            fitSearch.stepBudget));
            switch (static_cast<Guess>(guess < 2 ? guess : 2 + guess % 2)) {
            case Guess::MatchedSlopes:
                if (const auto values = matchSlopes(problem_, job_.stop);
                    values != problem_.values())
                    consider(descendByShooting(values));
                break;
            case Guess::Given:
                consider(descendByShooting(problem_.values()));
                if (isPoorGuess && !isFair())
                    consider(descend(problem_, problem_.values(), predicting.roughTolerance));
                break;
            case Guess::NearGiven:
                consider(descendByShooting(scattered(problem_.values(), guess)));
                break;
            case Guess::NearBest:
                consider(descendByShooting(scattered(best_.values, guess)));
                break;
            }
        }
        // Even after a long search, there is time left to finish.
        budget_ = predictor_.steps() + fitSearch.stepBudget / 2;
        best_ = judged(best_.values);
        consider(descend(problem_, best_.values, predicting.fineTolerance));
        settleOnBounds();
        if (!job_.stopped() &&
            !allFinite(predictor_.values(problem_.at(best_.values), predicting.fineTolerance)))
            throw Failure(tr("No values were found for which the orbit reaches all the data. Try "
                             "other first guesses."));
        return best_;
    }

private:
    [[nodiscard]] bool mayGoOn() const { return !job_.stopped() && predictor_.steps() < budget_; }

    /// A random guess, which lies further from `values` the later it comes.
    std::vector<double> scattered(std::vector<double> values, int guess) {
        for (std::size_t k = 0; k < values.size(); ++k) {
            const auto level = static_cast<double>(random_() % (2 * fitSearch.randomLevels + 1));
            values[k] = FreeScale(problem_.unknowns[k], values[k])
                            .valueAt((1 + guess / fitSearch.guessesPerUnit) *
                                     (level / fitSearch.randomLevels - 1));
        }
        return values;
    }

    Fit judged(std::vector<double> values) {
        const std::vector<double> residuals =
            predictor_.residuals(predictor_.values(problem_.at(values), predicting.fineTolerance));
        return {std::move(values), dot(residuals, residuals)};
    }

    void consider(std::vector<double> values) {
        Fit trial = judged(std::move(values));
        const double ratio = trial.sumOfSquares / best_.sumOfSquares;
        timesFound_ = std::abs(ratio - 1) < fitSearch.sameMinimum ? timesFound_ + 1
                      : ratio < 1                                 ? 1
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
        const auto scaleOf = [&](int k) { return FreeScale(problem.unknowns[k], guess[k]); };
        const auto valuesOf = [&](const std::vector<double>& free) {
            std::vector<double> values = guess;
            for (int k = 0; k < countOf(values); ++k)
                if (std::ranges::count(held, k) == 0)
                    values[k] = scaleOf(k).valueAt(free[k]);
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
                        std::ranges::count(held, k) == 0 ? scaleOf(k).slopeAt(values[k]) : 0;
                    for (int row = 0; row < slopes.rows; ++row)
                        slopes(row, k) *= factor;
                }
                return mayGoOn();
            }};
        const bool isFine = precision == predicting.fineTolerance;
        return valuesOf(minimiseSquares(squares, countOf(guess),
                                        isFine ? fitSearch.fineChange : fitSearch.roughChange,
                                        isFine ? fitSearch.fineTrials : fitSearch.roughTrials));
    }

    /// Each shooting segment restarts from the data, so that the orbit cannot fall out of phase.
    std::vector<double> descendByShooting(std::vector<double> values) {
        const int mostSegments =
            analysesOf(problem_.system).fitSettings(problem_.system).mostSegments;
        const std::vector<Sample>& samples = predictor_.samples();
        const std::vector<std::string> quantities = problem_.comparison.quantities();
        std::vector<double> times;
        for (const Sample& sample : samples)
            if (sample.time > (times.empty() ? problem_.startTime : times.back()))
                times.push_back(sample.time);
        for (std::size_t stride = 1 + times.size() / mostSegments;
             stride < times.size() && mayGoOn(); stride *= fitSearch.segmentGrowth) {
            FitProblem segmented = problem_;
            for (std::size_t k = stride - 1; k + 1 < times.size(); k += stride)
                for (auto sample = std::ranges::lower_bound(samples, times[k], {}, &Sample::time);
                     sample->time == times[k]; ++sample)
                    // A population that was merely too rare to count must not be wiped out.
                    if (const int variable = indexOf(problem_.system.model->variableNames(),
                                                     quantities[sample->match]);
                        variable >= 0 && sample->value != 0 &&
                        countOf(segmented.interventions) < limits::interventions)
                        segmented.interventions.push_back(
                            {times[k] + fitSearch.restartDelay * (times[k + 1] - times[k]),
                             Intervention::Kind::Move, variable, sample->value});
            if (segmented.interventions == problem_.interventions)
                break;
            std::ranges::stable_sort(segmented.interventions, {}, &Intervention::time);
            values = descend(segmented, values, predicting.roughTolerance);
            // Pressed against a bound, a value would never come away again.
            for (std::size_t k = 0; k < values.size(); ++k)
                if (const Unknown& unknown = problem_.unknowns[k]; std::isfinite(unknown.low)) {
                    const double gap = unknown.scale / fitSearch.clearOfBound;
                    values[k] = std::clamp(values[k], unknown.low + gap,
                                           std::max(unknown.high - gap, unknown.low + gap));
                }
        }
        return descend(problem_, values, predicting.roughTolerance);
    }

    /// A bound is only ever approached, so what has come close to one is tried on it.
    void settleOnBounds() {
        std::vector<int> held;
        for (int k = 0; k < countOf(problem_.unknowns); ++k) {
            const Unknown& unknown = problem_.unknowns[k];
            std::vector<double> values = best_.values;
            const double bound =
                values[k] - unknown.low < unknown.high - values[k] ? unknown.low : unknown.high;
            if (!(std::abs(std::exchange(values[k], bound) - bound) <
                  unknown.scale / fitSearch.nearBound))
                continue;
            held.push_back(k);
            const Fit trial = judged(descend(problem_, values, predicting.fineTolerance, held));
            if (trial.sumOfSquares <= best_.sumOfSquares * (1 + fitSearch.boundLoss))
                best_ = trial;
            else
                held.pop_back();
        }
    }

    const FitProblem& problem_;
    const Job<Fit>& job_;
    Predictor predictor_;
    std::mt19937 random_{static_cast<unsigned>(problem_.unknowns.size())};
    Fit best_;
    int timesFound_ = 0; ///< how many searches have ended at `best_`
    long long budget_ = fitSearch.stepBudget;
};

} // namespace

std::vector<Sample> checkedSamples(const FitProblem& problem) {
    if (problem.unknowns.empty() || countOf(problem.unknowns) > limits::unknowns)
        throw InputError(
            tr("Choose from 1 to %1 parameters or start values to fit.", {limits::unknowns}));
    std::vector<Sample> samples = samplesOf(problem.comparison, problem.startTime);
    if (samples.size() < problem.unknowns.size() || samples.back().time <= problem.startTime)
        throw InputError(tr("The data have too few values after the start for %1 unknowns.",
                            {problem.unknowns.size()}));
    return samples;
}

Fit fitToData(const FitProblem& problem, const Job<Fit>& job) {
    return FitSearch(problem, job).run();
}

} // namespace ecophase
