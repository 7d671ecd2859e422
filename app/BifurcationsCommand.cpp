#include "app/Commands.h"
#include "core/document/Files.h"

namespace ecophase {

void runBifurcations(const Invocation& invocation) {
    const Model& model = *invocation.model();
    if (invocation.scene().vary.empty() || invocation.items("vary").size() > 1)
        throw InputError("Name one parameter to vary, such as --vary K=1:10.");
    const auto diagram = std::get<Diagram>(invocation.study(Study::Diagram));
    if (model.dependsOnTime())
        throw Failure(diagram.notes.front());
    QJsonArray branches;
    QJsonArray points;
    QJsonArray envelopes;
    for (const Branch& branch : diagram.branches)
        branches.append(QJsonObject{{"stable", branch.stability == Branch::Stability::Stable},
                                    {"stability", toJson(nameOf(branch.stability))},
                                    {"pseudo", branch.isPseudo},
                                    {"values", toJson(branch.values)},
                                    {"states", toJson(branch.states)}});
    for (const Bifurcation& point : diagram.points) {
        QJsonObject json{{"kind", toJson(nameOf(point.kind))},
                         {"value", point.value},
                         {"state", toJson(point.state)}};
        if (point.kind == Bifurcation::Kind::Hopf)
            json["omega"] = point.omega;
        if (point.lyapunov)
            json["lyapunov"] = toJson(*point.lyapunov);
        points.append(json);
    }
    for (const Envelope& envelope : diagram.envelopes)
        envelopes.append(QJsonObject{{"stable", envelope.stable},
                                     {"values", toJson(envelope.values)},
                                     {"periods", toJson(envelope.periods)},
                                     {"extents", toJson(envelope.extents)}});
    std::ranges::for_each(diagram.notes, printNotice);
    answer(invocation,
           {{"parameter", toJson(model.parameterNames()[diagram.sweep.parameter])},
            {"branches", branches},
            {"points", points},
            {"cycles", envelopes},
            {"notes", toJson(diagram.notes)}},
           tableOf(model, diagram), [&] { return branchTable(model, diagram); });
}

} // namespace ecophase
