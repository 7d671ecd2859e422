#pragma once

#include "core/analysis/charts/Basins.h"
#include "core/analysis/charts/ParameterChart.h"
#include "core/studies/Study.h"
#include "tests/support/Presets.h"

namespace ecophase::testing {

/// A typed model as it opens, with the view and the time span that it gets by itself.
inline ResolvedScene resolvedSceneOf(const std::string& text, const Scene& scene = {}) {
    const ModelPointer model = compileModel(text);
    const Framing framing = defaultFraming(ecophase::systemOf(model, scene.parameters));
    return resolveScene(model, scene, framing.view, framing.duration);
}

/// By the way of the commands and the window.
template <typename Result>
Result studied(const std::string& name, const std::string& text, const Scene& scene = {},
               int grid = 0) {
    StudyRequest request = studyNamed(name).request(resolvedSceneOf(text, scene), scene);
    request.grid = grid;
    return std::any_cast<Result>(studyNamed(name).run(request, {}));
}

inline std::vector<Cycle> cyclesIn(const std::string& text, const Scene& scene = {}) {
    return studied<TrackedCycles>("cycles", text, scene).cycles.found;
}

inline Diagram diagramOver(const std::string& text, const NamedRange& sweep) {
    return studied<Diagram>("diagram", text, {.vary = {sweep}});
}

/// Such as "hopf cycle-end/snic".
inline QString kindsIn(const Diagram& diagram) {
    std::vector<std::string> kinds;
    kinds.reserve(diagram.points.size());
    for (const Bifurcation& point : diagram.points)
        kinds.push_back(std::string(nameOf(point.kind)) +
                        (point.kind == Bifurcation::Kind::CycleEnd
                             ? "/" + std::string(nameOf(point.cause))
                             : ""));
    return shown(join(kinds, " "));
}

inline const std::string foodChain = "x' = x(1 - x) - 5x y/(1 + b x); y' = 5x y/(1 + b x) - 0.1y "
                                     "z/(1 + 2y) - 0.4y; z' = 0.1y z/(1 + 2y) - 0.01z; b = 3";
inline const std::string bazykin =
    "x' = x - x y/(1 + a x) - 0.01x^2; y' = -y + x y/(1 + a x) - d y^2; a = 0.41; d = 0.2";

} // namespace ecophase::testing
