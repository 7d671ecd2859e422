#include "app/Commands.h"
#include "core/document/Files.h"

namespace ecophase {

void runBasins(const Invocation& invocation) {
    const Model& model = *invocation.model();
    const auto basins = std::get<Basins>(invocation.study(Study::Basins));
    if (basins.attractors.empty())
        throw Failure(basins.note);
    printNotice(basins.note);
    QJsonArray list;
    for (const Attractor& attractor : basins.attractors) {
        QJsonObject json{{"kind", toJson(nameOf(attractor.kind))},
                         {"state", toJson(attractor.state)},
                         {"share", attractor.share}};
        if (attractor.variable >= 0)
            json["variable"] = toJson(model.variableNames()[attractor.variable]);
        list.append(json);
    }
    answer(invocation, {{"attractors", list}, {"grid", basins.raster.size}}, tableOf(model, basins),
           [&] { return cellTable(model, basins); });
}

} // namespace ecophase
