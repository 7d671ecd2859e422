#include "core/analysis/kinds/Analyses.h"
#include "core/studies/Study.h"

namespace ecophase::studies {
namespace {

StudyResult runDiagram(const StudyRequest& request, const Job<StudyResult>& job) {
    const auto& scope = request.as<Scope>();
    return analysesOf(scope.system)
        .diagram(scope.system, scope.search(job.stop), scope.sweeps[0], narrowed<Diagram>(job));
}

Table pointTable(const Model& model, const Diagram& found) {
    Table table{headings({"kind", model.parameterNames()[found.sweep.parameter]}, model,
                         {"omega", "lyapunov", "period", "cause"})};
    for (const Bifurcation& point : found.points)
        table.rows.push_back(row(
            {std::string(nameOf(point.kind)), point.value}, point.state,
            {point.omega > 0 ? Table::Cell(point.omega) : "",
             point.lyapunov ? Table::Cell(*point.lyapunov) : "",
             point.cycle ? Table::Cell(point.cycle->period) : "",
             std::string(point.kind == Bifurcation::Kind::CycleEnd ? nameOf(point.cause) : "")}));
    return table;
}

Table branchTable(const Model& model, const Diagram& found) {
    Table table{headings(
        {"curve", "kind", "stability", model.parameterNames()[found.sweep.parameter]}, model)};
    double number = 0;
    for (const Branch& branch : found.branches) {
        ++number;
        for (std::size_t k = 0; k < branch.values.size(); ++k)
            table.rows.push_back(row(
                {number, "equilibrium", std::string(nameOf(branch.stability)), branch.values[k]},
                branch.states[k]));
    }
    for (const Envelope& envelope : found.envelopes) {
        for (const auto end : {&Range::low, &Range::high}) {
            ++number;
            for (std::size_t k = 0; k < envelope.values.size(); ++k) {
                table.rows.push_back({number,
                                      end == &Range::low ? "cycle minimum" : "cycle maximum",
                                      envelope.stable ? "stable" : "unstable", envelope.values[k]});
                for (const Range& extent : envelope.extents[k])
                    table.rows.back().emplace_back(extent.*end);
            }
        }
    }
    return table;
}

std::vector<std::string> diagramLines(const Model& model, const Diagram& found) {
    std::vector<std::string> lines;
    for (const Bifurcation& point : found.points) {
        std::string line =
            tr("%1 = %2: %3 (%4)", {prettyName(model.parameterNames()[found.sweep.parameter]),
                                    prettyNumber(point.value, 7), storyOf(point), titleOf(point)});
        if (point.kind == Bifurcation::Kind::Hopf)
            line += ", ω = " + prettyNumber(point.omega);
        if (point.lyapunov && *point.lyapunov != 0)
            line += tr(*point.lyapunov < 0 ? translatable(", supercritical (l₁ = %1)")
                                           : translatable(", subcritical (l₁ = %1)"),
                       {prettyNumber(*point.lyapunov)});
        lines.push_back(line);
    }
    if (lines.empty())
        lines.push_back(tr("No bifurcation was found on the branches shown."));
    return lines;
}

} // namespace

extern const Study diagram{
    .name = "diagram",
    .request = requestScope<1>,
    .run = runDiagram,
    .summary = ofResult<Diagram, pointTable>,
    .tables = {{translatable("Bifurcation points"), ofResult<Diagram, pointTable>},
               {translatable("Branches"), ofResult<Diagram, branchTable>}},
    .lines = ofResult<Diagram, diagramLines>};

} // namespace ecophase::studies
