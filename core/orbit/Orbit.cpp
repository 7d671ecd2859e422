#include "core/orbit/Orbit.h"

namespace ecophase {

std::string whyNotBackward(const System& system) {
    if (system.isDelayed())
        return "A model with a delay cannot run backward: the present does not determine the past.";
    if (!system.model->modeNames().empty() || !system.equations().transitions().empty())
        return "A model with modes or resets cannot run backward: the present does not tell which "
               "switches came before.";
    return {};
}

void checkOrbitRequest(const System& system, const State& start, const OrbitOptions& options) {
    if (countOf(start) != system.dimension())
        throw InputError("A start needs a value for each variable.");
    for (int i = 0; i < system.dimension(); ++i) {
        const std::string& name = system.model->variableNames()[i];
        if (!std::isfinite(start[i]))
            throw InputError("The start of " + inQuotes(name) + " is not a finite number.");
        if (start[i] < 0 && system.isNonnegative(i))
            throw InputError(inQuotes(name) + " is nonnegative, so it cannot start at " +
                             formatNumber(start[i]) + ".");
    }
    if (!std::isfinite(options.duration) || options.duration < 0)
        throw InputError("The time to follow an orbit must be a finite number, 0 or more.");
    const std::string refusal = whyNotBackward(system);
    if (options.backward && !refusal.empty())
        throw InputError(refusal);
}

std::string_view nameOf(EndReason reason) {
    switch (reason) {
    case EndReason::Time: return "time";
    case EndReason::Escaped: return "escaped";
    case EndReason::Undefined: return "undefined";
    case EndReason::Zeno: return "zeno";
    case EndReason::Budget: return "budget";
    case EndReason::Stopped: break;
    }
    return "stopped";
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
