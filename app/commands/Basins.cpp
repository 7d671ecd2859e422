#include "core/analysis/charts/Basins.h"
#include "app/Command.h"

namespace ecophase::commands {
namespace {

void runBasins(const Invocation& invocation) {
    const Model& model = *invocation.model();
    const StudyResult result = invocation.study("basins");
    const auto& found = std::any_cast<const Basins&>(result);
    if (found.attractors.empty())
        throw Failure(found.note);
    printNotice(found.note);
    QJsonArray list;
    for (const Attractor& attractor : found.attractors) {
        QJsonObject json{{"kind", toJson(nameOf(attractor.kind))},
                         {"state", toJson(attractor.state)},
                         {"share", attractor.share}};
        if (attractor.variable >= 0)
            json["variable"] = toJson(model.variableNames()[attractor.variable]);
        if (attractor.kind == Attractor::Kind::Cycle)
            json["period"] = attractor.period;
        if (attractor.kind == Attractor::Kind::Chaos)
            json["exponent"] = attractor.exponent;
        if (attractor.kind == Attractor::Kind::Continuum)
            json["extent"] = toJson(attractor.extent);
        list.append(json);
    }
    answer(invocation, {{"attractors", list}, {"grid", found.raster.size}}, studyNamed("basins"),
           result);
}

} // namespace

extern const Command basins{.name = "basins",
                            .summary =
                                translatable("Find the attractors and their shares of the view."),
                            .options = {option::time, option::axes, option::grid},
                            .run = runBasins};

} // namespace ecophase::commands
