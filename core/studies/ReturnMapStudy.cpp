#include "core/analysis/attractors/Census.h"
#include "core/analysis/cycles/ReturnMap.h"
#include "core/analysis/generations/MapAnalysis.h"
#include "core/studies/Study.h"

namespace ecophase::studies {
namespace {

StudyRequest requestReturnMap(const ResolvedScene& resolved, const Scene& scene) {
    StudyRequest request = basicRequest(resolved);
    request.section = scene.section;
    if (scene.selected >= 0 && scene.selected < countOf(resolved.initialConditions))
        request.start = resolved.initialConditions[scene.selected].state;
    return request;
}

StudyResult runReturnMap(const StudyRequest& request, const Job<StudyResult>& job) {
    if (request.system.model->isMap())
        return mapReturns(request.system, request.view, request.start);
    const CycleSearch search = searchFor(request, job.stop);
    return findReturnMap(request.system, request.section, request.start,
                         findCycles(request.system, search).found, search);
}

Table returnTable(const Model& model, const ReturnMap& found) {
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

extern const Study returnMap{
    .name = "return",
    .request = requestReturnMap,
    .run = runReturnMap,
    .tables = {{translatable("Return map"), ofResult<ReturnMap, returnTable>}}};

} // namespace ecophase::studies
