#include "app/Command.h"
#include "core/analysis/continuation/Diagram.h"

namespace ecophase::commands {
namespace {

void runBifurcations(const Invocation& invocation) {
    const Model& model = *invocation.model();
    if (invocation.scene().vary.empty() || invocation.items("vary").size() > 1)
        throw InputError(tr("Name one parameter to vary, such as --vary K=1:10."));
    const StudyResult result = invocation.study("diagram");
    const auto& found = std::any_cast<const Diagram&>(result);
    if (model.dependsOnTime() && found.envelopes.empty() && !found.notes.empty())
        throw Failure(found.notes.front());
    QJsonArray branches;
    QJsonArray points;
    QJsonArray envelopes;
    for (const Branch& branch : found.branches)
        branches.append(QJsonObject{{"stable", branch.stability == Branch::Stability::Stable},
                                    {"stability", toJson(nameOf(branch.stability))},
                                    {"pseudo", branch.isPseudo},
                                    {"values", toJson(branch.values)},
                                    {"states", toJson(branch.states)}});
    for (const Bifurcation& point : found.points) {
        QJsonObject json{{"kind", toJson(nameOf(point.kind))},
                         {"value", point.value},
                         {"state", toJson(point.state)}};
        if (point.kind == Bifurcation::Kind::Hopf)
            json["omega"] = point.omega;
        if (point.lyapunov)
            json["lyapunov"] = toJson(*point.lyapunov);
        if (point.isDegenerate)
            json["degenerate"] = true;
        if (point.cycle) {
            json["period"] = point.cycle->period;
            json["extent"] = toJson(point.cycle->extent);
        }
        if (point.kind == Bifurcation::Kind::CycleEnd)
            json["cause"] = toJson(nameOf(point.cause));
        json["description"] = toJson(storyOf(point));
        points.append(json);
    }
    for (const Envelope& envelope : found.envelopes)
        envelopes.append(QJsonObject{{"stable", envelope.stable},
                                     {"values", toJson(envelope.values)},
                                     {"periods", toJson(envelope.periods)},
                                     {"extents", toJson(envelope.extents)}});
    std::ranges::for_each(found.notes, printNotice);
    answer(invocation,
           {{"parameter", toJson(model.parameterNames()[found.sweep.parameter])},
            {"branches", branches},
            {"points", points},
            {"cycles", envelopes},
            {"maxima", toJson(found.maxima)},
            {"notes", toJson(found.notes)}},
           studyNamed("diagram"), result);
}

} // namespace

extern const Command bifurcations{
    .name = "bifurcations",
    .summary = translatable("Continue equilibria and cycles in one parameter."),
    .options = {option::time, option::vary},
    .run = runBifurcations};

} // namespace ecophase::commands
