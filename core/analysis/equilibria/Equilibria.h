#pragma once

#include "core/analysis/plane/Nullclines.h"
#include "core/orbit/dynamics/Spectrum.h"

namespace ecophase {

struct Equilibrium {
    enum class Type {
        StableNode,
        UnstableNode,
        StableFocus,
        UnstableFocus,
        Saddle,
        Centre,
        Degenerate,
        Nonsmooth
    };

    State state;
    Type type = Type::Nonsmooth;
    bool stable = false;
    Regime regime; ///< whose equations it solves
    /// It lies outside its own region, or where its mode is left at once.
    bool isVirtual = false;
    /// A pseudo-equilibrium of Filippov sliding, where the two sides' fields cancel.
    bool isPseudo = false;
    Matrix jacobian; ///< empty if the field has no derivative here
    Spectrum spectrum;
    /// If it is not isolated: the dimension of the set of equilibria, and the set if it is a curve.
    int setDimension = 0;
    std::vector<State> curve;
    std::string name; ///< from a `point` line at the same place
};

std::string_view nameOf(Equilibrium::Type type);

/// The type, the spectrum and the Jacobian of the equilibrium of `system` at `state`.
Equilibrium classify(const System& system, const State& state, double time = 0);

/// The first Lyapunov coefficient at an equilibrium with eigenvalues ±iω; below 0 the cycle born
/// there is stable. The projection formula of Kuznetsov (2004), chapter 5, with exact derivatives,
/// a unit eigenvector, and the division by ω. Exactly 0 where it is lost in rounding.
double firstLyapunovCoefficient(const System& system, const State& state, double omega);

struct EquilibriumSeedSettings {
    double time = 0;
    int seeds = 96; ///< spread over the view
    bool withVirtual = true;
    /// Of a planar system, if at hand: their crossings separate equilibria that lie close together.
    const std::vector<Nullcline>* nullclines = nullptr;
};

/// At most this many are returned, so a list of this length may be incomplete.
constexpr int mostEquilibria = 200;

/// Equilibria of one mode inside `view`, by damped Newton from seeds spread over the view, along
/// the axes, and at the nullclines' crossings. Two closer than 1e-9 of the view count as one, and
/// a curve of equilibria is one entry. One that no seed leads to is missed.
std::vector<Equilibrium> findEquilibria(const System& system, const Box& view,
                                        const EquilibriumSeedSettings& search = {},
                                        const std::stop_token& stop = {});

/// Of the model's first `point` that lies at `state`; empty if none does.
std::string pointNameAt(const System& system, const Box& view, const State& state);

} // namespace ecophase
