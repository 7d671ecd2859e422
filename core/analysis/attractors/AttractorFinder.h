#pragma once

#include "core/analysis/attractors/Attractor.h"
#include "core/analysis/cycles/Cycles.h"

namespace ecophase {

/// All that attracts at one set of parameters, with the equilibria and cycles that go with it.
/// `cycles`, `basins`, the seeds of a diagram and each cell of a map all read one of these.
class AttractorFinder {
public:
    enum class Effort {
        Quick, ///< cycles in the plane stay sketches, and unstable ones are not sought for their
               ///< own sake
        Full,
    };

    /// Finds the equilibria near the view.
    AttractorFinder(const System& system, const CycleSearch& search, Effort effort);

    /// Adds the cycles that can be found with no orbit settling on them.
    void searchForCycles();
    /// Follows orbits from across the view and from beside each unstable equilibrium.
    void probe();
    /// Adds the cycles that belong to each focus, or only to those that repel.
    void searchRoundFoci(bool onlyUnstable);

    struct Fate {
        int attractor = -1; ///< or -1 if it is undecided, or only circles toward what is known
        State end;
        std::vector<std::vector<double>> maxima; ///< of each variable, late on the way
    };
    /// Follows one orbit, and adds what it leads to if that is new.
    Fate follow(const State& start, bool mayMeasureChaos = true);

    [[nodiscard]] const std::vector<Equilibrium>& equilibria() const { return equilibria_; }
    [[nodiscard]] const std::vector<Cycle>& cycles() const { return cycles_; }
    /// `Undecided` is among them if an orbit led to none of the others.
    [[nodiscard]] const std::vector<Attractor>& attractors() const { return attractors_; }
    /// Whether orbits lie in a plane and cannot cross, so that a scan misses no cycle.
    [[nodiscard]] bool isPlanar() const { return isPlanar_; }

private:
    friend class OrbitClassifier;

    /// Each gives the index of the attractor, or -1 if it is none.
    int add(Cycle cycle);
    int add(const Equilibrium& equilibrium, bool attracts);
    int add(Attractor attractor);
    /// Keeps each attractor's radius well inside the distance to anything else.
    void fitRadii();

    System system_;
    CycleSearch search_;
    Effort effort_;
    std::optional<double> forcingPeriod_;
    bool isPlanar_;
    double memory_ = 0; ///< the longest lag
    std::vector<Equilibrium> equilibria_;
    std::vector<Cycle> cycles_;
    std::vector<Attractor> attractors_;
};

/// Why `system` has no cycles or attractors to be found, or nothing if it has.
std::string whyNoLongRun(const System& system);

/// The isolated periodic orbits that reach into `shown`, by every search that applies, each
/// checked.
Cycles findCycles(const System& system, const CycleSearch& search, const Box& shown);
inline Cycles findCycles(const System& system, const CycleSearch& search) {
    return findCycles(system, search, search.view);
}

} // namespace ecophase
