#include "core/analysis/charts/ParameterChart.h"
#include "core/studies/Study.h"

namespace ecophase::studies {
namespace {

StudyResult runParameterChart(const StudyRequest& request, const Job<StudyResult>& job) {
    constexpr int usualGrid = 64;
    const auto& scope = request.as<Scope>();
    return findParameterChart(scope.system, {scope.sweeps[0], scope.sweeps[1]},
                              scope.search(job.stop), request.grid > 0 ? request.grid : usualGrid,
                              narrowed<ParameterChart>(job));
}

Table behaviourTable(const Model& /*model*/, const ParameterChart& found) {
    Table table{{"behaviour", "share"}};
    for (const Behaviour& behaviour : found.behaviours)
        table.rows.push_back({behaviour.description, behaviour.share});
    return table;
}

Table chartCellTable(const Model& model, const ParameterChart& found) {
    Table table{{model.parameterNames()[found.sweeps[0].parameter],
                 model.parameterNames()[found.sweeps[1].parameter], "behaviour"}};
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
    .request = requestScope<2>,
    .run = runParameterChart,
    .summary = ofResult<ParameterChart, behaviourTable>,
    .tables = {{translatable("Map"), ofResult<ParameterChart, chartCellTable>}}};

} // namespace ecophase::studies
