#pragma once

#include "core/analysis/equilibria/Equilibria.h"
#include "core/analysis/plane/Track.h"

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

} // namespace ecophase
