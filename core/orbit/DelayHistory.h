#pragma once

#include "core/model/System.h"
#include "core/orbit/Trajectory.h"
#include "core/orbit/steppers/Stepper.h"

#include <map>

namespace ecophase {

/// The past of a delay equation, as its history function and the dense output of recent steps, and
/// the breakpoints at which earlier discontinuities return. See Bellen and Zennaro (2003),
/// Numerical Methods for Delay Differential Equations.
class DelayHistory {
public:
    DelayHistory(const System& system, const State& start, double startTime);

    /// Before the first step: remembers enough for the lags that the orbit will have later.
    void allowFor(const System& later);

    [[nodiscard]] bool isNeeded() const { return !lags_.empty(); }
    /// Whether a step of `size` reaches into itself.
    [[nodiscard]] bool overlaps(double size) const { return isNeeded() && lags_.front() < size; }

    /// The value of `variable` at `time - lag`, where the orbit is at `state` at `time`.
    double value(int variable, double lag, double time, const double* state);

    /// Starts a step, with a first guess of its course for lags that fall inside it.
    void beginStep(const Step& step);
    /// Replaces the guess by an attempt's interpolant.
    void refineGuess(const double* coefficients);
    void record(const DenseSegment& segment);

    /// The derivative of order `smoothness` may jump at `time`.
    void addDiscontinuity(double time, int smoothness = 0);
    /// The next time that a step must end on; infinite if there is none.
    [[nodiscard]] double nextBreakpoint() const;
    /// Passes the breakpoints up to `time`, and says whether there was one.
    bool passBreakpoints(double time);

    [[nodiscard]] int rememberedSteps() const { return steps_.size(); }

private:
    double at(int variable, double time, double bias);

    std::vector<double> lags_;
    State start_;
    double startTime_;
    Evaluator history_;
    Trajectory steps_;
    DenseSegment guess_;
    std::vector<double> guessCoefficients_;
    std::map<double, int> breakpoints_; ///< time and smoothness
};

} // namespace ecophase
