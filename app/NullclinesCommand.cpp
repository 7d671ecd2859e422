#include "app/Commands.h"

namespace ecophase {

void runNullclines(const Invocation& invocation) {
    const Setup setup = invocation.setup();
    const std::vector<Nullcline> nullclines = findNullclines(setup.system, setup.plane);
    QJsonArray list;
    for (const Nullcline& nullcline : nullclines)
        list.append(QJsonObject{{"variable", toJson(setup.nameOf(nullcline.variable))},
                                {"paths", toJson(nullcline.paths)}});
    answer(invocation, {{"nullclines", list}, {"view", toJson(setup.view)}},
           tableOf(*setup.system.model, setup.plane, nullclines));
}

} // namespace ecophase
