#include "app/Command.h"
#include "core/base/Translation.h"

namespace ecophase::commands {
namespace {

void runNullclines(const Invocation& invocation) {
    const Setup setup = invocation.setup();
    const std::vector<Nullcline> found = findNullclines(setup.system, setup.plane);
    if (const std::string reason = whyNoNullclines(setup.system, setup.plane); !reason.empty())
        printNotice(reason);
    QJsonArray list;
    for (const Nullcline& nullcline : found)
        list.append(QJsonObject{{"variable", toJson(setup.nameOf(nullcline.variable))},
                                {"paths", toJson(nullcline.paths)}});
    answer(invocation, {{"nullclines", list}, {"view", toJson(setup.view)}},
           tableOf(*setup.system.model, setup.plane, found));
}

} // namespace

extern const Command nullclines{.name = "nullclines",
                                .summary = translatable("Trace the nullclines in view."),
                                .options = {option::mode, option::axes},
                                .run = runNullclines};

} // namespace ecophase::commands
