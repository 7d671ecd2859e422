#pragma once

#include "core/base/Translation.h"
#include "core/orbit/Orbit.h"
#include "core/orbit/dynamics/Spectrum.h"

namespace ecophase {

/// What only some kinds of dynamics have.
enum class Feature {
    BackwardOrbits,
    FixedSteps,
    StochasticOrbits,
    Lanes,         ///< many orbits side by side in vector registers
    Sensitivities, ///< derivatives of an orbit by the variational equations
    Streamlines,   ///< orbits run along the field, so that they can slide and carry particles
    Manifolds,
    PoincareMap,
    TraceDeterminant,
};

/// One kind of dynamical system: how it advances, how it is linearized, what is stable, and what
/// it lacks. Kinds.cpp has a class for each. They hold no state, so threads share them.
/// The analyses of the long run build on this, in core/analysis/kinds.
class Dynamics {
public:
    /// For a refusal that needs no reason of its own.
    static constexpr const char* unavailable =
        translatable("This is not available for this kind of model.");

    virtual ~Dynamics() = default;

    /// The key by which the analyses know it.
    [[nodiscard]] virtual std::string_view name() const = 0;
    /// Why `system` lacks the feature, in English; null if it has it.
    [[nodiscard]] virtual const char* refusalOf(Feature feature, const System& system) const = 0;

    /// Follows one orbit. `integrate` checks the request first.
    [[nodiscard]] virtual Orbit advance(const System& system, const State& start,
                                        const OrbitOptions& options,
                                        const std::stop_token& stop) const = 0;
    /// Of an orbit with no seed and no fixed steps.
    [[nodiscard]] virtual Motion motion() const = 0;
    /// A duration after which an orbit can be read at the elapsed time `span`.
    [[nodiscard]] virtual double durationReaching(double span) const = 0;
    /// Times at which an orbit has a state, which cut `duration` into at most `parts` even parts.
    [[nodiscard]] virtual std::vector<double> sampleTimes(double duration, int parts) const = 0;

    /// At `state`, with a constant history.
    [[nodiscard]] virtual Linearization linearizeAt(const System& system, const State& state,
                                                    double time) const = 0;
    [[nodiscard]] virtual Spectrum spectrum(const Linearization& linear) const = 0;
    /// Below 0 if a deviation with this root of the spectrum dies away.
    [[nodiscard]] virtual double growthOf(Complex root) const = 0;

    [[nodiscard]] virtual std::string timeTitle() const = 0;
    [[nodiscard]] virtual std::string nullclineTitle(const std::string& variable) const = 0;
};

/// It may change with the parameters: a delay equation whose lags are 0 is a flow.
const Dynamics& dynamicsOf(const System& system);

bool supports(const System& system, Feature feature);
/// The reason in the user's language, or nothing if `system` has the feature.
std::string whyNot(const System& system, Feature feature);
/// What a picture of the field assumes about the past; nothing if the past plays no part.
std::string historyAssumedBy(const System& system);

} // namespace ecophase
