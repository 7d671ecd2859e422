#pragma once

#include "core/analysis/continuation/EquilibriumFamily.h"
#include "core/analysis/cycles/Cycles.h"
#include "core/base/Job.h"

namespace ecophase {

struct Bifurcation {
    enum class Kind {
        Fold,
        Branch,
        Hopf,
        Border,
        CycleFold,
        CycleEnd,
        PeriodDoubling,
        Torus,
        CycleBranch
    };
    enum class Cause { Lost, Homoclinic, Heteroclinic, Snic, Border };

    Kind kind = Kind::Fold;
    double value = 0;
    State state;
    double omega = 0;
    std::optional<double> lyapunov; ///< of a Hopf point without delays
    bool isDegenerate = false;      ///< a Hopf point at which the orbits round it are all closed
    Cause cause = Cause::Lost;      ///< of a cycle's end
    /// The cycle that the point lies on; at an end, the last before the connecting orbit.
    std::shared_ptr<const Cycle> cycle;
    State saddle; ///< that a connecting orbit meets
};

std::string_view nameOf(Bifurcation::Kind kind);
std::string_view nameOf(Bifurcation::Cause cause);
/// The technical name.
std::string titleOf(Bifurcation::Kind kind, Bifurcation::Cause cause = Bifurcation::Cause::Lost);
std::string titleOf(const Bifurcation& point);
/// What happens there, in a teacher's words.
std::string storyOf(const Bifurcation& point);

/// A part of a branch of equilibria with one kind of stability.
struct Branch {
    enum class Stability { Stable, Unstable, Undetermined };
    Stability stability = Stability::Unstable;
    std::vector<double> values;
    std::vector<State> states;
    bool isPseudo = false;
    std::vector<std::string> names; ///< at each value, that of the model's point there, if any
};

std::string_view nameOf(Branch::Stability stability);

/// A part of a branch of cycles with one kind of stability.
struct Envelope {
    bool stable = false;
    std::vector<double> values;
    std::vector<Box> extents;
    std::vector<double> periods;

    void add(double value, const Cycle& cycle) {
        values.push_back(value);
        extents.push_back(cycle.extent);
        periods.push_back(cycle.period);
    }
};

struct Diagram {
    Sweep sweep;
    Box view;
    std::vector<Branch> branches;
    std::vector<Bifurcation> points;
    std::vector<Envelope> envelopes;
    std::vector<std::string> notes; ///< where a method did not apply or gave up
    /// For each variable, its maxima against the parameter where orbits settle on no branch.
    Paths maxima;
    /// Whether `maxima` holds all points of the attractors at every value, stable cycles included.
    bool isOrbitDiagram = false;

    void note(const std::string& text);
    /// An axis that fits what is drawn of `variable`.
    [[nodiscard]] Range reachOf(int variable) const;
};

constexpr int usualSeedValues = 17;

/// The equilibria in `view` over a sweep, by pseudo-arclength continuation from those found at
/// `seedValues` values and from the branch points met. A closed branch that lies wholly between two
/// such values is missed. The present value of the swept parameter plays no part.
Diagram traceEquilibria(const System& system, const Box& view, const Sweep& sweep,
                        const std::stop_token& stop = {}, int seedValues = usualSeedValues);

} // namespace ecophase
