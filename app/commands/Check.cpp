#include "app/Command.h"

namespace ecophase::commands {
namespace {

void runCheck(const Invocation& invocation) {
    const Model& model = *invocation.model();
    const System system = invocation.system();
    QJsonObject parameters;
    std::vector<std::string> settings;
    for (int i = 0; i < countOf(model.parameters()); ++i) {
        parameters[toJson(model.parameterNames()[i])] = system.parameters[i];
        settings.push_back(model.parameterNames()[i] + " = " + formatNumber(system.parameters[i]));
    }
    std::vector<std::string> notices = model.source().notices;
    std::ranges::copy(system.brokenAssumptions(), std::back_inserter(notices));
    QJsonObject json{
        {"parameters", parameters}, {"lags", toJson(system.lags())}, {"notices", toJson(notices)}};
    Table table{{"variables", join(model.variableNames(), ", ")},
                {{"parameters", join(settings, ", ")}}};
    for (const auto& [key, names] : {std::pair{"helpers", model.helperNames()},
                                     {"regions", model.regionNames()},
                                     {"modes", model.modeNames()},
                                     {"scenes", invocation.document().sceneNames()}}) {
        json[key] = toJson(names);
        if (!names.empty())
            table.rows.push_back({key, join(names, ", ")});
    }
    answer(invocation, json, table);
}

} // namespace

extern const Command check{.name = "check",
                           .summary = translatable("Check a model and say what it holds."),
                           .run = runCheck};

} // namespace ecophase::commands
