#include "core/analysis/equilibria/Equilibria.h"
#include "core/analysis/equilibria/LyapunovCoefficient.h"
#include "core/model/Field.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// Newton's method finds a double root only to this share of its size.
constexpr double stateUncertainty = 1e-7;
/// At one, an eigenvalue below this share of the Jacobian is 0.
constexpr double doubleRoot = 1e-5;
/// The relative shift that takes a state on a surface to one side of it.
constexpr double acrossAKink = 1e-11;
/// Jacobians that differ by this share are those of one smooth field.
constexpr double sameSlope = 1e-6;
/// A state nearer to 0 counts as having this size.
constexpr double smallState = 1e-3;

using Type = Equilibrium::Type;

/// The size below which an eigenvalue counts as 0, if moving the state by its own uncertainty can
/// make the Jacobian singular. At a double root that is the square root of the rounding error.
double eigenvalueUncertainty(const System& system, const State& state, double time,
                             const Matrix& jacobian) {
    const double own = determinant(jacobian);
    for (int j = 0; j < system.dimension(); ++j) {
        State moved = state;
        moved[j] *= 1 + stateUncertainty;
        if (std::abs(determinant(linearize(system, moved, time).total()) - own) > std::abs(own))
            return doubleRoot * std::sqrt(dot(jacobian.entries, jacobian.entries)) +
                   stateUncertainty;
    }
    return 0;
}

/// Whether the pieces of the field that meet at `state` have different Jacobians.
bool liesOnAKink(const System& system, const State& state, double time, const Matrix& jacobian) {
    Field field(system, time);
    if (!field.hasSwitches())
        return false;
    const std::size_t formula = field.formulaAt(state.data());
    const double size = std::sqrt(dot(jacobian.entries, jacobian.entries));
    for (int j = 0; j < system.dimension(); ++j) {
        for (const double side : {1.0, -1.0}) {
            State moved = state;
            moved[j] +=
                side * (state[j] == 0 ? tolerance::rounding : acrossAKink * std::abs(state[j]));
            if ((moved[j] < 0 && system.isNonnegative(j)) ||
                field.formulaAt(moved.data()) == formula)
                continue;
            const State rates = field.rates(moved);
            if (!(distance(linearize(system, moved, time).total().entries, jacobian.entries) <=
                  sameSlope * size) ||
                !(std::sqrt(dot(rates, rates)) <=
                  sameSlope * size * (std::abs(state[j]) + smallState)))
                return true;
        }
    }
    return false;
}

Type typeOf(const System& system, const Equilibrium& equilibrium, double uncertainty,
            bool delayed) {
    const std::vector<Complex>& roots = equilibrium.spectrum.roots;
    double size = 0;
    for (int i = 0; i < system.dimension(); ++i)
        size = std::max(size, i < countOf(roots) ? std::abs(roots[i]) : 0);
    int growing = 0;
    int neutral = 0;
    bool turns = false;
    for (const Complex root : roots) {
        if (std::abs(root) <= std::max(tolerance::rounding * size, uncertainty))
            return Type::Degenerate;
        const bool isNeutral = std::abs(root.real()) <= tolerance::neutralRoot * std::abs(root);
        neutral += isNeutral ? 1 : 0;
        growing += !isNeutral && root.real() > 0 ? 1 : 0;
        // With delays there are always complex roots; only the leading one shapes the approach.
        turns = turns || (std::abs(root.imag()) > tolerance::realRoot * std::abs(root) &&
                          (!delayed || root == roots[0]));
    }
    if (roots.empty() || (neutral > 2 && growing == 0))
        return Type::Degenerate;
    if (growing == 0 && neutral > 0) {
        const double weak = delayed ? 0
                                    : firstLyapunovCoefficient(system, equilibrium.state,
                                                               std::abs(roots[0].imag()));
        return weak < 0 ? Type::StableFocus : weak > 0 ? Type::UnstableFocus : Type::Centre;
    }
    if (growing == 0)
        return turns ? Type::StableFocus : Type::StableNode;
    if (growing + neutral < system.dimension() && !(delayed && turns))
        return Type::Saddle;
    return turns ? Type::UnstableFocus : Type::UnstableNode;
}

} // namespace

std::string_view nameOf(Equilibrium::Type type) {
    switch (type) {
    case Type::StableNode: return "stable node";
    case Type::UnstableNode: return "unstable node";
    case Type::StableFocus: return "stable focus";
    case Type::UnstableFocus: return "unstable focus";
    case Type::Saddle: return "saddle";
    case Type::Centre: return "centre";
    case Type::Degenerate: return "degenerate";
    case Type::Nonsmooth: break;
    }
    return "nonsmooth";
}

Equilibrium classify(const System& system, const State& state, double time) {
    Equilibrium equilibrium{.state = state, .regime = system.regime};
    const Linearization linear = linearize(system, state, time);
    const Matrix jacobian = linear.total();
    if (!linear.isFinite() || liesOnAKink(system, state, time, jacobian))
        return equilibrium;
    equilibrium.jacobian = jacobian;
    equilibrium.spectrum = spectrumOf(linear);
    equilibrium.type =
        typeOf(system, equilibrium, eigenvalueUncertainty(system, state, time, jacobian),
               !linear.delayed.empty());
    equilibrium.stable =
        equilibrium.type == Type::StableNode || equilibrium.type == Type::StableFocus;
    return equilibrium;
}

} // namespace ecophase
