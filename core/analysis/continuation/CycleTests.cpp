#include "core/analysis/continuation/CycleTests.h"

#include "core/analysis/attractors/Attractor.h"
#include "core/analysis/equilibria/Units.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/model/Field.h"
#include "core/numerics/Scale.h"
#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {
namespace {

/// How near a located multiplier is to its critical value.
constexpr double critical = 2e-3;

} // namespace

double testOf(Bifurcation::Kind kind, const Cycle& cycle) {
    Complex product = 1;
    const auto factor = [&product](Complex value) {
        product *= (1.0 - value) / (1 + std::abs(value));
    };
    for (std::size_t i = 0; i < cycle.multipliers.size(); ++i) {
        if (kind != Bifurcation::Kind::Torus)
            factor(kind == Bifurcation::Kind::PeriodDoubling ? -cycle.multipliers[i]
                                                             : cycle.multipliers[i]);
        for (std::size_t j = 0; j < i && kind == Bifurcation::Kind::Torus; ++j)
            factor(cycle.multipliers[i] * cycle.multipliers[j]);
    }
    return product.real();
}

bool isAt(Bifurcation::Kind kind, const Cycle& cycle) {
    return std::ranges::any_of(cycle.multipliers, [kind](Complex value) {
        return kind == Bifurcation::Kind::Torus
                   ? value.imag() > critical && std::abs(std::abs(value) - 1) < critical
                   : std::abs(value - (kind == Bifurcation::Kind::PeriodDoubling ? -1.0 : 1.0)) <
                         critical;
    });
}

std::vector<State> saddlesOn(const System& system, const Cycle& cycle, const Box& view,
                             double reach) {
    const Model& model = *system.model;
    const std::vector<State> points = cycle.points();
    Field field(system);
    std::vector<double> speeds;
    for (const State& point : points) {
        double& speed = speeds.emplace_back();
        const State rates = field.rates(point);
        for (int i = 0; i < model.dimension(); ++i)
            speed = std::max(speed, std::abs(rates[i]) / view[i].span());
    }
    ZeroFinder finder(system, view, 0);
    std::vector<State> saddles;
    std::optional<State> corner;
    const double radius = reach * sizeIn(view, cycle.extent);
    const int count = countOf(points);
    for (int k = 0; k < count; ++k) {
        const auto isNear = [&](const State& state) {
            return distanceIn(model, view, state, points[k]) < radius;
        };
        if (speeds[k] > speeds[(k + 1) % count] || speeds[k] > speeds[(k + count - 1) % count] ||
            std::ranges::any_of(saddles, isNear))
            continue;
        // Populations may all vanish where the field has no derivative, and orbits still pass by.
        if (const State origin(model.dimension()); isNear(origin) &&
                                                   field.rates(origin) == origin &&
                                                   !linearize(system, origin).isFinite()) {
            corner = origin;
            continue;
        }
        const std::optional<State> rest = finder.solve(points[k]);
        const Spectrum spectrum = rest && isNear(*rest)
                                      ? dynamicsOf(system).spectrum(linearize(system, *rest))
                                      : Spectrum{};
        // Of the infinitely many characteristic roots, some always decay.
        if (!spectrum.roots.empty() && spectrum.roots.front().real() > 0 &&
            (spectrum.roots.back().real() < 0 ||
             spectrum.kind == Spectrum::Kind::CharacteristicRoots))
            saddles.push_back(*rest);
    }
    std::ranges::stable_sort(saddles, {}, [&](const State& saddle) {
        return distanceToPathIn(model, view, saddle, points);
    });
    if (corner)
        saddles.push_back(*corner);
    return saddles;
}

double slowestRate(const System& system, const State& saddle) {
    double slowest = std::numeric_limits<double>::infinity();
    for (const Complex root : spectrumOf(linearize(system, saddle)).roots)
        slowest = std::min(slowest, std::abs(root.real()));
    return slowest;
}

} // namespace ecophase
