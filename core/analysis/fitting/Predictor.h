#pragma once

#include "core/analysis/fitting/Variations.h"

namespace ecophase {

/// What a problem's orbit gives at some samples, for any values of the unknowns.
class Predictor {
public:
    /// There must be a sample after the start.
    Predictor(const FitProblem& problem, std::vector<Sample> samples, std::stop_token stop);

    [[nodiscard]] const std::vector<Sample>& samples() const { return samples_; }
    /// Of all orbits so far.
    [[nodiscard]] long long steps() const { return steps_; }

    /// NaN where the orbit does not reach. `problem` may differ from the first in values and
    /// interventions.
    std::vector<double> values(const FitProblem& problem, double precision);
    /// Their derivatives by the unknowns: exact if the orbit is smooth, else central differences.
    Matrix slopes(const FitProblem& problem, double precision);

    /// One that the orbit does not reach counts as very large.
    [[nodiscard]] std::vector<double> residuals(const std::vector<double>& modelled) const;
    /// The derivatives of the residuals, from those of the values.
    [[nodiscard]] Matrix residualSlopes(Matrix valueSlopes,
                                        const std::vector<double>& modelled) const;

private:
    std::vector<Sample> samples_;
    Errors errors_;
    OrbitReader reader_;
    Variations variations_;
    std::stop_token stop_;
    double penalty_ = 1;
    long long steps_ = 0;
};

} // namespace ecophase
