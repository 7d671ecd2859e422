#include "core/analysis/attractors/Census.h"
#include "core/analysis/continuation/ParameterMap.h"

#include <map>

namespace ecophase {
namespace {

bool isPopulation(const System& system, const Box& view, int variable) {
    return system.isNonnegative(variable) ||
           (view[variable].low >= 0 && system.equations().vanishesAtZero(variable));
}

std::string describe(const System& system, const Box& view, const Attractor& attractor) {
    const int n = system.dimension();
    std::vector<std::string> gone;
    int populations = 0;
    for (int i = 0; i < n; ++i) {
        populations += isPopulation(system, view, i) ? 1 : 0;
        const double peak = attractor.extent.empty()
                                ? attractor.state[i]
                                : std::max(-attractor.extent[i].low, attractor.extent[i].high);
        if (attractor.kind == Attractor::Kind::Extinction
                ? i == attractor.variable
                : isPopulation(system, view, i) &&
                      std::abs(peak) < tolerance::zeroState * view[i].span())
            gone.push_back(system.model->variableNames()[i]);
    }
    const std::string without = gone.empty() ? "" : " without " + join(gone, ", ");
    switch (attractor.kind) {
    case Attractor::Kind::Cycle: return "oscillation" + without;
    case Attractor::Kind::Torus: return "two rhythms (torus)" + without;
    case Attractor::Kind::Chaos: return "chaos" + without;
    case Attractor::Kind::Heteroclinic: return "ever slower turns (heteroclinic)";
    case Attractor::Kind::Continuum: return "rest on a line of equilibria";
    case Attractor::Kind::Escape: return "unbounded growth";
    case Attractor::Kind::Undefined: return "orbits cannot continue";
    case Attractor::Kind::Undecided: return "undecided";
    case Attractor::Kind::Equilibrium:
    case Attractor::Kind::Extinction: break;
    }
    if (!gone.empty())
        return countOf(gone) == n && n > 1
                   ? "all die out"
                   : join(gone, ", ") + (gone.size() > 1 ? " die out" : " dies out");
    return (populations == n && n > 1 ? "steady coexistence" : "steady state") +
           (attractor.region >= 0 ? " in " + system.model->regionNames()[attractor.region] : "");
}

std::string severalOf(const std::string& description, int count) {
    const std::string number = count == 2 ? "two" : count == 3 ? "three" : std::to_string(count);
    return count == 1 ? description
           : description == "steady state" || description == "steady coexistence"
               ? number + " stable states"
           : description == "oscillation" ? number + " oscillations"
                                          : description + " (" + number + " states)";
}

} // namespace

Behaviour behaviourOf(const System& system, const CycleSearch& search) {
    Census census(system, search, Census::Effort::Quick);
    census.searchForCycles();
    census.probe();
    std::map<std::string, int> counts;
    Behaviour behaviour;
    for (const Attractor& attractor : census.attractors()) {
        // In the plane an orbit that is merely slow can lead to nothing that the scan missed.
        if (attractor.kind == Attractor::Kind::Undecided && census.isPlanar() &&
            census.attractors().size() > 1)
            continue;
        const std::string description = describe(system, search.view, attractor);
        // An extinction in finite time ends at the equilibrium that says the same.
        const auto saysTheSame = [&](const Attractor& other) {
            return other.kind == Attractor::Kind::Equilibrium &&
                   other.state[attractor.variable] == 0;
        };
        if (attractor.kind == Attractor::Kind::Extinction &&
            std::ranges::any_of(census.attractors(), saysTheSame))
            continue;
        ++counts[description];
        behaviour.attractors.push_back(attractor.kind);
    }
    std::vector<std::string> parts;
    parts.reserve(counts.size());
    for (const auto& [description, count] : counts)
        parts.push_back(severalOf(description, count));
    behaviour.description = join(parts, " or ");
    std::ranges::sort(behaviour.attractors);
    return behaviour;
}

} // namespace ecophase
