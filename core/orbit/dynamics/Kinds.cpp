#include "core/model/Forcing.h"
#include "core/orbit/dynamics/Dynamics.h"
#include "core/orbit/stepwise/Generations.h"
#include "core/orbit/stepwise/Stepwise.h"

namespace ecophase {
namespace {

constexpr const char* noStochasticOrbits =
    translatable("Chance is not available with delays, modes or 'when' lines.");
constexpr const char* noFixedSteps =
    translatable("Fixed steps are not available with delays, modes or 'when' lines.");
constexpr const char* noManifolds =
    translatable("Manifolds are not computed with delays or with time in the equations.");
constexpr const char* noPoincareMap =
    translatable("A return map needs a model without delays, and any forcing must repeat.");

/// A smooth ordinary differential equation.
class SmoothFlow : public Dynamics {
public:
    std::string_view name() const override { return "smooth flow"; }

    const char* refusalOf(Feature feature, const System& system) const override {
        if (!system.model->dependsOnTime())
            return nullptr;
        return feature == Feature::Manifolds                                  ? noManifolds
               : feature == Feature::PoincareMap && !forcingOf(system).period ? noPoincareMap
                                                                              : nullptr;
    }

    Orbit advance(const System& system, const State& start, const OrbitOptions& options,
                  const std::stop_token& stop) const override {
        const auto follow = options.method                           ? takeFixedSteps
                            : !options.seed                          ? takeAdaptiveSteps
                            : system.equations().processes().empty() ? followNoise
                                                                     : followProcesses;
        return follow(system, start, options, stop);
    }
    Motion motion() const override { return Motion::Smooth; }
    double durationReaching(double span) const override {
        constexpr double spare = 1e-7; // So that rounding cannot put `span` past the end.
        return span * (1 + spare);
    }
    std::vector<double> sampleTimes(double duration, int parts) const override {
        std::vector<double> times(parts + 1);
        for (int k = 0; k <= parts; ++k)
            times[k] = duration * k / parts;
        return times;
    }

    Linearization linearizeAt(const System& system, const State& state,
                              double time) const override {
        return linearize(system, state, time);
    }
    Spectrum spectrum(const Linearization& linear) const override { return spectrumOf(linear); }
    double growthOf(Complex root) const override { return root.real(); }

    std::string timeTitle() const override { return tr("Time t"); }
    std::string nullclineTitle(const std::string& variable) const override {
        return variable + "′ = 0";
    }
};

/// A Filippov system: the field changes its formula across switching manifolds.
class PiecewiseSmoothFlow : public SmoothFlow {
public:
    std::string_view name() const override { return "piecewise-smooth flow"; }

    const char* refusalOf(Feature feature, const System& system) const override {
        return feature == Feature::Lanes || feature == Feature::Sensitivities
                   ? unavailable
                   : SmoothFlow::refusalOf(feature, system);
    }
};

/// A flow with modes, or with resets of the state.
class HybridFlow final : public PiecewiseSmoothFlow {
public:
    std::string_view name() const override { return "hybrid flow"; }

    const char* refusalOf(Feature feature, const System& system) const override {
        if (feature == Feature::BackwardOrbits)
            return translatable(
                "A model with modes or resets cannot run backward: the present does not tell "
                "which switches came before.");
        // These methods can stop at a given time, but cannot locate an event of the state.
        const Source& source = system.model->source();
        if ((feature == Feature::StochasticOrbits || feature == Feature::FixedSteps) &&
            (!source.modes.empty() ||
             std::ranges::any_of(source.top.rules,
                                 [](const WhenRule& rule) { return !rule.moment; })))
            return feature == Feature::FixedSteps ? noFixedSteps : noStochasticOrbits;
        return PiecewiseSmoothFlow::refusalOf(feature, system);
    }
};

/// A smooth differential equation with constant lags.
class DelayEquation : public SmoothFlow {
public:
    std::string_view name() const override { return "delay equation"; }

    const char* refusalOf(Feature feature, const System& /*system*/) const override {
        switch (feature) {
        case Feature::Streamlines: return nullptr;
        case Feature::BackwardOrbits:
            return translatable("A model with a delay cannot run backward: the present does not "
                                "determine the past.");
        case Feature::FixedSteps: return noFixedSteps;
        case Feature::StochasticOrbits: return noStochasticOrbits;
        case Feature::Manifolds: return noManifolds;
        case Feature::PoincareMap: return noPoincareMap;
        case Feature::TraceDeterminant:
            return translatable("This needs a smooth equilibrium of two variables without delays.");
        default: return unavailable;
        }
    }

    Spectrum spectrum(const Linearization& linear) const override {
        Spectrum found = spectrumOf(linear);
        found.kind = Spectrum::Kind::CharacteristicRoots;
        return found;
    }
};

/// One that has switches, modes or resets too.
class SwitchedDelayEquation final : public DelayEquation {
public:
    std::string_view name() const override { return "switched delay equation"; }
};

/// Discrete time. Earlier generations that it reads count as part of its state.
class DiscreteMap final : public Dynamics {
public:
    std::string_view name() const override { return "map"; }

    const char* refusalOf(Feature feature, const System& /*system*/) const override {
        switch (feature) {
        case Feature::StochasticOrbits:
        case Feature::PoincareMap: return nullptr;
        case Feature::BackwardOrbits:
            return translatable(
                "Generations cannot run backward: several states may lead to the same one.");
        case Feature::FixedSteps:
            return translatable(
                "A model with generations has its own steps, so no method applies.");
        case Feature::TraceDeterminant:
            return translatable(
                "This chart is for differential equations. For generations, see the eigenvalues.");
        default: return unavailable;
        }
    }

    Orbit advance(const System& system, const State& start, const OrbitOptions& options,
                  const std::stop_token& stop) const override {
        return iterate(system, start, options, stop);
    }
    Motion motion() const override { return Motion::Dotted; }
    double durationReaching(double span) const override { return std::ceil(span); }
    std::vector<double> sampleTimes(double duration, int parts) const override {
        parts = static_cast<int>(std::clamp(duration, 1.0, 1.0 * parts));
        std::vector<double> times(parts + 1);
        for (int k = 0; k <= parts; ++k)
            times[k] = std::floor(std::floor(duration) * k / parts);
        return times;
    }

    Linearization linearizeAt(const System& system, const State& state,
                              double /*time*/) const override {
        Generations map(system);
        return {map.jacobian(map.steady(state)), {}};
    }
    Spectrum spectrum(const Linearization& linear) const override {
        return {.roots = multipliersOf(linear.present), .kind = Spectrum::Kind::Multipliers};
    }
    double growthOf(Complex root) const override { return std::abs(root) - 1; }

    std::string timeTitle() const override { return tr("Generation t"); }
    std::string nullclineTitle(const std::string& variable) const override {
        return tr("%1 does not change", {variable});
    }
};

template <typename Kind>
const Dynamics& theOne() {
    static const Kind kind;
    return kind;
}

} // namespace

const Dynamics& dynamicsOf(const System& system) {
    if (system.model->isMap())
        return theOne<DiscreteMap>();
    if (system.isDelayed())
        return isSmooth(system) ? theOne<DelayEquation>() : theOne<SwitchedDelayEquation>();
    if (isHybrid(system))
        return theOne<HybridFlow>();
    return isSmooth(system) ? theOne<SmoothFlow>() : theOne<PiecewiseSmoothFlow>();
}

bool supports(const System& system, Feature feature) {
    return dynamicsOf(system).refusalOf(feature, system) == nullptr;
}

std::string whyNot(const System& system, Feature feature) {
    const char* refusal = dynamicsOf(system).refusalOf(feature, system);
    return refusal != nullptr ? tr(refusal) : "";
}

std::string historyAssumedBy(const System& system) {
    return system.isDelayed() ? tr("a constant history") : "";
}

} // namespace ecophase
