#pragma once

#include "core/analysis/attractors/Behaviour.h"
#include "core/analysis/attractors/Exponents.h"
#include "core/analysis/continuation/Diagram.h"
#include "core/analysis/cycles/PoincareMap.h"
#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {

/// How the attractors of a plane of starts are discovered and listed.
struct BasinSettings {
    int firstProbe = 0; ///< the place of the first start in a sequence that fills the plane
    int probes = 0;
    int mostMisses = 0; ///< probes that may be followed in full and show nothing new
    int mostAttractors = std::numeric_limits<int>::max();
    bool listsByPlace = false; ///< in the order of their first cells, and not of their discovery
};

struct ChartSettings {
    int coarsestGrid = 0; ///< cells along a side of the first picture
    /// Whether bifurcation curves are continued. They show where the behaviour changes, so cells
    /// far from any change can be skipped.
    bool hasCurves = false;
    bool listsByName = false; ///< behaviours, and not in the order of their discovery
};

struct FitSettings {
    int mostSegments = 0;  ///< of the orbit from the data, in multiple shooting
    int mostChords = 0;    ///< more rows of data are averaged in groups before slopes are taken
    double chordPlace = 0; ///< the share of the way between two rows at which their slope holds
};

/// The analyses of one or more kinds of `Dynamics`. A study asks this, and never the kind.
/// Each method is pure, so a new kind must answer it, or throw InputError with its reason.
class Analyses : public AttractorMethods {
public:
    /// Why `system` has no cycles or attractors to be found, or nothing if it has.
    virtual std::string whyNoLongRun(const System& system) const = 0;

    /// The isolated periodic orbits that reach into `shown`, of `period` if that is above 0.
    virtual Cycles cycles(const System& system, const CycleSearch& search, const Box& shown,
                          int period) const = 0;
    virtual PoincareMap poincareMap(const System& system, const CycleSearch& search,
                                    const Box& shown, const std::string& section,
                                    const std::optional<State>& start) const = 0;
    /// Along the orbit from `start`. A `duration` of 0 lets one be chosen.
    virtual Exponents exponents(const System& system, const CycleSearch& search, const State& start,
                                double duration, double tolerance) const = 0;
    virtual Diagram diagram(const System& system, const CycleSearch& search, const Sweep& sweep,
                            const Job<Diagram>& job) const = 0;

    /// The index among `traps.attractors()` of where each start leads.
    virtual std::vector<int> fates(const System& system, const Traps& traps,
                                   std::span<const State> starts, const OrbitOptions& options,
                                   const std::stop_token& stop) const = 0;
    virtual Behaviour behaviour(const AttractorFinder& finder) const = 0;

    virtual BasinSettings basinSettings() const = 0;
    virtual ChartSettings chartSettings() const = 0;
    virtual FitSettings fitSettings(const System& system) const = 0;
};

/// Throws InputError for a kind that has none.
const Analyses& analysesOf(const Dynamics& dynamics);
inline const Analyses& analysesOf(const System& system) {
    return analysesOf(dynamicsOf(system));
}

// What `analysesOf` chooses from.
const Analyses& flowAnalyses();
const Analyses& mapAnalyses();

} // namespace ecophase
