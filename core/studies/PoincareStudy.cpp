#include "core/analysis/kinds/Analyses.h"
#include "core/studies/Study.h"

namespace ecophase::studies {
namespace {

struct PoincareRequest {
    Scope scope;
    std::string section;
    std::optional<State> start;
    bool operator==(const PoincareRequest&) const = default;
};

StudyRequest requestPoincareMap(const ResolvedScene& resolved, const Scene& scene) {
    PoincareRequest own{Scope(resolved), scene.section};
    if (scene.selected >= 0 && scene.selected < countOf(resolved.initialConditions))
        own.start = resolved.initialConditions[scene.selected].state;
    return scoped(own);
}

StudyResult runPoincareMap(const StudyRequest& request, const Job<StudyResult>& job) {
    const auto& [scope, section, start] = request.as<PoincareRequest>();
    return analysesOf(scope.system)
        .poincareMap(scope.system, scope.search(job.stop), scope.view, section, start);
}

Table returnTable(const Model& model, const PoincareMap& found) {
    const std::string& name = model.variableNames()[found.variable];
    Table table{{name, "next " + name}};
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
