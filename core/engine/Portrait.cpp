#include "core/engine/Portrait.h"

namespace ecophase {

std::vector<OrbitPointer> StartOrbits::orbits() const {
    std::vector<OrbitPointer> result;
    result.reserve(legs.size());
    for (const Leg& leg : legs)
        result.push_back(leg.inPlane->orbit);
    return result;
}

std::optional<State> StartOrbits::stateAt(double time) const {
    for (const Leg& leg : legs)
        if (std::optional<State> state = ecophase::stateAt(*leg.inPlane->orbit, time))
            return state;
    return std::nullopt;
}

const StartOrbits* Portrait::selectedStart() const {
    return scene.selected >= 0 && scene.selected < countOf(starts) ? starts[scene.selected].get()
                                                                   : nullptr;
}

const Equilibrium* Portrait::selectedEquilibrium() const {
    const std::vector<Equilibrium>& all = planeLayers->equilibria;
    if (scene.selectedEquilibrium >= 0 && scene.selectedEquilibrium < countOf(all))
        return &all[scene.selectedEquilibrium];
    const auto best = std::ranges::min_element(all, {}, [](const Equilibrium& equilibrium) {
        return std::tuple(equilibrium.isVirtual, std::ranges::count(equilibrium.state, 0.0),
                          !equilibrium.stable);
    });
    return best == all.end() ? nullptr : &*best;
}

} // namespace ecophase
