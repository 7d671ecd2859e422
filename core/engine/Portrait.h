#pragma once

#include "core/analysis/equilibria/Equilibria.h"
#include "core/engine/Series.h"

#include <any>
#include <set>

namespace ecophase {

/// All that the layers of the plane depend on.
struct PlaneRequest {
    System system;
    Box view;
    Plane plane;
    double duration = 0;
    std::set<std::string> hidden;
    std::string expression;

    bool operator==(const PlaneRequest&) const = default;
};

/// What a layer has computed. Each task has a type of value that is its own.
struct LayerResult {
    std::any value;
    std::vector<std::string> notices;
};

/// The value of this type among `results`, or null.
template <typename Value>
const Value* valueAmong(const std::vector<LayerResult>& results) {
    for (const LayerResult& result : results)
        if (const auto* value = std::any_cast<Value>(&result.value))
            return value;
    return nullptr;
}

/// What a portrait shows apart from its orbits. Paths are in the plane's unit coordinates.
struct PlaneLayers {
    struct Curve {
        int variable = 0;
        SharedPaths paths;
    };

    /// These two are always found, since the panels list them whatever is drawn.
    std::vector<Curve> nullclines;
    std::vector<Equilibrium> equilibria;
    SharedPaths graph; ///< of the map, in a cobweb
    std::vector<LayerResult> results;
    std::vector<std::string> notices;

    template <typename Value>
    [[nodiscard]] const Value* result() const {
        return valueAmong<Value>(results);
    }
};

/// The work of a layer, on the portrait's threads.
using PlaneTask = LayerResult (*)(const PlaneRequest&, const std::stop_token&);
/// The same for work that starts from the equilibria.
using EquilibriaTask = LayerResult (*)(const PlaneRequest&, const std::vector<Equilibrium>&,
                                       const std::stop_token&);

/// The nullclines and the equilibria, and the results of `tasks`.
PlaneLayers findStructure(const PlaneRequest& request, const std::vector<EquilibriaTask>& tasks,
                          const std::stop_token& stop);

/// One start and what has become of it.
struct StartOrbits {
    struct Leg {
        std::shared_ptr<const Track> inPlane;
        std::shared_ptr<const Track> inSpace;
    };
    InitialCondition initial;
    std::vector<Leg> legs; ///< forward, backward or both
    std::string word;      ///< the modes or regions that it passes through
    std::vector<std::string> namedWords;
    std::string problem; ///< why it has no orbit, or one fewer than asked

    [[nodiscard]] std::vector<OrbitPointer> orbits() const;
    [[nodiscard]] std::optional<State> stateAt(double time) const;
};

using StartOrbitsPointer = std::shared_ptr<const StartOrbits>;

/// The quick results for one scene. Immutable, and all of one set of parameters.
struct Portrait {
    Scene scene;
    ResolvedScene resolved;
    std::shared_ptr<const PlaneLayers> planeLayers;
    std::vector<StartOrbitsPointer> starts;
    std::vector<StartOrbitsPointer> ghosts;
    std::shared_ptr<const TimeSeries> series;

    std::vector<double> cursorValues; ///< of each series, on the selected orbit
    std::vector<LayerResult> results; ///< of the plots that start from the orbits
    std::vector<std::string> notices;
    std::string problem; ///< why there is no picture at all
    /// False if some orbit was cut short to keep the frame quick.
    bool isComplete = true;

    [[nodiscard]] const StartOrbits* selectedStart() const;
    /// The chosen one, or else the real one with the most populations alive.
    [[nodiscard]] const Equilibrium* selectedEquilibrium() const;
};

using PortraitPointer = std::shared_ptr<const Portrait>;

/// The work of a plot that starts from the orbits.
using PortraitTask = LayerResult (*)(const Portrait&);

/// What must be computed for the plots and layers of a scene. Each of them states its own.
struct Needs {
    std::vector<PlaneTask> inPlane;
    std::vector<EquilibriaTask> fromEquilibria;
    std::vector<PortraitTask> fromOrbits;
    std::set<std::string> studies;
    bool series = false;
    bool space = false; ///< the orbits as they show in three dimensions

    void add(const Needs& more);
};

} // namespace ecophase
