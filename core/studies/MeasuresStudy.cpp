#include "core/analysis/attractors/Measures.h"
#include "core/studies/Study.h"

#include <cmath>

namespace ecophase::studies {

namespace {

struct MeasuresRequest {
    System system;
    double duration = 0;
    InitialCondition initial;
    bool operator==(const MeasuresRequest&) const = default;
};

StudyRequest requestMeasures(const ResolvedScene& resolved, const Scene& scene) {
    if (scene.selected < 0 || scene.selected >= countOf(resolved.initialConditions))
        throw InputError(tr("No orbit is selected."));
    return {MeasuresRequest{resolved.system.in({0, resolved.system.regime.region}),
                            resolved.duration, resolved.initialConditions[scene.selected]},
            {resolved.system.model}};
}

StudyResult runMeasures(const StudyRequest& request, const Job<StudyResult>& job) {
    constexpr int mostSteps = 150'000;
    const auto& [system, duration, initial] = request.as<MeasuresRequest>();
    return measureOrbit(system, initial.state,
                        startingAt(initial, {.duration = duration, .stepBudget = mostSteps}),
                        job.stop);
}

Table measureTable(const Model& model, const Measures& found) {
    Table table{{"variable", "period", "mean", "low", "high", "lag"}};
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
