#include "app/Command.h"
#include "core/analysis/charts/ParameterChart.h"

namespace ecophase::commands {
namespace {

void runChart(const Invocation& invocation) {
    const Model& model = *invocation.model();
    if (invocation.scene().vary.size() != 2)
        throw InputError(tr("Name two parameters to vary, such as --vary K=1:10 --vary m=0.1:1."));
    const StudyResult result = invocation.study("map");
    const auto& found = std::any_cast<const ParameterChart&>(result);
    if (found.behaviours.empty())
        throw Failure(found.notes.front());
    QJsonArray parameters;
    QJsonArray behaviours;
    QJsonArray rows;
    QJsonArray curves;
    for (const Sweep& sweep : found.sweeps)
        parameters.append(QJsonObject{{"name", toJson(model.parameterNames()[sweep.parameter])},
                                      {"range", toJson(sweep.range)}});
    for (const Behaviour& behaviour : found.behaviours) {
        QJsonArray kinds;
        for (const Attractor::Kind kind : behaviour.attractors)
            kinds.append(toJson(nameOf(kind)));
        behaviours.append(QJsonObject{{"description", toJson(behaviour.description)},
                                      {"attractors", kinds},
                                      {"share", behaviour.share}});
    }
    QJsonArray points;
    for (const MeetingPoint& point : found.points)
        points.append(QJsonObject{{"kind", toJson(nameOf(point.kind))},
                                  {"values", QJsonArray{point.values.x, point.values.y}},
                                  {"state", toJson(point.state)}});
    for (auto row = found.raster.cells.begin(); row != found.raster.cells.end();
         row += found.raster.size)
        rows.append(toJson(std::vector<double>(row, row + found.raster.size)));
    for (const BifurcationCurve& curve : found.curves)
        curves.append(QJsonObject{{"kind", toJson(curve.name())}, {"path", toJson(curve.path)}});
    std::ranges::for_each(found.notes, printNotice);
    answer(invocation,
           {{"parameters", parameters},
            {"behaviours", behaviours},
            {"cells", rows},
            {"curves", curves},
            {"points", points},
            {"notes", toJson(found.notes)}},
           studyNamed("map"), result);
}

} // namespace

extern const Command map{.name = "map",
                         .summary =
                             translatable("Map the long-term behaviour over two parameters."),
                         .options = {option::time, option::grid, option::vary},
                         .run = runChart};

} // namespace ecophase::commands
