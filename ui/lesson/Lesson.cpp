#include "ui/lesson/Lesson.h"

#include "core/analysis/continuation/EventfulParameter.h"
#include "core/document/Reading.h"
#include "ui/editing/Edits.h"
#include "ui/editing/NewEquations.h"
#include "ui/editing/Sliders.h"

namespace ecophase {

Lesson::Lesson(WorkerPool& workers, Precision precision)
    : Workbench(workers, precision), workers_(workers),
      parameterChooser_(workers.makeWorker(Worker::Priority::Normal)) {}

void Lesson::enterScene() {
    viewing_.withholdsAnswers = scene().withholds;
    viewing_.isSketching = false;
    viewing_.layersHeldBack = 0;
}

void Lesson::onChange(Change change) {
    if (change.isOtherScene)
        enterScene();
    if (change.isOtherModel)
        viewing_.playsTime = false;
    // The next tick would overwrite any other edit, or an undo.
    if (change.isEdit && !isAdvancing_)
        viewing_.playingSlider = -1;
    notify(change);
}

void Lesson::setEquations(const std::string& text) {
    const LoadedDocument read = readText(text, {}, figureNames(), {.guessesTheRest = true});
    editDocument(
        tr("Edit equations"),
        [&](Document& edited) { changeEquations(edited, document(), model(), read.model); },
        Merge::Never, read.model);
    now_.notices = read.notices;
}

void Lesson::showPlot(const std::string& plot, bool shown) {
    edits::showPlot(*this, plot, shown);
    const Plot& kind = plotNamed(plot);
    if (!shown || portrait() == nullptr || !portrait()->problem.empty() || !scene().vary.empty() ||
        (kind.handling != Plot::Handling::OneParameter &&
         kind.handling != Plot::Handling::TwoParameters))
        return;
    std::vector<Range> ranges(model()->parameters().size());
    for (int k = 0; k < countOf(ranges); ++k)
        ranges[k] = rangeOfSlider(*this, k);
    const auto choose = [this, &kind, ranges, model = model(), asked = scene()](int index) {
        const auto vary = [&](Scene& edited) {
            edited.vary = {{model->parameterNames()[index], ranges[index]}};
        };
        // The first parameter is varied anyway.
        if (index > 0 && model == this->model() && asked == scene())
            edit(tr(kind.title), vary, Merge::Gesture);
    };
    if (lastMoved() >= 0)
        return choose(lastMoved());
    parameterChooser_->submit(
        [this, choose, ranges, resolved = portrait()->resolved](const std::stop_token& stop) {
            const int index = mostEventfulParameter(resolved.system, resolved.view, ranges, stop);
            workers_.post([choose, index] { choose(index); });
        },
        Worker::Length::Quick);
}

void Lesson::predict(bool on) {
    viewing_.isSketching = on;
    viewing_.withholdsAnswers = on || scene().withholds;
    notify({});
}

bool Lesson::canReveal() const {
    return viewing_.withholdsAnswers || !edits::startsOfSketches(*this).empty();
}

void Lesson::reveal() {
    viewing_.isSketching = viewing_.withholdsAnswers = false;
    if (const std::vector<Start> starts = edits::startsOfSketches(*this); !starts.empty())
        edits::launch(*this, starts);
    notify({});
}

void Lesson::present(bool on) {
    // What is tried before a class leaves the lesson as it was prepared.
    if (on)
        keepOwnScene();
    else if (isSceneOwn())
        revertScene();
    viewing_.isPresenting = on;
    holdBackLayers(0);
}

void Lesson::forward() {
    if (viewing_.layersHeldBack > 0)
        holdBackLayers(viewing_.layersHeldBack - 1);
    else if (viewing_.withholdsAnswers)
        reveal();
    else
        goToScene(sceneIndex() + 1);
}

std::vector<std::string> Lesson::layersToCome() const {
    std::vector<std::string> layers;
    for (const Layer* layer : allLayers())
        if (scene().showsLayer(layer->name) &&
            (layer->isAStep == nullptr || layer->isAStep(*model())))
            layers.push_back(layer->name);
    return {layers.end() - std::min(viewing_.layersHeldBack, countOf(layers)), layers.end()};
}

void Lesson::holdBackLayers(int count) {
    viewing_.layersHeldBack = std::max(count, 0);
    viewing_.layersHeldBack = countOf(layersToCome());
    notify({});
}

Figure Lesson::figure(double scale) const {
    const std::vector<std::string> layers = layersToCome();
    Figure drawn = drawFigure(frame().portrait->scene.plots, frame(),
                              {.theme = {document().theme, scale},
                               .isInteractive = true,
                               .withheld = {layers.begin(), layers.end()},
                               .clock = viewing_.clock,
                               .withholdsAnswers = viewing_.withholdsAnswers});
    if (!document().draft.empty())
        drawn.panels[0][0].message = tr("These are the last equations that worked.");
    return drawn;
}

Lesson::Subject Lesson::subject() const {
    const Scene& shown = frame().portrait->scene;
    return {frame().portrait->resolved.system.model,
            document().theme,
            shown.name,
            shown.layers,
            shown.heading,
            shown.showsValues,
            shown.panels.size()};
}

void Lesson::takeOver(const Lesson& other) {
    history_ = other.history_;
    show(other.now_, true);
    lastMoved_ = other.lastMoved_;
    viewing_ = other.viewing_;
    notify({});
}

void Lesson::recompute() {
    const Viewing viewing = viewing_;
    show({{document(), compileModel(document().model), notices()}, now_.origin}, false);
    viewing_ = viewing;
}

std::string Lesson::memento() const {
    std::vector<std::string> fields{history_.pack(now_), lastMoved_};
    std::apply([&](auto... values) { (fields.push_back(formatNumber(1.0 * values)), ...); },
               viewing_.fields());
    return joinFields(fields);
}

void Lesson::restore(const std::string& memento) {
    const std::vector<std::string> fields = splitFields(memento);
    std::size_t next = 0;
    show(history_.unpack(fields.at(next++), now_), true);
    lastMoved_ = fields.at(next++);
    std::apply(
        [&]<typename... Value>(Value&... values) {
            ((values = static_cast<Value>(parseNumber(fields.at(next++)).value_or(0))), ...);
        },
        viewing_.fields());
    notify({});
}

} // namespace ecophase
