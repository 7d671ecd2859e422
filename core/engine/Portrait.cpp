#include "core/engine/Portrait.h"

#include "core/base/Translation.h"
#include "core/orbit/stepwise/Generations.h"

namespace ecophase {
namespace {

SharedPaths graphOfMap(const PlaneRequest& request) {
    constexpr int parts = 800;
    constexpr double jump = 0.2;
    Generations map(request.system);
    Paths graph;
    for (int k = 0; k <= parts; ++k) {
        State state{request.plane.x.fromUnit(1.0 * k / parts)};
        map.advance(state, request.plane.time);
        const Point point{1.0 * k / parts, request.plane.y.toUnit(state[0])};
        if (graph.empty() ||
            (!graph.back().empty() && !(std::abs(point.y - graph.back().back().y) < jump)))
            graph.emplace_back();
        if (point.isFinite())
            graph.back().push_back(point);
    }
    return share(std::move(graph));
}

} // namespace

PlaneLayers findStructure(const PlaneRequest& request, const std::vector<EquilibriaTask>& tasks,
                          const std::stop_token& stop) {
    PlaneLayers layers;
    const std::vector<Nullcline> nullclines =
        request.plane.isCobweb() ? std::vector<Nullcline>{}
                                 : findNullclines(request.system, request.plane, stop);
    if (request.plane.isCobweb() && Generations(request.system).size() == 1)
        layers.graph = graphOfMap(request);
    for (const Nullcline& nullcline : nullclines)
        layers.nullclines.push_back(
            {nullcline.variable, share(request.plane.toUnit(nullcline.paths))});
    // A field that changes with time has only momentary zeros, which are no equilibria.
    if (!request.system.model->hasTimeInField())
        layers.equilibria =
            findEquilibria(request.system, request.view, {.nullclines = &nullclines}, stop);
    if (countOf(layers.equilibria) == mostEquilibria)
        layers.notices.push_back(
            tr("Only %1 equilibria are shown; zoom in for the rest.", {mostEquilibria}));
    for (const EquilibriaTask task : tasks)
        layers.results.push_back(task(request, layers.equilibria, stop));
    return layers;
}

std::vector<OrbitPointer> StartOrbits::orbits() const {
    return transformed(legs, [](const Leg& leg) { return leg.inPlane->orbit; });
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

void Needs::add(const Needs& more) {
    const auto merge = [](auto& tasks, const auto& others) {
        for (const auto task : others)
            if (std::ranges::count(tasks, task) == 0)
                tasks.push_back(task);
    };
    merge(inPlane, more.inPlane);
    merge(fromEquilibria, more.fromEquilibria);
    merge(fromOrbits, more.fromOrbits);
    studies.insert(more.studies.begin(), more.studies.end());
    series = series || more.series;
    space = space || more.space;
}

} // namespace ecophase
