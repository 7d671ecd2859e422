#include "ui/player/Outline.h"

#include "core/base/Markup.h"
#include "core/base/Notation.h"
#include "ui/editing/Sliders.h"
#include "ui/editing/Tools.h"
#include "ui/plots/layers/Steps.h"
#include "ui/plots/reports/Descriptions.h"
#include "ui/plots/reports/FrameTables.h"

namespace ecophase {

namespace {

Json sliderOf(const std::string& name, const std::string& meaning, double value, const Range& range,
              bool isLeading) {
    return Json::object({{"name", name},
                         {"meaning", meaning},
                         {"value", formatNumber(value, 10)},
                         {"position", positionOfValue(range, value, sliderPositions)},
                         {"isLeading", isLeading}});
}

/// One for each parameter, and then the step of the methods where that is shown.
Json slidersOf(const Lesson& lesson) {
    const Model& model = *lesson.model();
    const std::vector<std::string> leading = slidersToShow(model, lesson.scene());
    std::vector<Json> sliders;
    for (int k = 0; k < countOf(model.parameters()); ++k) {
        const Parameter& parameter = model.parameters()[k];
        sliders.push_back(
            sliderOf(prettyName(parameter.name), shownWords(parameter.description),
                     lesson.parameter(k), sliderRange(model, lesson.scene(), k),
                     indexOf(leading, parameter.name) >= 0 || model.parameters().size() <= 4));
    }
    if (const Portrait* portrait = lesson.portrait();
        portrait != nullptr && lesson.scene().showsLayer("steps"))
        sliders.push_back(sliderOf("Δt", tr("Step of the methods"),
                                   stepOf(lesson.scene(), portrait->resolved.duration),
                                   stepRange(lesson), true));
    return sliders;
}

template <typename Description>
Json switchesOf(const std::vector<const Description*>& all, const Scene& scene,
                bool (Scene::*shows)(const std::string&) const) {
    std::vector<Json> switches;
    switches.reserve(all.size());
    for (const Description* each : all)
        switches.push_back(Json::object({{"name", each->name},
                                         {"title", tr(each->title)},
                                         {"isOn", (scene.*shows)(each->name)}}));
    return switches;
}

std::vector<Json> gripsOf(const Lesson& lesson, const PlainFigure::Part& part) {
    constexpr std::size_t most = 200;
    std::vector<Json> grips;
    const PortraitPointer portrait = portraitIn(lesson, part.panel);
    if (!portrait || part.kind->handling != Plot::Handling::Plane ||
        !portrait->scene.showsLayer("orbits"))
        return grips;
    const auto add = [&](const State& state, double time) {
        const Point pixel = part.plot.viewport().toPixels(
            part.plot.drawing().toUnit(portrait->resolved.plane.project(state, time)));
        if (part.plot.area().contains(pixel) && grips.size() < most)
            grips.push_back(Json::object({{"x", pixel.x}, {"y", pixel.y}}));
    };
    for (const StartOrbitsPointer& start : portrait->starts) {
        add(start->initial.state, start->initial.time);
        if (const std::optional<State> runner = runnerOf(*portrait, *start))
            add(*runner, *portrait->scene.cursor);
    }
    return grips;
}

} // namespace

Json controlsOf(const Lesson& lesson) {
    const Document& document = lesson.document();
    const Scene& scene = lesson.scene();
    std::vector<Json> scenes;
    scenes.reserve(document.scenes.size());
    for (const Scene& each : document.scenes)
        scenes.emplace_back(each.shownTitle());
    return Json::object(
        {{"title", document.title.empty() ? tr("Untitled model") : shownWords(document.title)},
         {"fileName", Document().freshSceneName(document.title)},
         {"citation", document.citation},
         {"isDark", document.theme == ThemeName::Dark},
         {"paper", hexColor(Theme{document.theme}.paper().rgb)},
         {"model", document.model},
         {"scenes", scenes},
         {"scene", lesson.sceneIndex()},
         {"caption", shownWords(scene.caption)},
         {"sliders", slidersOf(lesson)},
         {"layers", switchesOf(allLayers(), scene, &Scene::showsLayer)},
         {"plots", switchesOf(allPlots(), scene, &Scene::showsPlot)},
         {"hasChance", lesson.model()->isStochastic()},
         {"hasParticles", scene.showsLayer("particles")},
         {"isSketching", lesson.isSketching()},
         {"canReveal", lesson.withholdsAnswers()}});
}

Json resultsOf(const Lesson& lesson) {
    const Portrait& portrait = *lesson.frame().portrait;
    std::vector<std::string> notices = lesson.notices();
    for (const std::vector<std::string>* more :
         {&portrait.notices, &lesson.model()->source().notices})
        notices.insert(notices.end(), more->begin(), more->end());
    std::vector<std::string> lines;
    std::vector<Json> tables;
    if (!lesson.withholdsAnswers()) {
        for (const Equilibrium& equilibrium : portrait.planeLayers->equilibria)
            lines.push_back(summaryOf(equilibrium));
        if (const int chosen = portrait.scene.selectedEquilibrium;
            chosen >= 0 && chosen < countOf(lines))
            lines[chosen] += "\n" + detailsOf(*portrait.selectedEquilibrium());
        for (const auto& describe : {estimatesOf, fitWarningsOf, studiesOf})
            lines.push_back(describe(lesson.frame()));
        if (const StartOrbits* followed = portrait.selectedStart())
            lines.push_back(tr("from %1", {prettyState(followed->initial.state)}) + "\n" +
                            detailsOf(*followed, portrait.isComplete));
        std::erase(lines, "");
        for (const FrameTable& table : tablesOf(lesson.frame()))
            if (table.csv)
                tables.push_back(
                    Json::object({{"title", tr(table.title)}, {"fileName", table.fileName()}}));
    }
    return Json::object({{"notices", join(notices, "\n")},
                         {"score", lesson.withholdsAnswers() ? "" : scoreOf(portrait)},
                         {"lines", std::vector<Json>(lines.begin(), lines.end())},
                         {"tables", tables}});
}

Json placesOf(const Lesson& lesson, const PlainFigure& figure) {
    std::vector<Json> places;
    for (const PlainFigure::Part& part : figure.parts()) {
        const PixelBox& area = part.plot.area();
        places.push_back(Json::object({{"title", tr(part.kind->title)},
                                       {"left", area.left},
                                       {"top", area.top},
                                       {"width", area.width},
                                       {"height", area.height},
                                       {"handling", static_cast<int>(part.kind->handling)},
                                       {"grips", gripsOf(lesson, part)}}));
    }
    return places;
}

} // namespace ecophase
