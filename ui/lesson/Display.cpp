#include "ui/lesson/Display.h"

#include "core/analysis/continuation/Diagram.h"
#include "ui/editing/Sliders.h"
#include "ui/plots/layers/Steps.h"
#include "ui/plots/reports/Descriptions.h"

namespace ecophase {

namespace {

bool showsAnswers(const Lesson& lesson) {
    return lesson.portrait() != nullptr && !lesson.viewing().withholdsAnswers;
}

std::vector<double> marksOf(const Lesson& lesson, int parameter, const Range& range) {
    const auto* diagram = lesson.frame().result<Diagram>();
    std::vector<double> marks;
    if (diagram != nullptr && diagram->sweep.parameter == parameter && showsAnswers(lesson) &&
        !lesson.frame()["diagram"].isStale)
        for (const Bifurcation& point : diagram->points)
            if (range.contains(point.value))
                marks.push_back(range.toUnit(point.value));
    return marks;
}

void addEquilibria(Results& results, const Portrait& portrait) {
    const std::vector<Equilibrium>& all = portrait.planeLayers->equilibria;
    results.equilibria = transformed(all, [](const Equilibrium& each) { return summaryOf(each); });
    if (const int chosen = portrait.scene.selectedEquilibrium;
        chosen >= 0 && chosen < countOf(all)) {
        results.selectedEquilibrium = chosen;
        results.equilibriumDetails = detailsOf(all[chosen]);
    } else if (portrait.resolved.system.model->hasTimeInField()) {
        results.equilibriumDetails = tr("Not sought: the equations depend on time.");
    } else if (all.empty() && portrait.problem.empty()) {
        results.equilibriumDetails = tr("None was found in this view.");
    }
}

} // namespace

Captions captionsOf(const Lesson& lesson) {
    const Document& document = lesson.document();
    Captions captions{.title = document.title.empty() ? tr("Untitled model")
                                                      : shownWords(document.title),
                      .citation = document.citation,
                      .scenes = transformed(document.scenes, &Scene::shownTitle),
                      .scene = lesson.sceneIndex(),
                      .sceneTitle = shownWords(lesson.scene().title),
                      .caption = shownWords(lesson.scene().caption)};
    if (const std::vector<std::string> layers = lesson.layersToCome(); !layers.empty())
        captions.place = tr("Next: %1", {tr(layerNamed(layers.front()).title)});
    else if (captions.scene >= 0)
        captions.place =
            std::to_string(captions.scene + 1) + " / " + std::to_string(document.scenes.size());
    return captions;
}

Slider sliderOf(const Lesson& lesson, int index) {
    Slider slider{.range = rangeOfSlider(lesson, index)};
    if (index == stepSlider(lesson)) {
        slider.symbol = "Δt";
        slider.meaning = tr("Step of the methods");
        slider.value = stepOf(lesson.scene(), lesson.portrait() != nullptr
                                                  ? lesson.portrait()->resolved.duration
                                                  : defaultDuration);
    } else {
        const Parameter& parameter = lesson.model()->parameters()[index];
        slider.symbol = prettyName(parameter.name);
        slider.meaning = shownWords(parameter.description);
        slider.value = lesson.parameter(index);
        slider.marks = marksOf(lesson, index, slider.range);
    }
    slider.text = formatNumber(slider.value, 8);
    slider.position = static_cast<int>(
        std::lround(lastPosition * std::fmin(std::fmax(slider.range.toUnit(slider.value), 0), 1)));
    return slider;
}

std::vector<Slider> slidersOf(const Lesson& lesson) {
    constexpr int fewSliders = 4;
    const std::vector<std::string>& names = lesson.model()->parameterNames();
    const std::vector<std::string> leading = slidersToShow(*lesson.model(), lesson.scene());
    std::vector<Slider> sliders;
    for (int k = 0; k < countOf(names); ++k)
        sliders.emplace_back(sliderOf(lesson, k)).isLeading =
            countOf(names) <= fewSliders || indexOf(leading, names[k]) >= 0;
    if (lesson.scene().showsLayer("steps"))
        sliders.push_back(sliderOf(lesson, stepSlider(lesson)));
    return sliders;
}

Results resultsOf(const Lesson& lesson) {
    const Portrait* portrait = lesson.portrait();
    if (portrait == nullptr)
        return {};
    std::vector<std::string> notices = portrait->notices;
    for (const auto* more : {&lesson.model()->source().notices, &lesson.notices()})
        notices.insert(notices.end(), more->begin(), more->end());
    Results results{.notices = join(notices, "\n")};
    if (!showsAnswers(lesson))
        return results;
    addEquilibria(results, *portrait);
    results.score = scoreOf(*portrait);
    results.estimates = estimatesOf(lesson.frame());
    results.fitWarnings = fitWarningsOf(lesson.frame());
    results.studies = studiesOf(lesson.frame());
    if (const StartOrbits* selected = portrait->selectedStart()) {
        results.orbit = summaryOf(*selected, portrait->isComplete);
        results.orbitDetails = detailsOf(*selected, portrait->isComplete);
    }
    return results;
}

std::vector<FrameTable> tablesOf(const Lesson& lesson) {
    return showsAnswers(lesson) ? tablesOf(lesson.frame()) : std::vector<FrameTable>();
}

} // namespace ecophase
