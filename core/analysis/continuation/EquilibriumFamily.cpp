#include "core/analysis/continuation/EquilibriumFamily.h"

#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// Stands for a population of 0 in a rate per head.
constexpr double besideZero = 1e-100;

Matrix blockOf(const Matrix& whole, const std::vector<int>& indices) {
    const int count = countOf(indices);
    Matrix block(count, count);
    for (int i = 0; i < count * count; ++i)
        block.entries[i] = whole(indices[i / count], indices[i % count]);
    return block;
}

} // namespace

EquilibriumFamily::EquilibriumFamily(const System& atSeed, const Box& view,
                                     std::vector<Sweep> sweeps, const State& seed)
    : system_(atSeed), view_(linearBox(view)), sweeps_(std::move(sweeps)), field_(atSeed) {
    for (int i = 0; i < atSeed.dimension(); ++i) {
        const bool isPinned = seed[i] == 0 && atSeed.equations().vanishesAtZero(i);
        (isPinned ? pinned_ : free_).push_back(i);
        if (!isPinned)
            seed_.push_back(view_[i].toUnit(seed[i]));
    }
    for (const Sweep& sweep : sweeps_)
        seed_.push_back(sweep.range.toUnit(atSeed.parameters[sweep.parameter]));
    formula_ = field_.formulaAt(seed.data());
    field_.freezeAt(seed.data());
}

State EquilibriumFamily::stateAt(const Coordinates& at) const {
    State state(view_.size());
    for (int k = 0; k < freeCount(); ++k)
        state[free_[k]] = view_[free_[k]].fromUnit(at[k]);
    return state;
}

double EquilibriumFamily::valueAt(const Coordinates& at, int sweep) const {
    return sweeps_[sweep].range.fromUnit(at[freeCount() + sweep]);
}

System EquilibriumFamily::systemAt(const Coordinates& at) const {
    System system = system_;
    for (int k = 0; k < countOf(sweeps_); ++k)
        system.parameters[sweeps_[k].parameter] = valueAt(at, k);
    return system;
}

Field& EquilibriumFamily::fieldAt(const Coordinates& at) {
    bool changed = false;
    for (int k = 0; k < countOf(sweeps_); ++k) {
        const double value = valueAt(at, k);
        changed =
            std::exchange(system_.parameters[sweeps_[k].parameter], value) != value || changed;
    }
    if (changed)
        field_.setParameters(system_.parameters);
    return field_;
}

std::vector<double> EquilibriumFamily::residual(const Coordinates& at) {
    State state = stateAt(at);
    for (const int i : free_)
        state[i] = state[i] == 0 ? besideZero : state[i];
    const State rates = fieldAt(at).rates(state);
    return transformed(free_, [&](int i) {
        return rates[i] / (system_.equations().vanishesAtZero(i) ? state[i] : view_[i].span());
    });
}

Linearization EquilibriumFamily::linearization(const Coordinates& at) {
    const State state = stateAt(at);
    if (system_.model->lags().outputCount() > 0 || !field_.hasSwitches())
        return linearize(systemAt(at), state);
    Matrix jacobian(countOf(state), countOf(state));
    fieldAt(at).jacobian(state.data(), jacobian.entries.data());
    return {jacobian, {}};
}

Linearization EquilibriumFamily::freeLinearization(const Coordinates& at) {
    std::vector<int> indices = free_;
    std::ranges::copy_if(pinned_, std::back_inserter(indices),
                         [this](int i) { return !system_.isNonnegative(i); });
    Linearization linear = linearization(at);
    linear.present = blockOf(linear.present, indices);
    for (Linearization::Term& term : linear.delayed)
        term.matrix = blockOf(term.matrix, indices);
    std::erase_if(linear.delayed, [](const auto& term) { return norm(term.matrix.entries) == 0; });
    return linear;
}

double EquilibriumFamily::transverseDeterminant(const Coordinates& at) {
    return pinned_.empty() ? 1 : determinant(blockOf(linearization(at).total(), pinned_));
}

bool EquilibriumFamily::isReal(const Coordinates& at) {
    const State state = stateAt(at);
    return fieldAt(at).formulaAt(state.data()) == formula_ &&
           !field_.triggersTransition(state.data());
}

std::vector<double> EquilibriumFamily::switchArguments(const Coordinates& at) {
    return fieldAt(at).switchArguments(stateAt(at).data());
}

double EquilibriumFamily::margin(const Coordinates& at) const {
    constexpr double beyondView = 0.02; // The share of the view by which a branch may leave it.
    double least = 1;
    for (int k = 0; k < freeCount(); ++k) {
        least = std::min({least, at[k] + beyondView, 1 + beyondView - at[k]});
        if (system_.isNonnegative(free_[k]) ||
            (view_[free_[k]].low == 0 && system_.equations().vanishesAtZero(free_[k])))
            least = std::min(least, at[k] - view_[free_[k]].toUnit(0));
    }
    for (int k = freeCount(); k < freeCount() + countOf(sweeps_); ++k)
        least = std::min({least, at[k], 1 - at[k]});
    return least;
}

} // namespace ecophase
