#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// Newton's method with a backtracking line search. See Dennis and Schnabel (1983), Numerical
/// Methods for Unconstrained Optimization and Nonlinear Equations, chapter 6.
struct DampedNewtonSettings {
    int mostIterations = 120;
    int mostHalvings = 8;     ///< of one step
    int mostDampedSteps = 10; ///< a seed that needs more is given up
    double lastStep = 1e-15;  ///< as a share of the view
    double noise = 16;        ///< a rate within this many times its rounding error is 0
};
constexpr DampedNewtonSettings dampedNewton;

} // namespace

ZeroFinder::ZeroFinder(const System& system, const Box& view, double time)
    : system_(system), view_(view), field_(system, time), n_(system.dimension()), rates_(n_),
      noise_(n_), weights_(n_), jacobian_(n_, n_) {}

bool ZeroFinder::isZero(const State& state) {
    if (!field_.rates(state.data(), rates_.data()))
        return false;
    field_.roundingErrors(state.data(), noise_.data());
    for (int i = 0; i < n_; ++i)
        if (std::abs(rates_[i]) > dampedNewton.noise * noise_[i])
            return false;
    return true;
}

bool ZeroFinder::isPerHead(int variable) const {
    return perHead_ && system_.equations().vanishesAtZero(variable);
}

double ZeroFinder::merit(const State& state, const State& base) {
    if (!field_.rates(state.data(), rates_.data()))
        return std::numeric_limits<double>::infinity();
    double sum = 0;
    for (const int i : free_)
        sum += std::abs(rates_[i] * (isPerHead(i) ? base[i] / state[i] : 1)) * weights_[i];
    return sum;
}

bool ZeroFinder::newtonStep(const State& state) {
    field_.jacobian(state.data(), jacobian_.entries.data());
    for (const int i : free_)
        if (isPerHead(i))
            jacobian_(i, i) -= rates_[i] / state[i];
    const int count = countOf(free_);
    reduced_.reset(count, count);
    step_.resize(count);
    for (int row = 0; row < count; ++row) {
        double size = 0;
        for (int column = 0; column < count; ++column) {
            reduced_(row, column) =
                jacobian_(free_[row], free_[column]) * view_[free_[column]].span();
            size += std::abs(reduced_(row, column));
        }
        if (!std::isfinite(size))
            return false;
        weights_[free_[row]] = size > 0 ? 1 / size : 1;
        step_[row] = -rates_[free_[row]];
    }
    solveInPlace(reduced_, step_);
    return true;
}

std::optional<State> ZeroFinder::solve(State seed, bool perHead) {
    perHead_ = perHead;
    free_.clear();
    for (int i = 0; i < n_; ++i)
        if (seed[i] != 0 || !system_.equations().vanishesAtZero(i))
            free_.push_back(i);
    if (!field_.rates(seed.data(), rates_.data()))
        return std::nullopt;
    State trial = seed;
    int dampedSteps = 0;
    for (int iteration = 0;
         iteration < dampedNewton.mostIterations && !free_.empty() && newtonStep(seed);
         ++iteration) {
        double current = 0;
        for (const int i : free_)
            current += std::abs(rates_[i]) * weights_[i];
        const double length = norm(step_);
        if (!(length > dampedNewton.lastStep))
            break;
        double share = std::min(1.0, 1 / length);
        int halvings = 0;
        for (; halvings < dampedNewton.mostHalvings; ++halvings, share /= 2) {
            for (int k = 0; k < countOf(free_); ++k)
                trial[free_[k]] = seed[free_[k]] + share * step_[k] * view_[free_[k]].span();
            if (merit(trial, seed) < current)
                break;
            if (length < tolerance::rounding)
                return accept(std::move(seed)); // Only rounding is left.
        }
        dampedSteps += share < 1 ? 1 : 0;
        if (halvings == dampedNewton.mostHalvings || dampedSteps > dampedNewton.mostDampedSteps)
            break;
        seed = trial;
    }
    return accept(std::move(seed));
}

std::optional<State> ZeroFinder::accept(State state) {
    // What Newton's method leaves of an exact 0 has no rounding noise to hide in.
    State snapped = state;
    for (int i = 0; i < n_; ++i)
        if (std::abs(state[i]) < tolerance::zeroState * view_[i].span())
            snapped[i] = 0;
    if (isZero(snapped))
        return snapped;
    return snapped != state && isZero(state) ? std::optional(std::move(state)) : std::nullopt;
}

} // namespace ecophase
