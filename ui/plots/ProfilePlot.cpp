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
    Drawing& drawing = sheet.drawing;
    const Pen pen{sheet.theme.color(Hue::Vermillion), 2.2, Dash::Dashed};
    drawing.explain(std::exchange(drawing.y.label, {}), Shape::Kind::Stroke,
                    {sheet.theme.color(Hue::Blue), 2.6});
    drawing.explain(prettyExpression(sheet.scene.profileBeside), Shape::Kind::Stroke, pen);
    drawing.stroke(drawing.toUnit(Paths{profile.beside}), pen);
    for (const Point crossing : profile.crossings) {
        drawing.mark({drawing.toUnit(crossing)}, Symbol::Disc, sheet.theme.ink(), 5);
        drawing.labels.push_back({drawing.toUnit(crossing),
                                  drawing.x.label + " = " + prettyNumber(crossing.x),
                                  sheet.theme.ink(), 0.95});
    }
}

void drawProfile(Sheet& sheet) {
    const auto* found = valueAmong<Profile>(sheet.portrait.results);
    if (found == nullptr || found->graph.empty()) {
        sheet.drawing.hasAxes = false;
        sheet.drawing.message = found != nullptr ? found->note : "";
        return;
    }

    const std::string name = prettyName(sheet.scene.profileAgainst.name);
    sheet.drawing.x = {found->argument, name};
    sheet.drawing.y = {found->values, prettyExpression(sheet.scene.profile)};
    sheet.drawing.notes.push_back(tr("At %1.", {prettyState(found->state)}));
    sheet.drawing.stroke(sheet.drawing.toUnit(Paths{found->graph}),
                         {sheet.theme.color(Hue::Blue), 2.6});
    if (found->actual) {
        const double at = found->argument.toUnit(found->actual->x);
        const Pen pen{sheet.theme.grey(0.6), 1.3, Dash::Dashed};
        sheet.drawing.line({at, 0}, {at, 1}, pen);
        sheet.drawing.explain(tr("%1 in the model", {name}), Shape::Kind::Stroke, pen);
    }
    const Point top = sheet.drawing.toUnit(found->maximum);
    if (!found->beside.empty()) {
        addCrossings(sheet, *found);
        return;
    }
    sheet.drawing.mark({top}, Symbol::Diamond, sheet.theme.color(Hue::Vermillion), 5.5);
    sheet.drawing.labels.push_back(
        {top, tr("largest at %1 = %2", {name, prettyNumber(found->maximum.x, 3)}),
         sheet.theme.ink(), 0.95});
}

} // namespace

extern const Plot profile{.name = "profile",
                          .title = translatable("Profile of an expression"),
                          .key = '9',
                          .needs = {.fromOrbits = {computeProfile}},
                          .draw = drawProfile};

} // namespace ecophase::plots
