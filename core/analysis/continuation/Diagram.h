#pragma once

#include "core/analysis/continuation/EquilibriumFamily.h"
#include "core/analysis/cycles/Cycles.h"
#include "core/base/Job.h"

namespace ecophase {

struct Bifurcation {
    enum class Kind { Fold, Branch, Hopf, Border, CycleFold, CycleEnd };
    Kind kind = Kind::Fold;
    double value = 0;
    State state;
    double omega = 0;
    std::optional<double> lyapunov; ///< of a Hopf point without delays
};

std::string_view nameOf(Bifurcation::Kind kind);
std::string titleOf(Bifurcation::Kind kind);

/// A stretch of equilibria with one kind of stability.
struct Branch {
    enum class Stability { Stable, Unstable, Undetermined };
    Stability stability = Stability::Unstable;
    std::vector<double> values;
    std::vector<State> states;
    bool isPseudo = false;
};

std::string_view nameOf(Branch::Stability stability);

/// A stretch of cycles with one kind of stability.
struct Envelope {
    bool stable = false;
    std::vector<double> values;
    std::vector<Box> extents;
    std::vector<double> periods;
};

struct Diagram {
    Sweep sweep;
    Box view;
    std::vector<Branch> branches;
    std::vector<Bifurcation> points;
    std::vector<Envelope> envelopes;
    std::vector<std::string> notes; ///< where a method did not apply or gave up
};

/// The equilibria in `view` over a sweep, by pseudo-arclength continuation from those found at
/// `seedValues` values and from the branch points met. A closed branch that lies wholly between two
/// such values is missed. The present value of the swept parameter plays no part.
Diagram traceEquilibria(const System& system, const Box& view, const Sweep& sweep,
                        const std::stop_token& stop = {}, int seedValues = 17);

/// Adds the cycles found at 13 values and beside each Hopf point, each followed in the parameter
/// with ever shorter steps up to where it ends.
void traceCycles(const System& system, const CycleSearch& search, Diagram& diagram,
                 const Job<Diagram>& job = {});

} // namespace ecophase
