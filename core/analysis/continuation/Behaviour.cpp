#include "core/analysis/attractors/AttractorFinder.h"
#include "core/analysis/charts/ParameterChart.h"
#include "core/base/Translation.h"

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
    const auto without = [&gone](const std::string& words) {
        return gone.empty() ? words : tr("%1 without %2", {words, join(gone, ", ")});
    };
    switch (attractor.kind) {
    case Attractor::Kind::Cycle: return without(tr("oscillation"));
    case Attractor::Kind::Torus: return without(tr("two rhythms (torus)"));
    case Attractor::Kind::Chaos: return without(tr("chaos"));
    case Attractor::Kind::Heteroclinic: return tr("ever slower turns (heteroclinic)");
    case Attractor::Kind::Continuum: return tr("rest on a line of equilibria");
    case Attractor::Kind::Escape: return tr("unbounded growth");
    case Attractor::Kind::Undefined: return tr("orbits cannot continue");
    case Attractor::Kind::Undecided: return tr("undecided");
    case Attractor::Kind::Equilibrium:
    case Attractor::Kind::Extinction: break;
    }
    if (!gone.empty())
        return countOf(gone) == n && n > 1 ? tr("all die out")
               : gone.size() > 1           ? tr("%1 die out", {join(gone, ", ")})
                                           : tr("%1 dies out", {gone[0]});
    const std::string steady =
        populations == n && n > 1 ? tr("steady coexistence") : tr("steady state");
    return attractor.region >= 0
               ? tr("%1 in %2", {steady, system.model->regionNames()[attractor.region]})
               : steady;
}

/// Attractors with the same description.
struct Alike {
    const Attractor* example = nullptr;
    int count = 0;
};

std::string severalOf(const std::string& english, const std::string& words, int count) {
    if (count == 1)
        return words;
    const std::string number = count == 2   ? tr("two")
                               : count == 3 ? tr("three")
                                            : std::to_string(count);
    return english == "steady state" || english == "steady coexistence"
               ? tr("%1 stable states", {number})
           : english == "oscillation" ? tr("%1 oscillations", {number})
                                      : tr("%1 (%2 states)", {words, number});
}

} // namespace

Behaviour behaviourOf(const System& system, const CycleSearch& search) {
    AttractorFinder finder(system, search, AttractorFinder::Effort::Quick);
    finder.searchForCycles();
    finder.probe();
    std::map<std::string, Alike> groups;
    Behaviour behaviour;
    for (const Attractor& attractor : finder.attractors()) {
        // In the plane an orbit that is merely slow can lead to nothing that the scan missed.
        if (attractor.kind == Attractor::Kind::Undecided && finder.isPlanar() &&
            finder.attractors().size() > 1)
            continue;

        // An extinction in finite time ends at the equilibrium that says the same.
        const auto saysTheSame = [&](const Attractor& other) {
            return other.kind == Attractor::Kind::Equilibrium &&
                   other.state[attractor.variable] == 0;
        };
        if (attractor.kind == Attractor::Kind::Extinction &&
            std::ranges::any_of(finder.attractors(), saysTheSame))
            continue;
        Alike& alike = groups[inEnglish([&] { return describe(system, search.view, attractor); })];
        alike = {&attractor, alike.count + 1};
        behaviour.attractors.push_back(attractor.kind);
    }
    const auto describeAll = [&] {
        std::vector<std::string> parts;
        parts.reserve(groups.size());
        for (const auto& [english, alike] : groups)
            parts.push_back(
                severalOf(english, describe(system, search.view, *alike.example), alike.count));
        return join(parts, tr(" or "));
    };
    behaviour.description = inEnglish(describeAll);
    behaviour.title = describeAll();
    std::ranges::sort(behaviour.attractors);
    return behaviour;
}

} // namespace ecophase
