#include "core/analysis/attractors/AttractorFinder.h"
#include "core/analysis/cycles/PoincareMap.h"
#include "core/analysis/maps/MapAnalysis.h"
#include "core/studies/Study.h"

namespace ecophase::studies {
namespace {

StudyRequest requestPoincareMap(const ResolvedScene& resolved, const Scene& scene) {
    StudyRequest request = basicRequest(resolved);
    request.section = scene.section;
    if (scene.selected >= 0 && scene.selected < countOf(resolved.initialConditions))
        request.start = resolved.initialConditions[scene.selected].state;
    return request;
}

StudyResult runPoincareMap(const StudyRequest& request, const Job<StudyResult>& job) {
    if (request.system.model->isMap())
        return mapReturns(request.system, request.view, request.start);
    const CycleSearch search = searchFor(request, job.stop);
    return findPoincareMap(request.system, request.section, request.start,
                           findCycles(request.system, search).found, search);
}

Table returnTable(const Model& model, const PoincareMap& found) {
    const std::string& name = model.variableNames()[found.variable];
    Table table{{name, "next " + name}, {}};
    for (const Path& path : found.graph)
        for (const Point point : path)
            table.rows.push_back({point.x, point.y});
    for (const Point point : found.samples)
        table.rows.push_back({point.x, point.y});
    return table;
}

} // namespace

extern const Study poincareMap{
    .name = "return",
    .request = requestPoincareMap,
    .run = runPoincareMap,
    .tables = {{translatable("Return map"), ofResult<PoincareMap, returnTable>}}};

} // namespace ecophase::studies
