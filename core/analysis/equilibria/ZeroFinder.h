#pragma once

#include "core/model/Field.h"
#include "core/numerics/Linear.h"
#include "core/numerics/Scale.h"

namespace ecophase {

/// Damped Newton's method for the zeros of a field.
class ZeroFinder {
public:
    ZeroFinder(const System& system, const Box& view, double time);

    /// A zero near `seed`. A variable that is 0 in `seed` and whose rate vanishes with it stays 0,
    /// so equilibria on an axis are found even where the field has no derivative across it. With
    /// `perHead`, a population's rate is divided by its size, so that the equilibria on the axes do
    /// not draw the iteration away from those between them.
    std::optional<State> solve(State seed, bool perHead = false);
    /// Whether every rate is 0 to within rounding.
    bool isZero(const State& state);
    Field& field() { return field_; }

private:
    double merit(const State& state, const State& base);
    [[nodiscard]] bool isPerHead(int variable) const;
    bool newtonStep(const State& state);
    std::optional<State> accept(State state);

    const System& system_;
    const Box& view_;
    Field field_;
    int n_;
    bool perHead_ = false;
    std::vector<int> free_;
    State rates_;
    State noise_;
    State weights_;
    std::vector<double> step_;
    Matrix jacobian_;
    Matrix reduced_;
};

} // namespace ecophase
