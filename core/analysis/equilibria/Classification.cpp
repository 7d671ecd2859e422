#include "core/analysis/equilibria/Borderline.h"
#include "core/analysis/equilibria/Equilibria.h"
#include "core/analysis/equilibria/LyapunovCoefficient.h"
#include "core/analysis/equilibria/Units.h"
#include "core/base/Translation.h"
#include "core/model/Field.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/dynamics/Dynamics.h"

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
        const Matrix nearby = linearize(system, moved, time).total();
        // Eigenvalues, unlike the entries, do not depend on the units of the variables.
        if (std::abs(determinant(nearby) - own) > std::abs(own)) {
            double largest = 0;
            for (const Complex root : eigenvalues(nearby))
                largest = std::max(largest, std::abs(root));
            return doubleRoot * largest + 10 * stateUncertainty / unitsOf(system).time;
        }
    }
    return 0;
}

/// Whether the pieces of the field that meet at `state` have different Jacobians.
bool liesOnAKink(const System& system, const State& state, double time, const Matrix& jacobian) {
    Field field(system, time);
    if (!field.hasSwitches())
        return false;
    const Switched::Formula formula = field.formulaAt(state.data());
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

/// The roots by their real parts. A root of 0 is not also neutral.
struct RootCount {
    int growing = 0;
    int growingReal = 0;
    int neutral = 0;
    int zero = 0;
    bool turns = false;
};

RootCount countRoots(const std::vector<Complex>& roots, int dimension, double uncertainty,
                     bool delayed) {
    double size = 0;
    for (int i = 0; i < std::min(dimension, countOf(roots)); ++i)
        size = std::max(size, std::abs(roots[i]));
    RootCount count;
    for (const Complex root : roots) {
        const bool isReal = std::abs(root.imag()) <= tolerance::realRoot * std::abs(root);
        if (std::abs(root) <= std::max(tolerance::rounding * size, uncertainty)) {
            ++count.zero;
        } else if (std::abs(root.real()) <= tolerance::neutralRoot * std::abs(root)) {
            ++count.neutral;
        } else if (root.real() > 0) {
            ++count.growing;
            count.growingReal += isReal ? 1 : 0;
        }
        // With delays there are always complex roots; only the leading one shapes the approach.
        count.turns = count.turns || (!isReal && (!delayed || root == roots[0]));
    }
    return count;
}

Type typeOf(const System& system, const Equilibrium& equilibrium, const RootCount& count,
            bool delayed) {
    const std::vector<Complex>& roots = equilibrium.spectrum.roots;
    if (roots.empty() || count.zero > 0 ||
        (count.growing == 0 && count.neutral > (delayed ? 0 : 2)))
        return Type::Degenerate;
    if (count.growing == 0 && count.neutral > 0) {
        const double omega = std::abs(roots[0].imag());
        const double weak = firstLyapunovCoefficient(system, equilibrium.state, omega);
        return weak < 0   ? Type::StableFocus
               : weak > 0 ? Type::UnstableFocus
                          : typeOfWeakFocus(system, equilibrium, omega);
    }
    if (count.growing == 0)
        return count.turns ? Type::StableFocus : Type::StableNode;
    // A delay adds oscillations to a direction that grows, but no more directions.
    if (delayed ? !count.turns && count.growingReal < system.dimension()
                : count.growing + count.neutral < system.dimension())
        return Type::Saddle;
    return count.turns ? Type::UnstableFocus : Type::UnstableNode;
}

Type typeOfFixedPoint(const Dynamics& dynamics, const std::vector<Complex>& multipliers) {
    constexpr double onTheCircle = 1e-9; // A multiplier this close to the unit circle lies on it.
    const auto growing = std::ranges::count_if(
        multipliers, [&](Complex root) { return dynamics.growthOf(root) > onTheCircle; });
    const Complex largest = multipliers[0];
    const bool turns = std::abs(largest.imag()) > tolerance::realRoot * std::abs(largest);
    return dynamics.growthOf(largest) < -onTheCircle
               ? (turns ? Type::StableFocus : Type::StableNode)
           : growing == 0                   ? (turns ? Type::Centre : Type::Degenerate)
           : growing < countOf(multipliers) ? Type::Saddle
           : turns                          ? Type::UnstableFocus
                                            : Type::UnstableNode;
}

} // namespace

std::string_view nameOf(Equilibrium::Type type) {
    switch (type) {
    case Type::StableNode: return translatable("stable node");
    case Type::UnstableNode: return translatable("unstable node");
    case Type::StableFocus: return translatable("stable focus");
    case Type::UnstableFocus: return translatable("unstable focus");
    case Type::Saddle: return translatable("saddle");
    case Type::Centre: return translatable("centre");
    case Type::Degenerate: return translatable("degenerate");
    case Type::Nonsmooth: break;
    }
    return translatable("nonsmooth");
}

Equilibrium classify(const System& system, const State& state, double time) {
    const Dynamics& dynamics = dynamicsOf(system);
    Equilibrium equilibrium{.state = state, .regime = system.regime};
    const Linearization linear = dynamics.linearizeAt(system, state, time);
    const Matrix jacobian = linear.total();
    if (!linear.isFinite())
        return equilibrium;
    Spectrum spectrum = dynamics.spectrum(linear);
    const bool hasMultipliers = spectrum.kind == Spectrum::Kind::Multipliers;
    if (!hasMultipliers && liesOnAKink(system, state, time, jacobian))
        return equilibrium;
    equilibrium.jacobian = jacobian;
    equilibrium.spectrum = std::move(spectrum);
    if (hasMultipliers) {
        equilibrium.type = typeOfFixedPoint(dynamics, equilibrium.spectrum.roots);
        equilibrium.stable =
            equilibrium.type == Type::StableNode || equilibrium.type == Type::StableFocus;
        return equilibrium;
    }
    const bool delayed = !linear.delayed.empty();
    const RootCount count =
        countRoots(equilibrium.spectrum.roots, system.dimension(),
                   eigenvalueUncertainty(system, state, time, jacobian), delayed);
    equilibrium.type = typeOf(system, equilibrium, count, delayed);
    equilibrium.stable = equilibrium.type == Type::StableNode ||
                         equilibrium.type == Type::StableFocus ||
                         (equilibrium.type == Type::Degenerate && count.growing == 0 && !delayed &&
                          !system.model->dependsOnTime() &&
                          degeneratePointAttracts(system, equilibrium, count.zero + count.neutral));
    return equilibrium;
}

} // namespace ecophase
