#pragma once

#include "core/analysis/kinds/Analyses.h"

namespace ecophase {

/// The methods in which the kinds of differential equation differ.
struct FlowMethods {
    /// How cycles are found with no orbit settling on them, when there is no forcing.
    enum class Scan {
        Rays,    ///< in the plane, on the Poincaré map of a ray from each equilibrium
        Entries, ///< on the Poincaré map from each entry or reset to the next
        None,
    };
    enum class Solver { Collocation, Shooting, Simulation };

    std::string_view kind; ///< the name of its `Dynamics`
    Scan scan;
    /// Only collocation can continue the cycles that are born at a Hopf point.
    Solver solver;
    Tangents tangents;
    int extraExponents; ///< that are measured, beyond one for each variable
    int probes;         ///< starts spread over the view in a thorough search
    int quickProbes;
    const char* coverage; ///< what the search for cycles covers; null if the dimension decides
};

/// Throws InputError if `system` is no differential equation.
const FlowMethods& flowMethodsOf(const System& system);

struct CycleEffortSettings {
    /// Cycles that no Hopf point leads to are sought at this many values; in the plane, half.
    int seedValues = 13;
    int doublings = 3; ///< how often the doubled branch is followed in turn
    bool withMaxima = true;
};

/// Adds the cycles that grow from each Hopf point, those that the attractor finder gives at the
/// seed values, and the branches that leave them. An isola that lies wholly between two seed values
/// is missed.
void traceCycles(const System& system, const CycleSearch& search, Diagram& diagram,
                 const Job<Diagram>& job = {}, const CycleEffortSettings& effort = {});

} // namespace ecophase
