#pragma once

#include "core/analysis/periodic/Loop.h"

namespace ecophase {

/// The field of a smooth model in the forms in which a loop holds its variables.
class LoopField {
public:
    struct Delay {
        int variable = 0;
        double lag = 0;
    };

    LoopField(const System& system, std::vector<Loop::Form> forms);

    void setParameters(const std::vector<double>& parameters);
    /// Adds the homotopy's damping, -`strength` · (x - `centre`), to the rates.
    void setDamping(double strength, const State& centre);
    [[nodiscard]] const std::vector<Delay>& delays() const { return delays_; }

    /// `earlier` has a held value for each delay; if it is null, they are the present ones.
    void rates(double time, const double* held, const double* earlier, double* result) {
        run(rates_, time, held, earlier, result);
    }
    /// Also the derivatives: a row for each rate, with a column for each variable and then, if
    /// there is `earlier`, for each delay.
    void linearize(double time, const double* held, const double* earlier, double* result,
                   double* slopes);

private:
    void run(Evaluator& evaluator, double time, const double* held, const double* earlier,
             double* result);
    [[nodiscard]] double natural(int variable, double held) const;

    std::vector<Loop::Form> forms_;
    Evaluator rates_;
    Evaluator slopes_;
    Evaluator lags_;
    std::vector<Delay> delays_;
    State state_;
    std::vector<double> earlier_;
    double damping_ = 0;
    State centre_;
};

} // namespace ecophase
