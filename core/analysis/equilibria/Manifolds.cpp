#include "core/analysis/equilibria/Manifolds.h"

#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {

std::vector<Orbit> traceManifolds(const System& system, const Equilibrium& saddle, const Box& view,
                                  double duration, const std::stop_token& stop) {
    constexpr double offset = 1e-6;
    if (saddle.type != Equilibrium::Type::Saddle || saddle.isVirtual ||
        !supports(system, Feature::Manifolds))
        return {};
    const int n = system.dimension();
    const std::vector<Eigenpair> pairs = eigenpairs(saddle.jacobian);
    const auto growing =
        std::ranges::count_if(pairs, [](const Eigenpair& pair) { return pair.value.real() > 0; });
    const Box reach = grownBox(view, 20);
    std::vector<Orbit> orbits;
    for (const Eigenpair& pair : pairs) {
        const bool isStable = pair.value.real() < 0;
        if ((isStable ? n - growing : growing) != 1 ||
            (isStable && !supports(system, Feature::BackwardOrbits)))
            continue;
        State direction(n);
        double length = 0;
        for (int i = 0; i < n; ++i) {
            direction[i] =
                std::abs(pair.vector[i]) < tolerance::vectorNoise ? 0 : pair.vector[i].real();
            length = std::hypot(length, direction[i] / view[i].span());
        }
        OrbitOptions options{.duration =
                                 2 * duration + 2 * std::log(offset) / -std::abs(pair.value),
                             .backward = isStable,
                             .tolerance = tolerance::carefulOrbit,
                             .stepBudget = 4000};
        options.mode =
            system.model->modeNames().empty() ? std::nullopt : std::optional(saddle.regime.mode);
        options.onSegment = [&](const DenseSegment& segment) {
            return contains(reach, segment.state(segment.end));
        };
        for (const double side : {offset, -offset}) {
            const State start = movedAlong(saddle.state, side / length, direction);
            if (system.admits(start))
                orbits.push_back(integrate(system, start, options, stop));
        }
    }
    return orbits;
}

} // namespace ecophase
