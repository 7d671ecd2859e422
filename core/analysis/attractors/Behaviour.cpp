#include "core/analysis/attractors/Behaviour.h"

#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "core/numerics/Tolerances.h"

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

std::string describePeriod(const Model& model, const Box& view, const Attractor& attractor) {
    using Kind = Attractor::Kind;
    constexpr int longestNamed = 8;
    constexpr double absentShare = 1e-9; // of the view
    std::vector<std::string> absent;
    for (int i = 0; i < model.dimension() && !attractor.extent.empty(); ++i)
        if (model.equations().vanishesAtZero(i) && view[i].low >= 0 &&
            std::abs(attractor.extent[i].high) < absentShare * view[i].span())
            absent.push_back(prettyName(model.variableNames()[i]));
    if (countOf(absent) == model.dimension())
        return tr("extinction");
    const Kind kind = attractor.kind;
    const std::string words = kind == Kind::Equilibrium         ? tr("period 1")
                              : attractor.period > longestNamed ? tr("a longer period")
                              : kind == Kind::Cycle
                                  ? tr("period %1", {formatNumber(attractor.period)})
                              : kind == Kind::Chaos     ? tr("chaos")
                              : kind == Kind::Torus     ? tr("quasi-periodic")
                              : kind == Kind::Escape    ? tr("no bound")
                              : kind == Kind::Undefined ? tr("no value")
                                                        : tr("undecided");
    return absent.empty() ? words : tr("%1 without %2", {words, join(absent, ", ")});
}

} // namespace

Behaviour behaviourByPeriod(const AttractorFinder& finder) {
    // An orbit that leaves all bounds or is slow says little beside one that settles.
    const auto settles = [](const Attractor& each) { return each.kind < Attractor::Kind::Escape; };
    const bool anySettles = std::ranges::any_of(finder.attractors(), settles);
    Behaviour behaviour;
    for (const Attractor& attractor : finder.attractors()) {
        if (anySettles && !settles(attractor))
            continue;
        const auto words = [&] {
            return describePeriod(*finder.system().model, finder.search().view, attractor);
        };
        // All cells with several attractors are one behaviour, which therefore lists no kinds.
        if (!behaviour.attractors.empty() && behaviour.description != inEnglish(words))
            return {.description = "several attractors", .title = tr("several attractors")};
        behaviour = {
            .description = inEnglish(words), .attractors = {attractor.kind}, .title = words()};
    }
    return behaviour;
}

Behaviour behaviourByKind(const AttractorFinder& finder) {
    const System& system = finder.system();
    const Box& view = finder.search().view;
    std::map<std::string, Alike> groups;
    Behaviour behaviour;
    for (const Attractor& attractor : finder.attractors()) {
        // In the plane all cycles are known, so an undecided orbit is only slow.
        if (attractor.kind == Attractor::Kind::Undecided && finder.isPlanar() &&
            finder.attractors().size() > 1)
            continue;

        // An extinction is left out if an equilibrium without that population is listed.
        const auto saysTheSame = [&](const Attractor& other) {
            return other.kind == Attractor::Kind::Equilibrium &&
                   other.state[attractor.variable] == 0;
        };
        if (attractor.kind == Attractor::Kind::Extinction &&
            std::ranges::any_of(finder.attractors(), saysTheSame))
            continue;
        Alike& alike = groups[inEnglish([&] { return describe(system, view, attractor); })];
        alike = {&attractor, alike.count + 1};
        behaviour.attractors.push_back(attractor.kind);
    }
    const auto describeGroup = [&](const auto& group) {
        const auto& [english, alike] = group;
        return severalOf(english, describe(system, view, *alike.example), alike.count);
    };
    const auto describeAll = [&] { return join(transformed(groups, describeGroup), tr(" or ")); };
    behaviour.description = inEnglish(describeAll);
    behaviour.title = describeAll();
    std::ranges::sort(behaviour.attractors);
    return behaviour;
}

} // namespace ecophase
