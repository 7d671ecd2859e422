#include "app/Command.h"

namespace ecophase::commands {
namespace {

void runNullclines(const Invocation& invocation) {
    const ResolvedScene resolved = invocation.resolved();
    const std::vector<Nullcline> found = findNullclines(resolved.system, resolved.plane);
    printNotice(whyNoNullclines(resolved.system, resolved.plane));
    QJsonArray list;
    for (const Nullcline& nullcline : found)
        list.append(QJsonObject{{"variable", toJson(resolved.nameOf(nullcline.variable))},
                                {"paths", toJson(nullcline.paths)}});
    answer(invocation, {{"nullclines", list}, {"view", toJson(resolved.view)}},
           tableOf(*resolved.system.model, resolved.plane, found));
}

} // namespace

extern const Command nullclines{.name = "nullclines",
                                .summary = translatable("Trace the nullclines in view."),
                                .options = {option::mode, option::axes},
                                .run = runNullclines};

} // namespace ecophase::commands
