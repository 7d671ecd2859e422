#pragma once

#include "core/base/Intervention.h"
#include "core/document/Document.h"
#include "core/model/Plane.h"

namespace ecophase {

struct InitialCondition {
    State state;
    double time = 0;
    Direction direction = Direction::Forward;
    int lastSwitch = 0;
    Interventions interventions;
    bool operator==(const InitialCondition&) const = default;
};

/// A scene resolved against its model: names become indices, and defaults are filled in.
struct ResolvedScene {
    System system;
    Box view;
    std::vector<bool> isGuessed; ///< for each variable, whether nobody gave its range
    Range time;
    Plane plane;
    std::array<int, 3> spaceAxes{};
    std::vector<InitialCondition> initialConditions;
    double duration = 0;
    bool isDurationGuessed = false;
    std::vector<Sweep> sweeps; ///< the scene's, then other sliders to make up two
    int diagramVariable = 0;
    std::vector<std::string> series;
    bool seriesApart = false;
    Comparison comparison;

    [[nodiscard]] Range rangeOf(int axis) const { return axis == timeAxis ? time : view[axis]; }
    [[nodiscard]] std::string nameOf(int axis) const {
        return axis == timeAxis ? "t" : system.model->variableNames()[axis];
    }
    [[nodiscard]] std::vector<State> startStates() const;
};

/// Throws InputError if the scene names something that the model lacks. Without
/// `fallbackView`, a range that nobody gave is [0, 1].
ResolvedScene resolveScene(const ModelPointer& model, const Scene& scene,
                           const Box& fallbackView = {}, double fallbackDuration = defaultDuration);
void checkScene(const ModelPointer& model, const Scene& scene);
/// The scene without what no longer fits an edited model.
Scene conformScene(const ModelPointer& model, Scene scene);

System systemOf(const ModelPointer& model, const Values& parameters);
InitialCondition initialConditionOf(const System& system, const Start& start);
/// Of an expression of the parameters. Throws InputError if it is none.
double valueOf(const System& system, const std::string& expression);
/// The scene's starts, or else the one that its data give, or else the model's. With data, a start
/// that names no time is at the first row's.
std::vector<Start> startsOf(const ModelPointer& model, const Scene& scene);
Range sliderRange(const Model& model, const Scene& scene, int parameter);

} // namespace ecophase
