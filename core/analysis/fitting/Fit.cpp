#include "core/analysis/fitting/Fit.h"

#include "core/analysis/fitting/Predictor.h"
#include "core/base/Errors.h"
#include "core/numerics/LeastSquares.h"
#include "core/numerics/Tolerances.h"

#include <cmath>
#include <numeric>
#include <random>

namespace ecophase {

namespace {

/// Maps the whole line into an unknown's bounds, with 0 at its guess and 1 a large step.
class FreeScale {
public:
 FreeScale(const Unknown& unknown, double guess) : low_(unknown.low), high_(unknown.high) {
  // From a bound itself no step would lead away.
  const double margin = 0.01 * (std::isfinite(high_ - low_) ? high_ - low_ : unknown.scale);
  guess_ = guess <= low_ ? low_ + margin : guess >= high_ ? high_ - margin : guess;
  unit_ = std::max(std::abs(guess_), unknown.scale / 4);
 }

 [[nodiscard]] double valueAt(double free) const {
  const double factor = std::exp(std::clamp(free, -100.0, 100.0));
  if (std::isfinite(high_ - low_)) {
   const double odds = factor * (guess_ - low_) / (high_ - guess_);
   return low_ + (high_ - low_) * (odds / (1 + odds));
  }
  return std::isfinite(low_) ? low_ + (guess_ - low_) * factor : std::isfinite(high_) ? high_ - (high_ - guess_) / factor : guess_ + unit_ * free;
 }

 [[nodiscard]] double slopeAt(double value) const {
  return std::isfinite(high_ - low_) ? (value - low_) * (high_ - value) / (high_ - low_) : std::isfinite(low_) ? value - low_ : std::isfinite(high_) ? high_ - value : unit_;
 }

private:
 double low_;
 double high_;
 double guess_;
 double unit_;
};

class FitSearch {
public:
 FitSearch(const FitProblem& problem, const Job<Fit>& job) : problem_(problem), job_(job), predictor_(problem, checkedSamples(problem), job.stop) {}

 Fit run() {
  constexpr int mostGuesses = 12;
  best_ = judged(problem_.values());
  consider(descend(problem_, best_.values, rough));
  const double fair = 0.1 * spread();
  std::mt19937 random(problem_.unknowns.size());
  for (int guess = 0; guess < mostGuesses && mayGoOn() && (guess == 0 || best_.sumOfSquares > fair); ++guess) {
   job_.report(best_, std::max(0.1 + 0.8 * guess / mostGuesses, 0.9 * static_cast<double>(predictor_.steps()) / stepBudget));
   std::vector<double> values = problem_.values();
   for (std::size_t k = 0; k < values.size() && guess > 0; ++k)
    values[k] = FreeScale(problem_.unknowns[k], values[k]).valueAt((1 + guess / 3.0) * (static_cast<double>(random() % 2001) / 1000 - 1));
   consider(descendByStretches(std::move(values)));
  }
  // Even after a long search, there is time left to finish.
  budget_ = predictor_.steps() + stepBudget / 2;
  best_ = judged(best_.values);
  consider(descend(problem_, best_.values, fine));
  settleOnBounds();
  if (!job_.stopped() && !allFinite(predictor_.values(problem_.at(best_.values), fine)))
   throw Failure("No values were found for which the orbit reaches all the data. Try other first guesses.");
  return best_;
 }

private:
 static constexpr double rough = tolerance::sketchOrbit;
 static constexpr double fine = tolerance::searchOrbit;
 static constexpr long long stepBudget = 20'000'000;

 [[nodiscard]] bool mayGoOn() const { return !job_.stopped() && predictor_.steps() < budget_; }

 Fit judged(std::vector<double> values) {
  const std::vector<double> residuals = predictor_.residuals(predictor_.values(problem_.at(values), fine));
  return {std::move(values), dot(residuals, residuals)};
 }

 void consider(std::vector<double> values) {
  if (Fit trial = judged(std::move(values)); trial.sumOfSquares < best_.sumOfSquares) best_ = std::move(trial);
 }

 /// The sum of squares of a model that only knows the mean of each column.
 [[nodiscard]] double spread() const {
  std::vector<std::pair<int, double>> means(problem_.comparison.matches.size());
  double sum = 0;
  for (const Sample& sample : predictor_.samples()) {
   auto& [count, mean] = means[sample.match];
   const double value = problem_.comparison.errors == Errors::Log ? std::log(sample.value) : sample.value;
   const double gap = value - mean;
   mean += gap / ++count;
   sum += gap * (value - mean);
  }
  return sum;
 }

 /// To the nearest minimum. The unknowns in `held` keep their values.
 std::vector<double> descend(const FitProblem& problem, const std::vector<double>& guess, double precision, const std::vector<int>& held = {}) {
  std::vector<FreeScale> scales;
  scales.reserve(guess.size());
  for (std::size_t k = 0; k < guess.size(); ++k) scales.emplace_back(problem.unknowns[k], guess[k]);
  const auto valuesOf = [&](const std::vector<double>& free) {
   std::vector<double> values = guess;
   for (int k = 0; k < countOf(values); ++k)
    if (std::ranges::count(held, k) == 0) values[k] = scales[k].valueAt(free[k]);
   return values;
  };
  std::pair<std::vector<double>, std::vector<double>> last;
  const auto modelled = [&](const std::vector<double>& free) -> const std::vector<double>& {
   if (last.first != free) last = {free, predictor_.values(problem.at(valuesOf(free)), precision)};
   return last.second;
  };
  const SquaresProblem squares{countOf(predictor_.samples()),
   [&](const std::vector<double>& free, std::vector<double>& residuals) { residuals = predictor_.residuals(modelled(free)); return mayGoOn(); },
   [&](const std::vector<double>& free, Matrix& slopes) {
    const std::vector<double> values = valuesOf(free);
    slopes = predictor_.residualSlopes(predictor_.slopes(problem.at(values), precision), modelled(free));
    for (int k = 0; k < slopes.columns; ++k) {
     const double factor = std::ranges::count(held, k) == 0 ? scales[k].slopeAt(values[k]) : 0;
     for (int row = 0; row < slopes.rows; ++row) slopes(row, k) *= factor;
    }
    return mayGoOn();
   }};
  return valuesOf(minimiseSquares(squares, countOf(guess), precision == fine ? fine / 100 : 100 * precision, precision == fine ? 200 : 60));
 }

 /// First with an orbit that is put back on the data again and again, so that it cannot fall out of
 /// step with them; then with ever longer stretches between.
 std::vector<double> descendByStretches(std::vector<double> values) {
  constexpr int mostStretches = 48;
  const std::vector<Sample>& samples = predictor_.samples();
  const std::vector<std::string> quantities = problem_.comparison.quantities();
  std::vector<double> times;
  for (const Sample& sample : samples)
   if (sample.time > (times.empty() ? problem_.startTime : times.back())) times.push_back(sample.time);
  for (std::size_t stride = 1 + times.size() / mostStretches; stride < times.size() && mayGoOn(); stride *= 3) {
   FitProblem broken = problem_;
   for (std::size_t k = stride - 1; k + 1 < times.size(); k += stride)
    for (auto sample = std::ranges::lower_bound(samples, times[k], {}, &Sample::time); sample->time == times[k]; ++sample)
     // A population that was merely too rare to count must not be wiped out.
     if (const int variable = indexOf(problem_.system.model->variableNames(), quantities[sample->match]); variable >= 0 && sample->value != 0 && countOf(broken.interventions) < limits::interventions)
      broken.interventions.push_back({sample->time, Intervention::Kind::Move, variable, sample->value});
   if (broken.interventions == problem_.interventions) break;
   std::ranges::stable_sort(broken.interventions, {}, &Intervention::time);
   values = descend(broken, values, rough);
  }
  return descend(problem_, values, rough);
 }

 /// A bound is only ever approached, so what has come close to one is tried on it.
 void settleOnBounds() {
  std::vector<int> held;
  for (int k = 0; k < countOf(problem_.unknowns); ++k) {
   const Unknown& unknown = problem_.unknowns[k];
   std::vector<double> values = best_.values;
   const double bound = values[k] - unknown.low < unknown.high - values[k] ? unknown.low : unknown.high;
   if (!(std::abs(std::exchange(values[k], bound) - bound) < unknown.scale / 1000)) continue;
   held.push_back(k);
   const Fit trial = judged(descend(problem_, values, fine, held));
   if (trial.sumOfSquares <= best_.sumOfSquares * (1 + tolerance::cancelled)) best_ = trial; else held.pop_back();
  }
 }

 const FitProblem& problem_;
 const Job<Fit>& job_;
 Predictor predictor_;
 Fit best_;
 long long budget_ = stepBudget;
};

} // namespace

std::vector<Sample> checkedSamples(const FitProblem& problem) {
 if (problem.unknowns.empty() || countOf(problem.unknowns) > limits::unknowns)
  throw InputError("Choose from 1 to " + std::to_string(limits::unknowns) + " parameters or start values to fit.");
 std::vector<Sample> samples = samplesOf(problem.comparison, problem.startTime);
 if (samples.size() < problem.unknowns.size() || samples.back().time <= problem.startTime)
  throw InputError("The data have too few values after the start for " + std::to_string(problem.unknowns.size()) + " unknowns.");
 return samples;
}

Fit fitToData(const FitProblem& problem, const Job<Fit>& job) { return FitSearch(problem, job).run(); }

} // namespace ecophase
