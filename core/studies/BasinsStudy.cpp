#include "core/analysis/charts/Basins.h"
#include "core/studies/Study.h"

namespace ecophase::studies {
namespace {

StudyResult runBasins(const StudyRequest& request, const Job<StudyResult>& job) {
    constexpr int usualGrid = 256;
    const auto& scope = request.as<Scope>();
    CycleSearch search = scope.search(job.stop);
    search.view = scope.view;
    return findBasins(scope.system, scope.plane, search,
                      request.grid > 0 ? request.grid : usualGrid, request.tolerance,
                      narrowed<Basins>(job));
}

Table attractorTable(const Model& model, const Basins& found) {
    Table table{headings({"kind"}, model, {"share"})};
    for (const Attractor& attractor : found.attractors)
        table.rows.push_back(row(
            {std::string(nameOf(attractor.kind)) +
             (attractor.variable >= 0 ? " of " + model.variableNames()[attractor.variable] : "")},
            attractor.state, {attractor.share}));
    return table;
}

Table basinCellTable(const Model& model, const Basins& found) {
    Table table{headings({}, model, {"attractor", "kind"})};
    for (int cell = 0; cell < countOf(found.raster.cells); ++cell) {
        const int index = found.raster.cells[cell];
        table.rows.push_back(
            row({}, found.plane.stateAt(found.plane.fromUnit(found.raster.centre(cell))),
                {index + 1.0, std::string(nameOf(found.attractors[index].kind))}));
    }
    return table;
}

std::vector<std::string> basinLines(const Model& model, const Basins& found) {
    constexpr double percent = 100;
    std::vector<std::string> lines = transformed(found.attractors, [&](const Attractor& attractor) {
        return tr("%1% of the view: %2",
                  {prettyNumber(percent * attractor.share, 3), titleOf(attractor, model)});
    });
    lines.push_back(found.note);
    return lines;
}

} // namespace

extern const Study basins{.name = "basins",
                          .request = requestScope<0>,
                          .run = runBasins,
                          .summary = ofResult<Basins, attractorTable>,
                          .tables = {{translatable("Basins"), ofResult<Basins, basinCellTable>}},
                          .lines = ofResult<Basins, basinLines>};

} // namespace ecophase::studies
