#pragma once

#include "core/engine/PlaneLayers.h"
#include "core/engine/Series.h"

namespace ecophase {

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

} // namespace ecophase
