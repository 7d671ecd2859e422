#include "core/base/Parallel.h"
#include "core/studies/Study.h"

namespace ecophase::studies {

namespace {

struct StochasticStudySettings {
    int mostDrawn = 200;                ///< runs, from all starts together
    int stepsInARun = 2'000'000;        ///< at most
    double drawnSegments = 2000;        ///< at most, in a run that is drawn
    int manyRuns = 400;                 ///< for the statistics
    long long stepsOfMany = 60'000'000; ///< for those together
    double drawnProgress = 0.1;         ///< the share of the work that the drawn runs take
};
constexpr StochasticStudySettings sampling;

struct RunsRequest {
    System system;
    Plane plane;
    double duration = 0;
    std::vector<InitialCondition> initialConditions;
    int selected = 0;
    int seed = 0;
    int runs = 0;
    bool operator==(const RunsRequest&) const = default;
};

StudyRequest requestRuns(const ResolvedScene& resolved, const Scene& scene) {
    if (const std::string reason = whyNotRandom(resolved.system); !reason.empty())
        throw InputError(reason);
    if (resolved.initialConditions.empty())
        throw InputError(tr("Runs need a start. Click in the plane."));
    const int selected = std::clamp(scene.selected, 0, countOf(resolved.initialConditions) - 1);
    return {RunsRequest{resolved.system, resolved.plane, resolved.duration,
                        resolved.initialConditions, selected, scene.seed, scene.runs},
            {resolved.system.model, resolved.plane}};
}

StudyResult makeRuns(const StudyRequest& any, const Job<StudyResult>& job) {
    const auto& request = any.as<RunsRequest>();
    const auto optionsFor = [&](const InitialCondition& initial) {
        return startingAt(initial, {.duration = request.duration,
                                    .stepBudget = sampling.stepsInARun,
                                    .pathResolution = request.duration / sampling.drawnSegments});
    };
    RandomRuns found;
    const int starts = std::min(countOf(request.initialConditions), sampling.mostDrawn);
    const int each = std::min(request.runs, sampling.mostDrawn / starts);
    if (each < request.runs)
        found.note = tr("At most %1 runs are drawn.", {sampling.mostDrawn});
    found.tracks.resize(static_cast<std::size_t>(starts) * each);
    const auto draw = [&](int k) {
        const InitialCondition& from = request.initialConditions[k / each];
        OrbitOptions options = optionsFor(from);
        options.seed = seedOfRun(request.seed, k / each, k % each);
        Orbit orbit = integrate(request.system, from.state, options, job.stop);
        found.tracks[k] =
            trackOf(std::make_shared<const Orbit>(std::move(orbit)), request.plane, job.stop);
    };
    forEachInParallel(starts * each, job.threads, draw, job.stop);
    if (job.stopped())
        return RandomRuns{};
    for (int k = 0; k < starts * each; ++k) {
        const OrbitPointer& orbit = found.tracks[k].orbit;
        if (k / each == request.selected)
            found.ofSelected.push_back(orbit);
        if (!orbit->end.explanation.empty())
            found.note = orbit->end.explanation;
    }
    job.report(found, sampling.drawnProgress);
    const InitialCondition& initial = request.initialConditions[request.selected];
    found.many = summariseRuns(
        request.system, initial.state, optionsFor(initial),
        [&](int run) { return seedOfRun(request.seed, request.selected, run); }, request.plane,
        sampling.manyRuns, sampling.stepsOfMany, job.threads, job.stop);
    if (!found.many.note.empty())
        found.note = found.many.note;
    return found;
}

Table spreadTable(const Model& model, const RandomRuns& found) {
    Table table{{"t", "variable", "low", "mean", "high", "extinct"}};
    for (std::size_t i = 0; i < found.many.spreads.size(); ++i) {
        const ManyRuns::Spread& spread = found.many.spreads[i];
        for (std::size_t k = 0; k < found.many.times.size(); ++k)
            table.rows.push_back({found.many.times[k], model.variableNames()[i], spread.low[k],
                                  spread.mean[k], spread.high[k],
                                  spread.extinct.empty() ? "" : Table::Cell(spread.extinct[k])});
    }
    return table;
}

std::vector<std::string> stochasticLines(const Model& model, const RandomRuns& found) {
    std::vector<std::string> lines;
    constexpr double whole = 100;
    const auto percent = [](double share) { return prettyNumber(std::round(whole * share)); };
    for (std::size_t i = 0; i < found.many.spreads.size(); ++i) {
        const std::vector<double>& extinct = found.many.spreads[i].extinct;
        if (extinct.empty())
            continue;
        const Range interval = shareInterval(extinct.back(), found.many.count);
        lines.push_back(tr("By t = %1, %2 has died out in %3% of %4 runs (95%: %5 to %6%).",
                           {prettyNumber(found.many.times.back()),
                            prettyName(model.variableNames()[i]), percent(extinct.back()),
                            found.many.count, percent(interval.low), percent(interval.high)}));
    }
    lines.push_back(found.note);
    return lines;
}

} // namespace

extern const Study stochastic{
    .name = "chance",
    .request = requestRuns,
    .run = makeRuns,
    .tables = {{translatable("Spread of the runs"), ofResult<RandomRuns, spreadTable>}},
    .lines = ofResult<RandomRuns, stochasticLines>,
    .pendingLine = translatable("Chance: %1")};

} // namespace ecophase::studies
