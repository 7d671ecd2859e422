#pragma once

#include "core/model/System.h"
#include "core/numerics/Linear.h"

namespace ecophase {

/// A system linearized at a state: x' = present · x + Σ matrix · x(t - lag).
struct Linearization {
    struct Term {
        double lag = 0;
        Matrix matrix;
    };
    Matrix present;
    std::vector<Term> delayed; ///< only those with a lag above 0 that have an effect

    [[nodiscard]] bool isFinite() const;
    /// The Jacobian for a constant history.
    [[nodiscard]] Matrix total() const;
    /// det(λ - present - Σ matrix · exp(-λ lag)), which is 0 at a characteristic root.
    [[nodiscard]] Complex characteristic(Complex lambda) const;
};

Linearization linearize(const System& system, const State& state, double time = 0);

struct Spectrum {
    enum class Kind {
        Eigenvalues,
        CharacteristicRoots, ///< the rightmost few of infinitely many
        Multipliers,
    };

    std::vector<Complex> roots; ///< the least stable first
    /// False if the budget ran out before it was shown that no root lies further right.
    bool certain = true;
    Kind kind = Kind::Eigenvalues;
};

/// The eigenvalues; with delays, the rightmost characteristic roots.
Spectrum spectrumOf(const Linearization& linear);
/// The eigenvalues of a map's Jacobian, the largest first.
std::vector<Complex> multipliersOf(const Matrix& jacobian);

} // namespace ecophase
