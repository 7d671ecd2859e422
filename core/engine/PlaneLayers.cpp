#include "core/engine/PlaneLayers.h"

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
        layers.notices.push_back(tr("Only %1 equilibria are shown; zoom in for the rest.",
                                    {std::to_string(mostEquilibria)}));
    for (const EquilibriaTask task : tasks)
        layers.results.push_back(task(request, layers.equilibria, stop));
    return layers;
}

} // namespace ecophase
