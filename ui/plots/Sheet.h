#pragma once

#include "core/analysis/plane/Areas.h"
#include "core/engine/Frame.h"
#include "core/orbit/dynamics/Dynamics.h"
#include "ui/plots/Drawing.h"

namespace ecophase {

/// How a frame is to be shown.
struct Look {
    Theme theme;
    /// Handles, the selection and hints belong on the screen, not in an export.
    bool isInteractive = false;
    std::set<std::string> withheld; ///< layers that are not yet revealed
    double clock = 0;               ///< seconds, for the particles
    bool withholdsAnswers = false;
    bool isFilm = false; ///< an export that shows the time cursor and the parameter's marker

    [[nodiscard]] bool showsCursors() const { return isInteractive || isFilm; }
};

/// A drawing in the making, with all that a plot or a layer draws from.
struct Sheet : Drawing {
    Sheet(const Frame& source, const Look& style);

    const Frame& frame;
    const Look& look;
    const Portrait& portrait;
    const Scene& scene;
    const ResolvedScene& resolved;
    const Model& model;
    const Dynamics& dynamics;
    const PlaneLayers& planeLayers;
    /// Set by a plot that shows the layers in three dimensions.
    std::optional<SpaceView> space;

    [[nodiscard]] bool shows(const std::string& layer) const {
        return scene.showsLayer(layer) && !look.withheld.contains(layer);
    }
    /// The result of a layer's own computation; empty if there is none.
    template <typename Value>
    [[nodiscard]] const Value& computed() const {
        static const Value nothing{};
        const Value* value = planeLayers.result<Value>();
        return value != nullptr ? *value : nothing;
    }
    /// Of the plane, or of `space`.
    [[nodiscard]] Projection projection() const;
    [[nodiscard]] Axis axisOf(int variable) const;
    [[nodiscard]] Axis axisOf(const Sweep& sweep) const;
    [[nodiscard]] bool hasModes() const { return !model.modeNames().empty(); }
    [[nodiscard]] Pen phasePen(Phase phase, double width) const;
    /// `color`, or a pale form of it if the study's result is out of date.
    [[nodiscard]] Color fadedIfStale(const std::string& study, Color color) const;
    [[nodiscard]] Pen fadedIfStale(const std::string& study, const Pen& pen) const;
    /// Whether basins or shading take over the fill of the plane.
    [[nodiscard]] bool isFillTaken() const;

    /// Without `pen`, in the colours of its modes and with its events marked.
    void addTrack(const Track& track, double width, const std::optional<Pen>& pen = {});
    /// A region or a shade, with its name in it.
    void addArea(const Area& area, int colorIndex, const std::string& name,
                 const std::string& meaning);
    /// Of a frozen set of orbits: "K = 4", for each parameter in which it differs from the scene.
    [[nodiscard]] std::string ghostTitle(int index) const;
    [[nodiscard]] Pen ghostPen(int index) const;
    /// Nothing if the orbit has no style of its own.
    [[nodiscard]] std::optional<Pen> styledPen(const OrbitStyle& style, double width) const;
    void addOriginCross();
    /// In a chart over two parameters, at their present values.
    void addParameterMarker();
};

/// A power of two above `size`, as the end of an axis that stays put while a slider moves.
double reachFor(double size);

} // namespace ecophase
