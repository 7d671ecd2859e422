#include "app/Command.h"
#include "core/analysis/attractors/Measures.h"

namespace ecophase::commands {
namespace {

void runMeasure(const Invocation& invocation) {
    constexpr int mostSteps = 1'000'000;
    const ResolvedScene resolved = invocation.resolved();
    if (resolved.initialConditions.empty())
        invocation.refuseWithoutStart();
    QJsonArray all;
    Table table;
    const int runs =
        invocation.has("runs") && invocation.has("random") ? invocation.scene().runs : 1;
    for (long long k = 0; k < 1LL * runs * countOf(resolved.initialConditions); ++k) {
        const InitialCondition& initial = resolved.initialConditions[k / runs];
        const auto seed =
            invocation.has("random")
                ? std::optional(seedOfRun(invocation.scene().seed, static_cast<int>(k / runs),
                                          static_cast<int>(k % runs)))
                : std::nullopt;
        const Measures found =
            measureOrbit(resolved.system, initial.state,
                         startingAt(initial, {.duration = resolved.duration,
                                              .tolerance = invocation.precision().tolerance,
                                              .stepBudget = seed ? limits::outputRows : mostSteps,
                                              .seed = seed}));
        printNotice(found.note);
        QJsonObject json{{"mean", toJson(found.mean)},
                         {"low", toJson(found.low)},
                         {"high", toJson(found.high)},
                         {"lag", toJson(found.lag)},
                         {"time", toJson(found.time)}};
        if (found.period)
            json["period"] = *found.period;
        all.append(json);
        Table own = studyNamed("measures").summary(*invocation.model(), found);
        table.headings = own.headings;
        table.headings.insert(table.headings.begin(), "orbit");
        for (std::vector<Table::Cell>& cells : own.rows) {
            cells.insert(cells.begin(), static_cast<double>(all.size()));
            table.rows.push_back(std::move(cells));
        }
    }
    answer(invocation, {{"measures", all}}, table);
}

} // namespace

extern const Command measure{
    .name = "measure",
    .summary = translatable("Measure period, means, extremes and lags of orbits."),
    .options = {option::from, option::time, option::random, option::seed, option::runs},
    .run = runMeasure};

} // namespace ecophase::commands
