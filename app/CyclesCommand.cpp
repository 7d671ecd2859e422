#include "app/Commands.h"
#include "core/document/Files.h"

namespace ecophase {

void runCycles(const Invocation& invocation) {
    const Cycles cycles = std::get<TrackedCycles>(invocation.study(Study::Cycles)).cycles;
    if (!cycles.applies)
        throw Failure(cycles.note);
    if (cycles.found.empty())
        printNotice("No cycle was found. " + cycles.note);
    QJsonArray list;
    for (const Cycle& cycle : cycles.found)
        list.append(QJsonObject{{"state", toJson(cycle.state)},
                                {"period", cycle.period},
                                {"multiplier", toJson(cycle.multiplier)},
                                {"stable", cycle.stable},
                                {"extent", toJson(cycle.extent)},
                                {"estimated", cycle.multiplierIsEstimate}});
    answer(invocation, {{"cycles", list}, {"note", toJson(cycles.note)}},
           tableOf(*invocation.model(), cycles));
}

} // namespace ecophase
