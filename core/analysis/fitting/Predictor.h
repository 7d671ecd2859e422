#pragma once

#include "core/analysis/fitting/FitProblem.h"
#include "core/analysis/fitting/Samples.h"
#include "core/numerics/Linear.h"

namespace ecophase {

/// How exactly, and for how long, the orbits of a fit are followed.
struct PredictionSettings {
    double roughTolerance = 1e-6; ///< of a step, while a minimum is sought
    double fineTolerance = 1e-10; ///< for the values that are reported
    double slopeTolerance = 100;  ///< times that; an error in the slopes moves the optimum far less
    // A rough search gives up on orbits that swing far more often than the data could show.
    int roughSteps = 2000;
    int roughStepsPerSample = 20;
    int mostRoughSteps = 60'000;
    int mostFineSteps = 200'000;
    int samplesPerStep = 8;   ///< reading this many costs as much as a step
    double penalty = 1e4;     ///< the residual of an unreached sample, in sizes of the data
    double shiftDivisor = 10; ///< a central difference steps by the tolerance's cube root over this
    double smallDivisor = 1000; ///< a value counts there as at least its scale over this
};
constexpr PredictionSettings predicting;

/// The exact derivatives of an orbit by a problem's unknowns, from the variational equations.
class Variations {
public:
    explicit Variations(const FitProblem& problem);

    /// A row for each sample. Nothing if the orbit is stiff or not smooth.
    [[nodiscard]] std::optional<Matrix> slopesAt(const FitProblem& problem,
                                                 const std::vector<Sample>& samples,
                                                 double precision,
                                                 const std::stop_token& stop) const;

private:
    /// The variational equations, for as many of the unknowns as a stepper holds.
    struct Batch {
        int first = 0;
        int count = 0;
        Program rates;
    };

    std::vector<Batch> batches_;
    std::vector<int> variables_; ///< for each match, the variable that it is, or -1
    std::vector<std::optional<Program>> helpers_; ///< for each match that is no variable
};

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
