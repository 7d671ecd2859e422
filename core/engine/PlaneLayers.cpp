#include "core/engine/PlaneLayers.h"

namespace ecophase {

PlaneLayers findStructure(const PlaneRequest& request, const std::vector<EquilibriaTask>& tasks,
                          const std::stop_token& stop) {
    PlaneLayers layers;
    const std::vector<Nullcline> nullclines = findNullclines(request.system, request.plane, stop);
    for (const Nullcline& nullcline : nullclines)
        layers.nullclines.push_back(
            {nullcline.variable, share(request.plane.toUnit(nullcline.paths))});
    // A field that changes with time has only momentary zeros, which are no equilibria.
    if (!request.system.model->hasTimeInField())
        layers.equilibria =
            findEquilibria(request.system, request.view, {.nullclines = &nullclines}, stop);
    if (countOf(layers.equilibria) == mostEquilibria)
        layers.notices.push_back("Only " + std::to_string(mostEquilibria) +
                                 " equilibria are shown; zoom in for the rest.");
    for (const EquilibriaTask task : tasks)
        layers.results.push_back(task(request, layers.equilibria, stop));
    return layers;
}

} // namespace ecophase
