#include "core/orbit/Orbit.h"

#include "core/base/Translation.h"

#include <algorithm>

namespace ecophase {

namespace {

bool hasMemory(const System& system) {
    const Source& source = system.model->source();
    return system.isDelayed() || !source.modes.empty() ||
           std::ranges::any_of(source.top.rules, [](const WhenRule& rule) { return !rule.moment; });
}

} // namespace

std::string whyNotRandom(const System& system) {
    const Source& source = system.model->source();
    if (!system.model->isStochastic())
        return tr("The model has no chance in it. Add a line such as 'noise %1 = 0.1', or write it "
                  "with 'process' lines.",
                  {source.variables[0]});
    if (source.isMap)
        return {};
    if (hasMemory(system))
        return tr("Chance is not available with delays, modes or 'when' lines.");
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

std::string whyNoFixedSteps(const System& system) {
    return system.model->isMap()
               ? tr("A model with generations has its own steps, so no method applies.")
           : hasMemory(system)
               ? tr("Fixed steps are not available with delays, modes or 'when' lines.")
               : "";
}

std::string whyNotBackward(const System& system) {
    if (system.model->isMap())
        return tr("Generations cannot run backward: several states may lead to the same one.");
    if (system.isDelayed())
        return tr(
            "A model with a delay cannot run backward: the present does not determine the past.");
    if (!system.model->modeNames().empty() || !system.equations().transitions().empty())
        return tr("A model with modes or resets cannot run backward: the present does not tell "
                  "which switches came before.");
    return {};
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
    if (const std::string reason = options.seed     ? whyNotRandom(system)
                                   : options.method ? whyNoFixedSteps(system)
                                                    : "";
        !reason.empty())
        throw InputError(reason);
    if ((options.seed || options.method) && options.backward)
        throw InputError(tr("Orbits with chance or with fixed steps run only forward."));
    if (options.method && (options.seed || !(options.step > 0)))
        throw InputError(
            tr("A method with fixed steps needs a step above 0, and cannot have chance."));
    const std::string refusal = whyNotBackward(system);
    if (options.backward && !refusal.empty())
        throw InputError(refusal);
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
