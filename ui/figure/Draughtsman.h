#pragma once

#include "ui/figure/Plots.h"

#include <QCoreApplication>

namespace ecophase {

/// Turns a frame into the drawing of one plot. Each kind of plot has its own source file.
class Draughtsman {
    Q_DECLARE_TR_FUNCTIONS(Draughtsman)

public:
    Draughtsman(const Frame& frame, const Look& look);
    Drawing draw(Plot plot) &&;

private:
    using Hue = Theme::Hue;
    using TrackOf = std::shared_ptr<const Track> Course::Leg::*;

    [[nodiscard]] bool shows(Layer layer) const {
        return scene_.shows(layer) && !look_.withheld.contains(layer);
    }
    [[nodiscard]] Drawing::Axis axisOf(int variable) const;
    [[nodiscard]] Drawing::Axis axisOf(const Sweep& sweep) const;
    [[nodiscard]] Pen phasePen(Phase phase, double width) const;
    /// `color`, or a pale form of it if the study's result is out of date.
    [[nodiscard]] QColor fadedIfStale(Study study, const QColor& color) const;

    // PhasePlot.cpp
    void drawPhase();
    void addAreas();
    void addLevels();
    void addBasins();
    void addField();
    void addGuides();
    void addCurves();
    void addParticles();
    // OrbitLayers.cpp
    void addOrbits(TrackOf trackOf, const Projection& projection,
                   const std::function<void()>& addOverlay);
    void addTrack(const Track& track, double width, const std::optional<Pen>& pen = {});
    void addCycle(const Track& track, bool stable);
    void addEquilibria(const Projection& projection);
    void addCursorDots(const Projection& projection);
    // SpacePlot.cpp
    void drawSpace();
    void addCube(const SpaceView& space);
    // TimePlot.cpp
    void drawTime();
    void addStrip(const TimeSeries& series);
    // ParameterPlots.cpp
    void drawDiagram();
    void addEnvelopes(const Diagram& diagram);
    void drawMap();
    // LocalPlots.cpp
    void drawReturnMap();
    void drawTraceDeterminant();
    void drawEigenvalues();
    void drawProfile();
    void addOriginCross();

    const Frame& frame_;
    const Look& look_;
    const Theme& theme_;
    const Portrait& portrait_;
    const Scene& scene_;
    const Setup& setup_;
    const Model& model_;
    const Backdrop& backdrop_;
    Drawing drawing_;
};

} // namespace ecophase
