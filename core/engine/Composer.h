#pragma once

#include "core/analysis/attractors/FirstView.h"
#include "core/engine/Portrait.h"

namespace ecophase {

struct Precision {
    double tolerance = defaultTolerance;
    int threads = 0;
};

/// Makes portraits, and reuses whatever of the last one is still right: dragging one start
/// computes one orbit, and panning computes none.
class Composer {
public:
    enum class Effort {
        Quick, ///< as many steps as one frame has time for; long orbits are cut short
        Full,
    };

    explicit Composer(Precision precision = {}) : precision_(precision) {}

    /// Null if it was stopped.
    PortraitPointer compose(const ModelPointer& model, const Scene& scene, const Needs& needs,
                            Effort effort, const std::stop_token& stop = {});

private:
    struct OrbitInputs {
        System system;
        InitialCondition initial;
        double duration = 0;
        bool operator==(const OrbitInputs&) const = default;
    };
    struct CachedOrbits {
        OrbitInputs inputs;
        StartOrbitsPointer followed;
        int stepBudget = 0;
    };
    struct Views {
        Plane plane;
        std::optional<SpaceView> space;
        bool operator==(const Views&) const = default;
    };
    struct PlaneInputs {
        PlaneRequest request;
        std::vector<PlaneTask> inPlane;
        std::vector<EquilibriaTask> fromEquilibria;
        bool operator==(const PlaneInputs&) const = default;
    };
    struct SeriesInputs {
        std::vector<OrbitPointer> selected;
        std::vector<OrbitPointer> others;
        std::vector<std::string> expressions;
        Box view;
        double duration = 0;
        bool areApart = false;
        Comparison data;
        bool operator==(const SeriesInputs&) const = default;
    };

    /// `alongside` run on the same threads as the orbits.
    void addOrbits(Portrait& portrait, bool inSpace, Effort effort,
                   const std::vector<std::function<void()>>& alongside,
                   const std::stop_token& stop);
    void addPlane(Portrait& portrait, const Needs& needs, Effort effort,
                  const std::stop_token& stop);
    void addSeries(Portrait& portrait, const std::stop_token& stop);

    [[nodiscard]] StartOrbitsPointer followStart(const OrbitInputs& inputs,
                                                 const StartOrbits* earlier, int stepBudget,
                                                 const Views& views,
                                                 const std::stop_token& stop) const;

    Precision precision_;
    ModelPointer model_;
    Framing framing_;
    Values fittedTo_;
    PlaneInputs planeInputs_;
    std::shared_ptr<const PlaneLayers> planeLayers_;
    std::vector<CachedOrbits> cached_;
    Views views_;
    SeriesInputs seriesInputs_;
    std::shared_ptr<const TimeSeries> series_;
};

} // namespace ecophase
