#pragma once

#include "core/base/Limits.h"
#include "core/model/Switched.h"
#include "core/model/System.h"

#include <algorithm>

namespace ecophase {

std::vector<int> nonnegativeVariables(const System& system);

/// Replaces undefined `rates` at a population of 0, as in x y/(x + y) or x ln x, by their limit
/// from above. `evaluate(state)` must write `rates`.
template <typename Evaluate>
void takeLimitFromAbove(const std::vector<int>& nonnegative, int dimension, const double* state,
                        double* rates, Evaluate&& evaluate) {
    constexpr double justAbove = 1e-150;
    constexpr double vanishing = 1e-60;
    std::array<double, limits::variables> near{};
    std::copy_n(state, dimension, near.begin());
    bool moved = false;
    for (const int i : nonnegative) {
        moved = moved || near[i] <= 0;
        near[i] = near[i] <= 0 ? justAbove : near[i];
    }
    if (!moved)
        return;
    evaluate(near.data());
    for (int i = 0; i < dimension; ++i) {
        if (std::abs(rates[i]) < vanishing)
            rates[i] = 0;
        else if (std::abs(rates[i]) > 1 / vanishing)
            rates[i] = std::nan("");
    }
}

/// The field and its exact Jacobian at single points, with a constant history for any delay.
/// Each thread needs its own.
class Field {
public:
    explicit Field(const System& system, double time = 0);

    [[nodiscard]] int dimension() const { return dimension_; }
    void setParameters(const std::vector<double>& parameters);
    void setTime(double time) { time_ = time; }

    [[nodiscard]] bool hasSwitches() const { return switched_.count() > 0; }
    /// Differs between two states if their rates follow different formulas.
    Switched::Formula formulaAt(const double* state);
    /// From now on, rates and Jacobians follow the formulas that hold at `state`, everywhere.
    void freezeAt(const double* state);
    /// The function of each switch, by the frozen formulas.
    std::vector<double> switchArguments(const double* state);

    /// False if a rate is not finite.
    bool rates(const double* state, double* result);
    State rates(const State& state);
    /// Row-major. Entries are not finite where the field has no derivative.
    void jacobian(const double* state, double* result);
    /// How far rounding may have moved each rate.
    void roundingErrors(const double* state, double* result);
    /// The region that holds `state`, or -1.
    int region(const double* state);
    /// Whether a `when` would fire at `state`.
    bool triggersTransition(const double* state);

private:
    /// Leaves each switch's level at `state` in the inputs of `arguments_`.
    std::vector<double> levelsAt(const double* state);

    const Switched& switched_;
    std::vector<double> parameters_;
    std::optional<std::vector<double>> frozenLevels_;
    int dimension_;
    double time_;
    std::vector<int> nonnegative_;
    Evaluator rates_;
    Evaluator jacobian_;
    Evaluator bounds_;
    Evaluator situation_;
    Evaluator arguments_;
    Evaluator choices_;
};

} // namespace ecophase
