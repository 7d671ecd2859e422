#include "core/engine/Profile.h"
#include "ui/plots/Plot.h"
#include <utility>

namespace ecophase::plots {
namespace {

LayerResult computeProfile(const Portrait& portrait) {
    const Scene& scene = portrait.scene;
    const StartOrbits* selected = portrait.selectedStart();
    if (scene.profile.empty() || scene.profileAgainst.name.empty())
        return {Profile{.note = tr("Choose an expression and the name to plot it against.")}};
    if (selected == nullptr)
        return {Profile{.note = tr("Click in the plane to choose a point.")}};
    const double when = scene.cursor.value_or(selected->initial.time);
    try {
        const System& system = portrait.resolved.system;
        Profile profile =
            profileOf(system, scene.profile, scene.profileAgainst,
                      selected->stateAt(when).value_or(selected->initial.state), when);
        if (!scene.profileBeside.empty())
            addBeside(profile, system, scene.profile, scene.profileBeside,
                      scene.profileAgainst.name, when);
        return {std::move(profile)};
    } catch (const InputError& error) {
        return {Profile{.note = error.what()}};
    }
}

void addCrossings(Sheet& sheet, const Profile& profile) {
    const Pen pen{sheet.theme.color(Hue::Vermillion), 2.2, Dash::Dashed};
    sheet.explain(std::exchange(sheet.y.label, {}), {sheet.theme.color(Hue::Blue), 2.6});
    sheet.explain(prettyExpression(sheet.scene.profileBeside), pen);
    sheet.stroke(sheet.toUnit(Paths{profile.beside}), pen);
    for (const Point crossing : profile.crossings) {
        sheet.markValues({crossing}, Symbol::Disc, sheet.theme.ink(), 5);
        sheet.addLabel(sheet.toUnit(crossing), sheet.x.label + " = " + prettyNumber(crossing.x),
                       sheet.theme.ink(), 0.95);
    }
}

void drawProfile(Sheet& sheet) {
    const auto* found = valueAmong<Profile>(sheet.portrait.results);
    if (found == nullptr || found->graph.empty()) {
        sheet.leaveBlank(found != nullptr ? found->note : "");
        return;
    }

    const std::string name = prettyName(sheet.scene.profileAgainst.name);
    sheet.x = {found->argument, name};
    sheet.y = {found->values, prettyExpression(sheet.scene.profile)};
    sheet.notes.push_back(tr("At %1.", {prettyState(found->state)}));
    sheet.stroke(sheet.toUnit(Paths{found->graph}), {sheet.theme.color(Hue::Blue), 2.6});
    if (found->actual) {
        const double at = found->argument.toUnit(found->actual->x);
        const Pen pen{sheet.theme.grey(0.6), 1.3, Dash::Dashed};
        sheet.line({at, 0}, {at, 1}, pen);
        sheet.explain(tr("%1 in the model", {name}), pen);
    }
    if (!found->beside.empty()) {
        addCrossings(sheet, *found);
        return;
    }
    const Point top = sheet.toUnit(found->maximum);
    sheet.mark({top}, Symbol::Diamond, sheet.theme.color(Hue::Vermillion), 5.5);
    sheet.addLabel(top, tr("largest at %1 = %2", {name, prettyNumber(found->maximum.x, 3)}),
                   sheet.theme.ink(), 0.95);
}

} // namespace

extern const Plot profile{.name = "profile",
                          .title = translatable("Profile of an expression"),
                          .key = '9',
                          .needs = {.fromOrbits = {computeProfile}},
                          .draw = drawProfile};

} // namespace ecophase::plots
