#include "core/analysis/equilibria/Manifolds.h"

#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {
namespace {

/// A manifold is an orbit from its linear approximation. See Parker and Chua (1989), chapter 6.
struct ManifoldSettings {
    double offset = 1e-6; ///< of the start from the saddle, as a share of the view
    double farthest = 20; ///< in views
    int stepBudget = 4000;
};
constexpr ManifoldSettings manifolds;

} // namespace

std::vector<Orbit> traceManifolds(const System& system, const Equilibrium& saddle, const Box& view,
                                  double duration, const std::stop_token& stop) {
    if (saddle.type != Equilibrium::Type::Saddle || saddle.isVirtual ||
        !supports(system, Feature::Manifolds))
        return {};
    const int n = system.dimension();
    const std::vector<Eigenpair> pairs = eigenpairs(saddle.jacobian);
    const auto growing =
        std::ranges::count_if(pairs, [](const Eigenpair& pair) { return pair.value.real() > 0; });
    const Box reach = grownBox(view, manifolds.farthest);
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
        OrbitOptions options{.duration = 2 * duration +
                                         2 * std::log(manifolds.offset) / -std::abs(pair.value),
                             .backward = isStable,
                             .tolerance = tolerance::carefulOrbit,
                             .stepBudget = manifolds.stepBudget};
        options.mode =
            system.model->modeNames().empty() ? std::nullopt : std::optional(saddle.regime.mode);
        options.onSegment = [&](const DenseSegment& segment) {
            return contains(reach, segment.state(segment.end));
        };
        for (const double side : {manifolds.offset, -manifolds.offset}) {
            const State start = movedAlong(saddle.state, side / length, direction);
            if (system.admits(start))
                orbits.push_back(integrate(system, start, options, stop));
        }
    }
    return orbits;
}

} // namespace ecophase
