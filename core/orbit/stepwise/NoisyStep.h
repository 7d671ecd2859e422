#pragma once

#include "core/model/System.h"

namespace ecophase {

/// Milstein's step for Itô equations, with Heun's for the drift. Its weak order is 1; so is its
/// strong order if each noise depends on no variable but its own, and else that is 1/2.
class NoisyStep {
public:
    explicit NoisyStep(const System& system);

    void setParameters(const std::vector<double>& parameters);
    /// `increments` are those of the Wiener processes, one for each variable.
    void take(double time, double size, const State& increments, const State& from, State& to);
    /// How fast drift and noise can change a deviation from `state`, whatever the variables' units.
    double paceAt(double time, const State& state);

private:
    const System& system_;
    Evaluator terms_;
    Evaluator drift_;
    Evaluator slopes_;
};

} // namespace ecophase
