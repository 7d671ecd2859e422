#include "core/analysis/fitting/Uncertainty.h"

#include "core/analysis/fitting/Fit.h"
#include "core/analysis/fitting/Predictor.h"
#include "core/base/Translation.h"
#include "core/numerics/LeastSquares.h"

#include <cmath>

namespace ecophase {

namespace {

/// Linearized errors, from the singular value decomposition of the residuals' Jacobian with columns
/// of length 1. See Seber and Wild (1989), Nonlinear Regression.
struct UncertaintySettings {
    double noEffect = 1e-8;     ///< of an unknown, as a share of the data's size
    double unseenEffect = 2e-5; ///< a singular value below this is not identifiable
    double weakEffect = 1e-2;   ///< and one below this hardly so
    double unseenPart = 0.01;   ///< the least entry of its singular vector that names an unknown
    double weakPart = 0.2;
    double optimalGain = 0.04; ///< of a further step, in variances: a fifth of a standard error
    double valueNoise = 1e-5;  ///< what rounding the values to seven digits may do, in data sizes
    int bandParts = 240;       ///< of the time, for the confidence band
};
constexpr UncertaintySettings assessing;

class Assessment {
public:
    Assessment(const FitProblem& problem, const std::stop_token& stop)
        : problem_(problem), stop_(stop), values_(problem.values()) {}

    Uncertainty run() {
        Predictor predictor(problem_, checkedSamples(problem_), stop_);
        const std::vector<double> modelled = predictor.values(problem_, predicting.fineTolerance);
        residuals_ = predictor.residuals(modelled);
        slopes_ = predictor.residualSlopes(predictor.slopes(problem_, predicting.fineTolerance),
                                           modelled);
        result_.sumOfSquares = dot(residuals_, residuals_);
        const double none = std::nan("");
        for (std::size_t k = 0; k < values_.size(); ++k)
            result_.estimates.push_back(
                {problem_.unknowns[k].name, values_[k], none, {none, none}});
        for (int row = 0; row < slopes_.rows; ++row) {
            // A start that was copied from the data says nothing about their errors.
            const Sample& sample = predictor.samples()[row];
            result_.degreesOfFreedom +=
                sample.time == problem_.startTime && residuals_[row] == 0 ? 0 : 1;
            dataSize_ = std::max(
                dataSize_, problem_.comparison.errors == Errors::Log ? 1 : std::abs(sample.value));
        }
        const Comparison plain{problem_.comparison.data, problem_.comparison.matches};
        if (const std::size_t all = samplesOf(plain, problem_.startTime).size();
            all > residuals_.size())
            warn(tr("%1 values are 0 or less and have no logarithm, so they are left out.",
                    {all - residuals_.size()}));
        chooseFree();
        decompose();
        result_.isAtOptimum = result_.isAtOptimum && allFinite(modelled);
        if (result_.degreesOfFreedom < 1)
            warn(tr("There are no more values than unknowns, so no errors can be given."));
        else if (result_.isAtOptimum) {
            addErrors();
            addBands(predictor.samples().back().time);
        }
        return std::move(result_);
    }

private:
    void warn(std::string text) {
        if (indexOf(result_.warnings, text) < 0)
            result_.warnings.push_back(std::move(text));
    }

    void chooseFree() {
        for (int k = 0; k < countOf(values_); ++k) {
            const Unknown& unknown = problem_.unknowns[k];
            std::vector<double> column(slopes_.rows);
            for (int row = 0; row < slopes_.rows; ++row)
                column[row] = slopes_(row, k);
            const double length = norm(column);
            const double rise = dot(column, residuals_);
            if (length * std::max(std::abs(values_[k]), unknown.scale) <=
                assessing.noEffect * dataSize_) {
                warn(tr("%1 has no effect on what was observed, so the data cannot determine it.",
                        {unknown.name}));
            } else if ((values_[k] <= unknown.low && rise >= 0) ||
                       (values_[k] >= unknown.high && rise <= 0)) {
                warn(tr("%1 rests on its bound, %2. The data would take it further; widen its "
                        "range to allow that.",
                        {unknown.name, formatNumber(values_[k], 6)}));
            } else {
                free_.push_back(k);
                lengths_.push_back(length);
            }
        }
    }

    /// Finds the identifiable combinations of unknowns, and whether a step along them helps.
    void decompose() {
        Matrix scaled(slopes_.rows, countOf(free_));
        std::vector<double> gradient(free_.size());
        for (int row = 0; row < scaled.rows; ++row)
            for (int j = 0; j < scaled.columns; ++j)
                gradient[j] +=
                    residuals_[row] * (scaled(row, j) = slopes_(row, free_[j]) / lengths_[j]);
        isSeen_.assign(free_.size(), true);
        double gain = 0;
        for (SingularDirection& each :
             free_.empty() ? std::vector<SingularDirection>{} : singularDirections(scaled)) {
            std::vector<std::string> involved;
            for (std::size_t j = 0; j < free_.size() && each.singularValue < assessing.weakEffect;
                 ++j) {
                if (std::abs(each.direction[j]) < (each.singularValue < assessing.unseenEffect
                                                       ? assessing.unseenPart
                                                       : assessing.weakPart))
                    continue;
                involved.push_back(problem_.unknowns[free_[j]].name);
                isSeen_[j] = isSeen_[j] && each.singularValue >= assessing.unseenEffect;
            }
            if (each.singularValue < assessing.unseenEffect) {
                warn(tr("The data cannot tell %1 apart: other values of them fit just as well. "
                        "Hold one of them fixed.",
                        {join(involved, ", ")}));
                continue;
            }
            if (!involved.empty())
                warn(tr("The data can hardly tell %1 apart: a change in one makes up for a change "
                        "in another.",
                        {join(involved, ", ")}));
            gain += std::pow(dot(each.direction, gradient) / each.singularValue, 2);
            seen_.push_back(std::move(each));
        }
        result_.degreesOfFreedom -= countOf(seen_);
        variance_ = result_.sumOfSquares / std::max(1, result_.degreesOfFreedom);
        result_.isAtOptimum =
            gain <= assessing.optimalGain * variance_ +
                        slopes_.rows * std::pow(assessing.valueNoise * dataSize_, 2);
    }

    /// Of a quantity that has these derivatives by the unknowns.
    [[nodiscard]] double errorOf(const std::function<double(int)>& slope) const {
        double sum = 0;
        for (const SingularDirection& each : seen_) {
            double along = 0;
            for (std::size_t j = 0; j < free_.size(); ++j)
                along += slope(free_[j]) * each.direction[j] / lengths_[j];
            sum += std::pow(along / each.singularValue, 2);
        }
        return std::sqrt(variance_ * sum);
    }

    void addErrors() {
        const double factor = intervalFactor(result_.degreesOfFreedom);
        for (std::size_t j = 0; j < free_.size(); ++j) {
            if (!isSeen_[j])
                continue;
            Uncertainty::Estimate& estimate = result_.estimates[free_[j]];
            estimate.error = errorOf([&](int k) { return k == free_[j] ? 1.0 : 0.0; });
            estimate.interval = {estimate.value - factor * estimate.error,
                                 estimate.value + factor * estimate.error};
        }
    }

    void addBands(double end) {
        const int matches = countOf(problem_.comparison.matches);
        const double factor = intervalFactor(result_.degreesOfFreedom);
        std::vector<Sample> grid;
        for (int k = 0; k <= assessing.bandParts; ++k) {
            result_.times.push_back(
                k == assessing.bandParts
                    ? end
                    : Range{problem_.startTime, end}.fromUnit(1.0 * k / assessing.bandParts));
            for (int match = 0; match < matches; ++match)
                grid.push_back({result_.times.back(), match, 1});
        }
        Predictor predictor(problem_, grid, stop_);
        const std::vector<double> curve = predictor.values(problem_, defaultTolerance);
        const Matrix slopes = predictor.slopes(problem_, defaultTolerance);
        result_.bands.resize(matches);
        for (int row = 0; row < slopes.rows; ++row) {
            const double half = factor * errorOf([&](int k) { return slopes(row, k); });
            const bool isRatio = problem_.comparison.errors == Errors::Log && curve[row] > 0;
            Uncertainty::Band& band = result_.bands[grid[row].match];
            band.low.push_back(isRatio ? curve[row] * std::exp(-half / curve[row])
                                       : curve[row] - half);
            band.high.push_back(isRatio ? curve[row] * std::exp(half / curve[row])
                                        : curve[row] + half);
        }
    }

    const FitProblem& problem_;
    const std::stop_token& stop_;
    std::vector<double> values_;
    std::vector<double> residuals_;
    Matrix slopes_;
    double dataSize_ = 0;
    double variance_ = 0;
    std::vector<int> free_; ///< the unknowns that have an effect and rest on no bound
    std::vector<double> lengths_;
    std::vector<bool> isSeen_;
    std::vector<SingularDirection> seen_;
    Uncertainty result_;
};

} // namespace

Uncertainty uncertaintyOf(const FitProblem& problem, const std::stop_token& stop) {
    return Assessment(problem, stop).run();
}

} // namespace ecophase
