#include "core/studies/ExponentsStudy.h"

#include "core/analysis/kinds/Analyses.h"

namespace ecophase::studies {
namespace {

StudyRequest requestExponents(const ResolvedScene& resolved, const Scene& scene) {
    const std::vector<InitialCondition>& all = resolved.initialConditions;
    if (all.empty())
        throw InputError(tr("Lyapunov exponents belong to an orbit, and there is no start."));
    ExponentsRequest own{Scope(resolved),
                         all[std::clamp(scene.selected, 0, countOf(all) - 1)].state};
    own.scope.duration = 0; // The span that is shown is far too short to average over.
    return scoped(own);
}

StudyResult runExponents(const StudyRequest& request, const Job<StudyResult>& job) {
    const auto& [scope, start] = request.as<ExponentsRequest>();
    return analysesOf(scope.system)
        .exponents(scope.system, scope.search(job.stop), start, scope.duration, request.tolerance);
}

Table exponentTable(const Model& /*model*/, const Exponents& found) {
    Table table{{"exponent", "error"}};
    for (std::size_t k = 0; k < found.values.size(); ++k)
        table.rows.push_back({found.values[k], found.errors[k]});
    return table;
}

std::vector<std::string> exponentLines(const Model& /*model*/, const Exponents& found) {
    constexpr double significant = 3; // standard errors
    std::vector<std::string> lines;
    lines.reserve(found.values.size());
    for (std::size_t k = 0; k < found.values.size(); ++k)
        lines.push_back(
            tr("Lyapunov exponent %1: %2 ± %3",
               {k + 1, prettyNumber(found.values[k], 3), prettyNumber(found.errors[k], 1)}));
    if (!found.values.empty())
        lines.push_back(found.values[0] > significant * found.errors[0]
                            ? tr("Nearby orbits drift apart, as in chaos.")
                        : found.values[0] < -significant * found.errors[0]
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
