#include "core/orbit/Orbit.h"

#include "core/base/Translation.h"
#include "core/orbit/dynamics/Dynamics.h"
#include "core/orbit/stepwise/RandomGenerator.h"

#include <algorithm>

namespace ecophase {

std::string whyNotRandom(const System& system) {
    const Source& source = system.model->source();
    if (!system.model->isStochastic())
        return tr("The model has no chance in it. Add a line such as 'noise %1 = 0.1', or write it "
                  "with 'process' lines.",
                  {source.variables[0]});
    if (!supports(system, Feature::StochasticOrbits))
        return whyNot(system, Feature::StochasticOrbits);
    if (source.processes.empty())
        return {};
    if (!source.noises.empty())
        return tr(
            "Processes count individuals and noise moves densities, so one run cannot have both.");
    for (const std::string& name : source.variables)
        if (std::ranges::none_of(source.processes, [&](const Reaction& process) {
                return std::ranges::count(process.changes, name, &Assignment::name) > 0;
            }))
            return tr("With processes, chance needs every variable to change by processes alone, "
                      "and %1 has an equation.",
                      {inQuotes(name)});
    return {};
}

std::uint64_t seedOfRun(int seed, int start, int run) {
    std::uint64_t mixed = 0;
    for (const int part : {seed, start, run})
        mixed = SplitMix64(mixed + static_cast<std::uint64_t>(part))();
    return mixed;
}

void checkOrbitRequest(const System& system, const State& start, const OrbitOptions& options) {
    if (countOf(start) != system.dimension())
        throw InputError(tr("A start needs a value for each variable."));
    for (int i = 0; i < system.dimension(); ++i) {
        const std::string& name = system.model->variableNames()[i];
        if (!std::isfinite(start[i]))
            throw InputError(tr("The start of %1 is not a finite number.", {inQuotes(name)}));
        if (start[i] < 0 && system.isNonnegative(i))
            throw InputError(tr("%1 is nonnegative, so it cannot start at %2.",
                                {inQuotes(name), formatNumber(start[i])}));
    }
    if (!std::isfinite(options.duration) || options.duration < 0)
        throw InputError(tr("The time to follow an orbit must be a finite number, 0 or more."));
    static_cast<void>(system.lags()); // Refuses a negative lag.
    if (const std::string reason = options.seed     ? whyNotRandom(system)
                                   : options.method ? whyNot(system, Feature::FixedSteps)
                                                    : "";
        !reason.empty())
        throw InputError(reason);
    if ((options.seed || options.method) && options.backward)
        throw InputError(tr("Orbits with chance or with fixed steps run only forward."));
    if (options.method && (options.seed || !(options.step > 0)))
        throw InputError(
            tr("A method with fixed steps needs a step above 0, and cannot have chance."));
    if (options.backward && !supports(system, Feature::BackwardOrbits))
        throw InputError(whyNot(system, Feature::BackwardOrbits));
}

Orbit integrate(const System& system, const State& start, const OrbitOptions& options,
                const std::stop_token& stop) {
    checkOrbitRequest(system, start, options);
    return dynamicsOf(system).advance(system, start, options, stop);
}

std::string_view nameOf(EndReason reason) {
    switch (reason) {
    case EndReason::Time: return translatable("time");
    case EndReason::Escaped: return translatable("escaped");
    case EndReason::Undefined: return translatable("undefined");
    case EndReason::Zeno: return translatable("zeno");
    case EndReason::Budget: return translatable("budget");
    case EndReason::Stopped: break;
    }
    return translatable("stopped");
}

std::string titleOf(EndReason reason) {
    return tr(std::string(nameOf(reason)).c_str());
}

std::string_view nameOf(Event::Kind kind) {
    switch (kind) {
    case Event::Kind::Region: return "region";
    case Event::Kind::Mode: return "mode";
    case Event::Kind::Switch: return "switch";
    case Event::Kind::Slide: return "slide";
    case Event::Kind::Reset: return "reset";
    case Event::Kind::Extinction: break;
    }
    return "extinction";
}

} // namespace ecophase
