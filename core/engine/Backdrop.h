#pragma once

#include "core/analysis/Areas.h"
#include "core/analysis/Equilibria.h"
#include "core/engine/Track.h"

namespace ecophase {

/// The direction of the field at the centres of a grid, in unit coordinates; a figure shows as
/// many of them as it has room for. A heading is 0 where there is nothing to draw.
struct DirectionField {
    static constexpr int columns = PlaneFunction::columns;
    static constexpr int rows = 72;
    std::vector<Point> headings;
};

/// What a portrait shows apart from its orbits. Paths are in the plane's unit coordinates.
struct Backdrop {
    struct Request {
        System system;
        Box view;
        Plane plane;
        double duration = 0;
        std::set<Layer> layers;
        std::set<std::string> hidden;
        std::string expression;
        bool operator==(const Request&) const = default;
    };
    struct Curve {
        int variable = 0;
        SharedPaths paths;
    };

    std::shared_ptr<const DirectionField> field;
    std::vector<Curve> nullclines;
    std::vector<Area> regions;
    std::vector<Area> guides;
    std::vector<Level> levels;
    std::string levelsProblem;
    SharedPaths sliding;
    std::vector<Equilibrium> equilibria;
    std::vector<Track> manifolds;
    /// Short runs of the flow, each as positions at equal steps of time.
    Paths streaks;
    std::vector<std::string> notices;
};

// The two halves fill different members, so they may run at the same time.

/// The field, areas, guides and sliding segments.
void addScenery(const Backdrop::Request& request, Backdrop& backdrop, const std::stop_token& stop);
/// The nullclines, equilibria and manifolds.
void addStructure(const Backdrop::Request& request, Backdrop& backdrop,
                  const std::stop_token& stop);

} // namespace ecophase
