#pragma once

#include "core/analysis/attractors/FirstView.h"
#include "core/analysis/kinds/FlowAnalyses.h"
#include "core/document/Presets.h"
#include "core/document/ResolvedScene.h"
#include "tests/support/Orbits.h"

namespace ecophase::testing {

/// A preset's scene, or the model's defaults, with some parameters changed.
inline ResolvedScene resolvedPreset(const std::string& name, const Values& changes = {},
                                    const std::string& sceneName = {}) {
    const LoadedDocument preset = loadPreset(name);
    Scene scene = sceneName.empty() ? Scene{} : preset.document.scene(sceneName);
    for (const auto& [parameter, value] : changes)
        scene.parameters[parameter] = value;
    return resolveScene(preset.model, scene, defaultView(preset.model));
}

inline CycleSearch searchIn(const ResolvedScene& resolved) {
    return {resolved.view, resolved.plane.rest, resolved.duration, {}};
}

inline Cycles findCycles(const System& system, const CycleSearch& search) {
    return analysesOf(system).cycles(system, search, search.view, 0);
}

inline std::vector<Equilibrium> equilibriaOf(const ResolvedScene& resolved) {
    return findEquilibria(resolved.system, resolved.view);
}

/// The nearest to `state`; one with no coordinates if there are none.
inline Equilibrium nearest(const std::vector<Equilibrium>& equilibria, const State& state) {
    if (equilibria.empty())
        return {};
    return std::ranges::min(equilibria, {},
                            [&](const Equilibrium& e) { return distance(e.state, state); });
}

/// The states of the real stable equilibria, one after another.
inline State stableStates(const ResolvedScene& resolved) {
    State states;
    for (const Equilibrium& equilibrium : equilibriaOf(resolved))
        if (equilibrium.stable && !equilibrium.isVirtual)
            states.insert(states.end(), equilibrium.state.begin(), equilibrium.state.end());
    return states;
}

} // namespace ecophase::testing
