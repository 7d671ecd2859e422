#include "core/analysis/attractors/Measures.h"
#include "core/base/Errors.h"

#include "core/base/Translation.h"
#include "core/studies/Study.h"

#include <cmath>

namespace ecophase::studies {

namespace {

StudyRequest requestMeasures(const ResolvedScene& resolved, const Scene& scene) {
    if (scene.selected < 0 || scene.selected >= countOf(resolved.initialConditions))
        throw InputError(tr("No orbit is selected."));
    return {.system = resolved.system.in({0, resolved.system.regime.region}),
            .duration = resolved.duration,
            .initial = resolved.initialConditions[scene.selected]};
}

StudyResult runMeasures(const StudyRequest& request, const Job<StudyResult>& job) {
    constexpr int mostSteps = 150'000;
    const InitialCondition initial = request.initial.value_or(InitialCondition{});
    return measureOrbit(request.system, initial.state,
                        {.duration = request.duration,
                         .startTime = initial.time,
                         .stepBudget = mostSteps,
                         .interventions = initial.interventions,
                         .isFresh = true},
                        job.stop);
}

Table measureTable(const Model& model, const Measures& found) {
    Table table{{"variable", "period", "mean", "low", "high", "lag"}, {}};
    for (int i = 0; i < model.dimension(); ++i)
        table.rows.push_back({model.variableNames()[i],
                              cellOrBlank(found.period.value_or(std::nan(""))), found.mean[i],
                              found.low[i], found.high[i], cellOrBlank(found.lag[i])});
    return table;
}

} // namespace

extern const Study measures{
    .name = "measures",
    .request = requestMeasures,
    .run = runMeasures,
    .summary = ofResult<Measures, measureTable>,
    .tables = {{translatable("Measures"), ofResult<Measures, measureTable>}},
    .isBrief = true};

} // namespace ecophase::studies
