#pragma once

#include "core/model/Field.h"
#include "core/numerics/Continuation.h"
#include "core/orbit/dynamics/Spectrum.h"

namespace ecophase {

/// The equilibria that continue one seed as parameters vary. Populations that are 0 in the seed
/// stay 0, and the formulas that hold at the seed are kept, so the equations are smooth.
/// Its coordinates are the other variables and then the parameters, each in units of its range.
class EquilibriumFamily {
public:
    EquilibriumFamily(const System& atSeed, const Box& view, std::vector<Sweep> sweeps,
                      const State& seed);

    [[nodiscard]] Coordinates seed() const { return seed_; }
    [[nodiscard]] int freeCount() const { return countOf(free_); }
    [[nodiscard]] State stateAt(const Coordinates& at) const;
    [[nodiscard]] double valueAt(const Coordinates& at, int sweep = 0) const;
    [[nodiscard]] System systemAt(const Coordinates& at) const;

    /// The rates of the free variables. A population's is per head, which takes the branch along
    /// its axis out of the equations and keeps them regular where the two cross.
    std::vector<double> residual(const Coordinates& at);
    /// Of all variables, by the kept formulas.
    Linearization linearization(const Coordinates& at);
    /// Without the populations that are 0, since those cannot oscillate about it.
    Linearization freeLinearization(const Coordinates& at);
    /// The determinant of the Jacobian across the axes that the family lies on.
    double transverseDeterminant(const Coordinates& at);
    /// Whether the kept formulas are those that hold here.
    bool isReal(const Coordinates& at);
    std::vector<double> switchArguments(const Coordinates& at);
    /// The distance to the edge of the sweeps, the view or the bounds; below 0 outside.
    [[nodiscard]] double margin(const Coordinates& at) const;

private:
    Field& fieldAt(const Coordinates& at);

    System system_;
    Box view_;
    std::vector<Sweep> sweeps_;
    std::vector<int> free_;
    std::vector<int> pinned_;
    Field field_;
    Switched::Formula formula_;
    Coordinates seed_;
};

} // namespace ecophase
