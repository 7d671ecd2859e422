#include "core/analysis/attractors/Exponents.h"
#include "core/analysis/maps/MapAnalysis.h"
#include "core/base/Translation.h"
#include "core/studies/Study.h"

namespace ecophase::studies {
namespace {

StudyRequest requestExponents(const ResolvedScene& resolved, const Scene& scene) {
    StudyRequest request = basicRequest(resolved);
    if (resolved.initialConditions.empty())
        throw InputError(tr("Lyapunov exponents belong to an orbit, and there is no start."));
    request.start = resolved
                        .initialConditions[std::clamp(scene.selected, 0,
                                                      countOf(resolved.initialConditions) - 1)]
                        .state;
    request.system.regime.mode = 0;
    request.duration = 0;
    return request;
}

StudyResult runExponents(const StudyRequest& request, const Job<StudyResult>& job) {
    constexpr double spansByDefault = 400;
    constexpr double transient = 0.1;
    if (request.system.model->isMap())
        return mapExponents(
            request.system, request.start.value_or(State{}),
            static_cast<int>(request.duration > 0 ? std::min(request.duration, 2e7) : 100'000),
            job.stop);
    const CycleSearch search = searchFor(request, job.stop);
    const Orbit orbit = integrate(
        request.system, *request.start,
        {.duration = request.duration > 0 ? request.duration : spansByDefault * search.duration,
         .tolerance = std::min(request.tolerance, tolerance::carefulOrbit),
         .stepBudget = 400'000},
        job.stop);
    Exponents found = exponentsAlong(request.system, orbit, search.view,
                                     request.system.isDelayed() ? request.system.dimension() + 2
                                                                : request.system.dimension(),
                                     transient, job.stop);
    if (orbit.end.reason != EndReason::Time)
        found.note += (found.note.empty() ? "" : " ") +
                      tr("The orbit ends at t = %1 (%2).",
                         {formatNumber(orbit.end.time, 6), titleOf(orbit.end.reason)});
    return found;
}

Table exponentTable(const Model& /*model*/, const Exponents& found) {
    Table table{{"exponent", "error"}, {}};
    for (std::size_t k = 0; k < found.values.size(); ++k)
        table.rows.push_back({found.values[k], found.errors[k]});
    return table;
}

std::vector<std::string> exponentLines(const Model& /*model*/, const Exponents& found) {
    std::vector<std::string> lines;
    lines.reserve(found.values.size());
    for (std::size_t k = 0; k < found.values.size(); ++k)
        lines.push_back(tr("Lyapunov exponent %1: %2 ± %3",
                           {std::to_string(k + 1), prettyNumber(found.values[k], 3),
                            prettyNumber(found.errors[k], 1)}));
    if (!found.values.empty())
        lines.push_back(found.values[0] > 3 * found.errors[0]
                            ? tr("Nearby orbits drift apart, as in chaos.")
                        : found.values[0] < -3 * found.errors[0]
                            ? tr("Nearby orbits gather.")
                            : tr("Nearby orbits neither part nor gather, within the error."));
    if (!found.note.empty())
        lines.push_back(found.note);
    return lines;
}

} // namespace

extern const Study exponents{
    .name = "exponents",
    .request = requestExponents,
    .run = runExponents,
    .summary = ofResult<Exponents, exponentTable>,
    .tables = {{translatable("Lyapunov exponents"), ofResult<Exponents, exponentTable>}},
    .lines = ofResult<Exponents, exponentLines>,
    .pendingLine = translatable("Lyapunov exponents: %1")};

} // namespace ecophase::studies
