#include "app/Commands.h"
#include "core/document/Files.h"

namespace ecophase {

void runMap(const Invocation& invocation) {
    const Model& model = *invocation.model();
    if (invocation.scene().vary.size() != 2)
        throw InputError("Name two parameters to vary, such as --vary K=1:10 --vary m=0.1:1.");
    const auto map = std::get<ParameterMap>(invocation.study(Study::Map));
    if (map.behaviours.empty())
        throw Failure(map.notes.front());
    QJsonArray parameters;
    QJsonArray behaviours;
    QJsonArray rows;
    QJsonArray curves;
    for (const Sweep& sweep : map.sweeps)
        parameters.append(QJsonObject{{"name", toJson(model.parameterNames()[sweep.parameter])},
                                      {"range", toJson(sweep.range)}});
    for (const ParameterMap::Behaviour& behaviour : map.behaviours)
        behaviours.append(QJsonObject{{"description", toJson(behaviour.description)},
                                      {"share", behaviour.share}});
    for (auto row = map.raster.cells.begin(); row != map.raster.cells.end(); row += map.raster.size)
        rows.append(toJson(std::vector<double>(row, row + map.raster.size)));
    for (const BifurcationCurve& curve : map.curves)
        curves.append(
            QJsonObject{{"kind", toJson(nameOf(curve.kind))}, {"path", toJson(curve.path)}});
    std::ranges::for_each(map.notes, printNotice);
    answer(invocation,
           {{"parameters", parameters},
            {"behaviours", behaviours},
            {"cells", rows},
            {"curves", curves},
            {"notes", toJson(map.notes)}},
           tableOf(model, map), [&] { return cellTable(model, map); });
}

} // namespace ecophase
