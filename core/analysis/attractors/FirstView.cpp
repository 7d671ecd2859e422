#include "core/analysis/attractors/FirstView.h"

#include "core/analysis/equilibria/Equilibria.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/Orbit.h"

#include <algorithm>

namespace ecophase {
namespace {

double roundedUp(double size) {
    const double decade = std::pow(10.0, std::floor(std::log10(size)));
    for (const double leading : {1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
        if (leading * decade >= size * (1 - tolerance::samePoint))
            return leading * decade;
    return 10 * decade;
}

/// Searches ever larger boxes, and stops widening where a periodic field offers no end of them.
std::vector<State> equilibriaAtAnyScale(const System& system, const std::stop_token& stop) {
    constexpr int plenty = 8;
    std::vector<State> states;
    for (const double reach : {4.0, 40.0, 1e3, 1e5, 1e8, 1e11}) {
        const Box box(system.dimension(), {-reach, reach});
        const auto found = findEquilibria(system, box, {.seeds = 48, .withVirtual = false}, stop);
        if (countOf(found) > plenty && !states.empty())
            break;
        for (const Equilibrium& equilibrium : found)
            if (equilibrium.setDimension == 0 &&
                (reach < 5 || equilibrium.type != Equilibrium::Type::Degenerate))
                states.push_back(equilibrium.state);
    }
    return states;
}

void addOrbit(const System& system, const State& start, double duration, double reach,
              std::vector<State>& states, const std::stop_token& stop) {
    std::vector<State> visited;
    OrbitOptions options{.duration = duration,
                         .tolerance = tolerance::sketchOrbit,
                         .stepBudget = 2000,
                         .keepTrajectory = false};
    options.onPiece = [&](const Piece& piece) {
        visited.push_back(piece.state(piece.end));
        return std::ranges::all_of(visited.back(),
                                   [&](double value) { return std::abs(value) < reach; });
    };
    const EndReason reason = integrate(system, start, options, stop).end.reason;
    // An orbit that runs away would shrink everything else to a dot.
    if (reason != EndReason::Stopped && reason != EndReason::Escaped)
        states.insert(states.end(), visited.begin(), visited.end());
}

} // namespace

Box firstView(const System& system, const std::vector<State>& starts, double duration,
              const std::stop_token& stop) {
    const std::vector<Variable>& variables = system.model->variables();
    const int n = system.dimension();
    std::vector<State> anchors = starts;
    std::vector<State> visited;
    if (!std::ranges::all_of(variables, [](const Variable& v) { return v.range.has_value(); })) {
        for (const State& state : equilibriaAtAnyScale(system, stop))
            anchors.push_back(state);
        double reach = 1;
        for (const State& state : anchors)
            for (const double value : state)
                reach = std::max(reach, std::abs(value));
        for (int k = 0; k < std::min(countOf(starts), 8); ++k)
            addOrbit(system, starts[k], duration, 30 * reach, visited, stop);
    }
    // A model reads as one of populations if each rate vanishes with its variable, and it is not
    // linear decay.
    bool populations = std::ranges::any_of(
        anchors, [](const State& state) { return std::ranges::max(state) > 0; });
    for (int i = 0; i < n; ++i)
        populations = populations && system.equations().vanishesAtZero(i);

    Box view;
    for (int i = 0; i < n; ++i) {
        double low = 0;
        double high = 0;
        for (const auto& [states, margin] :
             {std::pair{&anchors, n > 1 ? 2.0 : 1.5}, {&visited, 1.1}}) {
            for (const State& state : *states) {
                low = std::min(low, margin * state[i]);
                high = std::max(high, margin * state[i]);
            }
        }
        const double size = high > low ? std::max(high, -low) : 3;
        const bool positive = system.isNonnegative(i) || (populations && low == 0);
        Range range{positive ? 0 : -roundedUp(std::max(-low, high > low ? size / 2 : size)),
                    roundedUp(std::max(high, high > low ? size / 2 : size))};
        view.push_back(variables[i].range.value_or(range.isUsable() ? range : Range{-3, 3}));
    }
    return view;
}

Box defaultView(const ModelPointer& model, const std::stop_token& stop) {
    const System system(model);
    try {
        return firstView(system, system.starts(), model->duration().value_or(defaultDuration),
                         stop);
    } catch (const InputError&) {
        // The portrait meets the same fault and reports it.
        return Box(model->dimension(), {-3, 3});
    }
}

} // namespace ecophase
