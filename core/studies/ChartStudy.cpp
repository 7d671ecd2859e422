#include "core/analysis/charts/ParameterChart.h"
#include "core/analysis/maps/MapAnalysis.h"
#include "core/studies/Study.h"

namespace ecophase::studies {
namespace {

StudyRequest requestChart(const ResolvedScene& resolved, const Scene& /*scene*/) {
    StudyRequest request = sweptRequest(resolved, 2);
    request.grid = 64;
    return request;
}

StudyResult runParameterChart(const StudyRequest& request, const Job<StudyResult>& job) {
    if (request.system.model->isMap())
        return mapPeriods(request.system, {request.sweeps[0], request.sweeps[1]},
                          searchFor(request, job.stop).view, request.grid,
                          narrowed<ParameterChart>(job));
    return findParameterChart(request.system, {request.sweeps[0], request.sweeps[1]},
                              searchFor(request, job.stop), request.grid,
                              narrowed<ParameterChart>(job));
}

Table behaviourTable(const Model& /*model*/, const ParameterChart& found) {
    Table table{{"behaviour", "share"}, {}};
    for (const Behaviour& behaviour : found.behaviours)
        table.rows.push_back({behaviour.description, behaviour.share});
    return table;
}

Table chartCellTable(const Model& model, const ParameterChart& found) {
    Table table{{model.parameterNames()[found.sweeps[0].parameter],
                 model.parameterNames()[found.sweeps[1].parameter], "behaviour"},
                {}};
    for (int cell = 0; cell < countOf(found.raster.cells); ++cell) {
        const Point unit = found.raster.centre(cell);
        table.rows.push_back({found.sweeps[0].range.fromUnit(unit.x),
                              found.sweeps[1].range.fromUnit(unit.y),
                              found.behaviours[found.raster.cells[cell]].description});
    }
    return table;
}

} // namespace

extern const Study parameterChart{
    .name = "map",
    .request = requestChart,
    .run = runParameterChart,
    .summary = ofResult<ParameterChart, behaviourTable>,
    .tables = {{translatable("Map"), ofResult<ParameterChart, chartCellTable>}}};

} // namespace ecophase::studies
