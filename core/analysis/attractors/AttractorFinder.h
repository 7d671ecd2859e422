#pragma once

#include "core/analysis/attractors/Traps.h"
#include "core/analysis/cycles/Cycles.h"

namespace ecophase {

class AttractorMethods;

/// Where one orbit leads.
struct Fate {
    int attractor = -1; ///< or -1 if it is undecided, or only nears what is known
    State end;
    std::vector<std::vector<double>> maxima; ///< of each variable, late on the way
};

/// All that attracts at one set of parameters, with the equilibria and cycles that go with it. It
/// serves every kind of dynamics, through that kind's `AttractorMethods`. As in Attractors.jl,
/// an orbit is followed until it is caught by a known attractor or shows a new one
/// (Datseris and Wagemakers 2022, Chaos 32, 023104).
class AttractorFinder {
public:
    enum class Effort {
        Quick, ///< cycles in the plane are only approximate, and unstable ones are not sought
        Full,
    };

    /// Finds the equilibria near the view.
    AttractorFinder(const AttractorMethods& methods, const System& system,
                    const CycleSearch& search, Effort effort);

    /// Adds the cycles that can be found with no orbit settling on them.
    void searchForCycles();
    /// Follows orbits from across the view and from beside each unstable equilibrium.
    void probe();
    /// Adds the cycles that belong to each focus, or only to those that repel.
    void searchRoundFoci(bool onlyUnstable);
    /// Follows one orbit, and adds what it leads to if that is new.
    Fate follow(const State& start, bool mayMeasureChaos = true);
    /// Adds `attractor` without asking whether it is known, and gives its index.
    int append(Attractor attractor);

    [[nodiscard]] const System& system() const { return system_; }
    /// Its view has linear axes, unlike `shownView`.
    [[nodiscard]] const CycleSearch& search() const { return search_; }
    [[nodiscard]] const Box& shownView() const { return shownView_; }
    [[nodiscard]] bool isThorough() const { return effort_ == Effort::Full; }
    [[nodiscard]] std::optional<double> forcingPeriod() const { return forcingPeriod_; }
    /// Whether orbits lie in a plane and cannot cross, so that a scan misses no cycle.
    [[nodiscard]] bool isPlanar() const { return isPlanar_; }

    [[nodiscard]] const std::vector<Equilibrium>& equilibria() const { return equilibria_; }
    [[nodiscard]] const std::vector<Cycle>& cycles() const { return cycles_; }
    /// `Undecided` is among them if an orbit led to none of the others.
    [[nodiscard]] const std::vector<Attractor>& attractors() const { return attractors_; }
    /// The trapping regions of the attractors so far. Valid until anything is added.
    const Traps& traps();

private:
    friend class OrbitClassifier;

    /// Each gives the index of the attractor, or -1 if it is none.
    int add(Cycle cycle);
    int add(const Equilibrium& equilibrium, bool attracts);
    int add(Attractor attractor);
    /// Keeps each attractor's radius well inside the distance to anything else.
    void fitRadii();

    const AttractorMethods& methods_;
    System system_;
    CycleSearch search_;
    Box shownView_;
    Effort effort_;
    std::optional<double> forcingPeriod_;
    bool isPlanar_;
    double memory_ = 0; ///< the longest lag
    std::vector<Equilibrium> equilibria_;
    std::vector<Cycle> cycles_;
    std::vector<Attractor> attractors_;
    std::optional<Traps> traps_;
};

/// What the finder needs of a kind of dynamics. A kind that has no direct search for equilibria
/// or cycles finds them where orbits settle.
class AttractorMethods {
public:
    virtual ~AttractorMethods() = default;

    virtual bool isPlanar(const System&) const { return false; }
    virtual std::vector<Equilibrium> seekEquilibria(const AttractorFinder&) const { return {}; }
    virtual std::vector<Cycle> seekCycles(const AttractorFinder&) const { return {}; }
    virtual std::vector<Cycle> seekCyclesRound(const AttractorFinder&, const Equilibrium&) const {
        return {};
    }
    /// `view`, with a range for each further number that a state holds.
    virtual Box stateSpace(const System&, const Box& view) const { return view; }
    virtual std::vector<State> probes(const AttractorFinder& finder) const = 0;
    virtual Fate classify(AttractorFinder& finder, const State& start,
                          bool mayMeasureChaos) const = 0;
};

} // namespace ecophase
