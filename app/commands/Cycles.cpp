#include "app/Command.h"
#include "core/studies/CyclesStudy.h"

namespace ecophase::commands {
namespace {

void runCycles(const Invocation& invocation) {
    const StudyResult result = invocation.study("cycles", [&](StudyRequest& request) {
        request.as<CyclesRequest>().period = invocation.wholeNumber("period", 0, 2, 4096);
    });
    const auto& found = std::any_cast<const TrackedCycles&>(result).cycles;
    if (!found.applies)
        throw Failure(found.note);
    if (found.found.empty())
        printNotice(tr("No cycle was found.") + " " + found.note);
    QJsonArray list;
    for (const Cycle& cycle : found.found)
        list.append(QJsonObject{{"state", toJson(cycle.state)},
                                {"period", cycle.period},
                                {"multiplier", toJson(cycle.multiplier())},
                                {"multipliers", toJson(cycle.multipliers)},
                                {"stability", toJson(nameOf(cycle.stability))},
                                {"stable", cycle.isStable()},
                                {"extent", toJson(cycle.extent)},
                                {"estimated", cycle.multiplierIsEstimate}});
    answer(invocation, {{"cycles", list}, {"note", toJson(found.note)}}, studyNamed("cycles"),
           result);
}

} // namespace

extern const Command cycles{
    .name = "cycles",
    .summary = translatable("Find limit cycles, with period and multiplier."),
    .options = {option::time,
                {"period", translatable("For a map: only cycles of this period."), "N"}},
    .run = runCycles};

} // namespace ecophase::commands
