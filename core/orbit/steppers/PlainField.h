#pragma once

#include "core/expression/Program.h"
#include "core/orbit/steppers/Stepper.h"

namespace ecophase {

/// Rates that are one run of a program. A stepper compiles this into its stages, since every call
/// on the way would send the state through memory once more.
struct PlainField {
    Evaluator& program;
    double startTime;
    double direction;
    Vector lowest{};
    std::array<const double*, limits::variables> outputs{};

    /// False if a rate has no value.
    template <typename State, typename Result>
    bool evaluate(int dimension, double time, const State& state, Result& rates) const {
        double* variables = program.variables();
        for (int i = 0; i < dimension; ++i)
            variables[i] = state[i] < lowest[i] ? lowest[i] : state[i];
        program.runAsSet(startTime + direction * time);
        double sum = 0;
        for (int i = 0; i < dimension; ++i)
            sum += rates[i] = direction * *outputs[i];
        return !std::isnan(sum);
    }
};

} // namespace ecophase
