#include "app/Command.h"

namespace ecophase::commands {
namespace {

void runEquilibria(const Invocation& invocation) {
    const ResolvedScene resolved = invocation.resolved();
    const Model& model = *resolved.system.model;
    if (model.hasTimeInField())
        throw Failure(tr("The equations depend on time, so equilibria are not sought."));
    std::vector<Equilibrium> all;
    for (int mode = 0; mode < model.modeCount(); ++mode) {
        if (invocation.has("mode") && mode != resolved.system.regime.mode)
            continue;
        const System system = resolved.system.in({mode, resolved.system.regime.region});
        const std::vector<Nullcline> curves = resolved.plane.isCobweb()
                                                  ? std::vector<Nullcline>{}
                                                  : findNullclines(system, resolved.plane);
        const std::vector<Equilibrium> found =
            findEquilibria(system, resolved.view, {.nullclines = &curves});
        all.insert(all.end(), found.begin(), found.end());
        if (countOf(found) == mostEquilibria)
            printNotice(tr("Only %1 equilibria are listed; narrow the view for the rest.",
                           {mostEquilibria}));
    }
    QJsonArray list;
    for (const Equilibrium& equilibrium : all) {
        QJsonObject json{{"state", toJson(equilibrium.state)},
                         {"type", toJson(nameOf(equilibrium.type))},
                         {"eigenvalues", toJson(equilibrium.spectrum.roots)},
                         {"virtual", equilibrium.isVirtual},
                         {"stable", equilibrium.stable},
                         {"pseudo", equilibrium.isPseudo},
                         {"isolated", equilibrium.setDimension == 0}};
        if (!equilibrium.name.empty())
            json["name"] = toJson(equilibrium.name);
        if (equilibrium.regime.region >= 0)
            json["region"] = toJson(model.regionNames()[equilibrium.regime.region]);
        if (!model.modeNames().empty())
            json["mode"] = toJson(model.modeNames()[equilibrium.regime.mode]);
        if (!equilibrium.curve.empty())
            json["curve"] = toJson(equilibrium.curve);
        if (!equilibrium.spectrum.certain)
            json["uncertain"] = true;
        list.append(json);
    }
    answer(invocation, {{"equilibria", list}, {"view", toJson(resolved.view)}},
           tableOf(model, all));
}

} // namespace

extern const Command equilibria{.name = "equilibria",
                                .summary =
                                    translatable("Find the equilibria in view, with their types."),
                                .options = {option::mode},
                                .run = runEquilibria};

} // namespace ecophase::commands
