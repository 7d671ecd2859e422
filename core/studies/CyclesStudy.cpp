#include "core/studies/CyclesStudy.h"

#include "core/analysis/kinds/Analyses.h"
#include "core/numerics/Scale.h"

namespace ecophase::studies {
namespace {

StudyRequest requestCycles(const ResolvedScene& resolved, const Scene& scene) {
    CyclesRequest own{Scope(resolved)};
    if (scene.showsPlot("space"))
        own.space = spaceViewOf(resolved, scene);
    return scoped(own);
}

StudyResult runCycles(const StudyRequest& request, const Job<StudyResult>& job) {
    const auto& [scope, space, period] = request.as<CyclesRequest>();
    // A view that the user chose says what is shown, but the search covers the model's own as well.
    Scope unbounded = scope;
    unbounded.isGuessed.assign(scope.view.size(), true);
    CycleSearch search = unbounded.search(job.stop);
    Box shown = scope.view;
    for (std::size_t i = 0; i < shown.size(); ++i) {
        if (scope.isGuessed[i])
            shown[i] = {-std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
        else
            search.view[i] = hullOf({search.view[i]}, {shown[i]})[0];
    }
    TrackedCycles tracked{.cycles =
                              analysesOf(scope.system).cycles(scope.system, search, shown, period),
                          .space = space};
    for (const Cycle& cycle : tracked.cycles.found) {
        tracked.tracks.push_back(trackOf(cycle.orbit, scope.plane, job.stop, cycle.firstTime()));
        if (space)
            tracked.spaceTracks.push_back(
                trackOf(cycle.orbit, projectionOf(*space), job.stop, cycle.firstTime()));
    }
    return tracked;
}

Table cycleTable(const Model& model, const TrackedCycles& tracked) {
    Table table{headings({}, model, {"period", "multiplier", "stability"})};
    for (const Cycle& cycle : tracked.cycles.found)
        table.rows.push_back(
            row({}, cycle.state,
                {cycle.period, cycle.multiplier(), std::string(nameOf(cycle.stability))}));
    return table;
}

std::vector<std::string> cycleLines(const Model& /*model*/, const TrackedCycles& tracked) {
    std::vector<std::string> lines;
    lines.reserve(tracked.cycles.found.size());
    for (const Cycle& cycle : tracked.cycles.found)
        lines.push_back(
            tr(cycle.isStable() ? translatable("Stable cycle: period %1, multiplier %2")
               : cycle.stability == Cycle::Stability::Semistable
                   ? translatable(
                         "Cycle that attracts from one side (semistable): period %1, multiplier %2")
               : cycle.stability == Cycle::Stability::Neutral
                   ? translatable("Cycle of undecided stability: period %1, multiplier %2")
                   : translatable("Unstable cycle: period %1, multiplier %2"),
               {prettyNumber(cycle.period, 6),
                (cycle.multiplierIsEstimate ? "≈ " : "") +
                    prettyNumber(cycle.multiplier(), cycle.multiplierIsEstimate ? 2 : 4)}));
    if (constexpr std::size_t most = 8; lines.size() > most) {
        const std::size_t more = lines.size() - most;
        lines.resize(most);
        lines.push_back(tr("There are %1 more.", {more}));
    }
    if (lines.empty())
        lines.push_back((tracked.cycles.applies ? tr("No limit cycle was found. ") : "") +
                        tracked.cycles.note);
    return lines;
}

} // namespace

extern const Study cycles{.name = "cycles",
                          .request = requestCycles,
                          .run = runCycles,
                          .summary = ofResult<TrackedCycles, cycleTable>,
                          .tables = {{translatable("Cycles"), ofResult<TrackedCycles, cycleTable>}},
                          .lines = ofResult<TrackedCycles, cycleLines>,
                          .pendingLine = translatable("Cycles: %1")};

} // namespace ecophase::studies
