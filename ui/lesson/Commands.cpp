#include "ui/lesson/Commands.h"

#include "ui/editing/Edits.h"

namespace ecophase {

namespace {

using Test = LessonCommand::Test;

Test isViewing(bool Lesson::Viewing::*flag) {
    return [flag](const Lesson& lesson) { return lesson.viewing().*flag; };
}

bool isForAuthors(const Lesson& lesson) {
    return lesson.origin().kind != Origin::Kind::Handout;
}

bool isStochastic(const Lesson& lesson) {
    return lesson.model()->isStochastic();
}

bool hasInterventions(const Lesson& lesson) {
    const std::optional<std::vector<Start>>& starts = lesson.scene().starts;
    return starts && std::ranges::any_of(
                         *starts, [](const Start& start) { return !start.interventions.empty(); });
}

template <History::Way way>
LessonCommand historyRow(LessonCommand row) {
    row.run = [](Lesson& lesson) { lesson.go(way); };
    row.isEnabled = [](const Lesson& lesson) { return lesson.history().stepsLeft(way) > 0; };
    row.detail = [](const Lesson& lesson) { return lesson.history().titleOfNext(way); };
    return row;
}

/// Makes `row` a switch, which is on while `isOn` holds.
LessonCommand switchRow(LessonCommand row, const Test& isOn,
                        const std::function<void(Lesson&, bool)>& set) {
    row.isOn = isOn;
    row.run = [isOn, set](Lesson& lesson) { set(lesson, !isOn(lesson)); };
    return row;
}

LessonCommand layerRow(LessonCommand row, const std::string& layer) {
    return switchRow(
        std::move(row), [layer](const Lesson& lesson) { return lesson.scene().showsLayer(layer); },
        [layer](Lesson& lesson, bool on) { edits::showLayer(lesson, layer, on); });
}

LessonCommand plotRow(const Plot& plot) {
    return switchRow(
        {"plot " + plot.name, "plots", plot.title,
         plot.key != 0 ? std::vector{std::string("Ctrl+") + plot.key} : std::vector<std::string>()},
        [&plot](const Lesson& lesson) { return lesson.scene().showsPlot(plot.name); },
        [&plot](Lesson& lesson, bool on) { lesson.showPlot(plot.name, on); });
}

LessonCommand themeRow(ThemeName theme, const char* label) {
    return switchRow(
        {"theme " + spell(theme), "themes", label},
        [theme](const Lesson& lesson) { return lesson.document().theme == theme; },
        [theme](Lesson& lesson, bool) {
            lesson.editDocument(tr("Change theme"),
                                [&](Document& document) { document.theme = theme; });
        });
}

LessonCommand figureRow(const char* name, const char* label, bool Scene::*flag) {
    return switchRow(
        {name, "figure", label}, [flag](const Lesson& lesson) { return lesson.scene().*flag; },
        [flag, label](Lesson& lesson, bool on) {
            lesson.edit(withoutMnemonic(tr(label)), [&](Scene& scene) { scene.*flag = on; });
        });
}

LessonCommand sceneRow(LessonCommand row, int step) {
    row.run = [step](Lesson& lesson) { lesson.goToScene(lesson.sceneIndex() + step); };
    row.isEnabled = [step](const Lesson& lesson) {
        const int index = lesson.sceneIndex() + step;
        return index >= 0 && index < countOf(lesson.document().scenes);
    };
    return row;
}

LessonCommand presenterRow(const char* name, const char* label, const char* key,
                           std::function<void(Lesson&)> run) {
    return {name,    "presenting",   label,
            {key},   std::move(run), isViewing(&Lesson::Viewing::isPresenting),
            nullptr, isForAuthors};
}

void hideCursor(Lesson& lesson) {
    lesson.playTime(false);
    lesson.setCursor({});
}

void clearGhosts(Lesson& lesson) {
    lesson.edit(tr("Clear ghosts"), [](Scene& scene) { scene.ghosts.clear(); });
}

/// Once all layers are shown, it starts again with none.
void showNextLayer(Lesson& lesson) {
    const int toCome = lesson.viewing().layersHeldBack;
    lesson.holdBackLayers(toCome > 0 ? toCome - 1 : countOf(allLayers()));
}

std::vector<LessonCommand> commandTable() {
    // clang-format off
    std::vector<LessonCommand> rows{
        historyRow<History::Back>({.name = "undo", .group = "history", .label = translatable("&Undo"),
                                   .keys = {"Ctrl+Z"}, .button = translatable("Undo")}),
        historyRow<History::Forward>({.name = "redo", .group = "history", .label = translatable("&Redo"),
                                      .keys = {"Ctrl+Shift+Z", "Ctrl+Y"}, .button = translatable("Redo")}),
        {.name = "home", .group = "view", .label = translatable("&Reset view"), .keys = {"Ctrl+0"},
         .run = edits::resetView, .button = translatable("Reset view")},
        themeRow(ThemeName::Light, translatable("Light")),
        themeRow(ThemeName::Dark, translatable("Dark")),
        themeRow(ThemeName::Print, translatable("Black and white")),

        {.name = "fill", .group = "orbits", .label = translatable("&Fill the view"), .keys = {"Ctrl+F"},
         .run = edits::fillWithOrbits, .button = translatable("Fill")},
        {"nextOrbit", "orbits", translatable("Select the &next"), {"."}, edits::selectNext},
        {"delete", "orbits", translatable("&Delete the selected"), {"Del", "Backspace"}, edits::deleteSelected},
        {.name = "clear", .group = "orbits", .label = translatable("&Clear all"), .keys = {"Ctrl+L"},
         .run = edits::clearOrbits, .button = translatable("Clear")},

        switchRow({.name = "play", .group = "time", .label = translatable("&Play or pause"), .keys = {"P"},
                   .button = translatable("Play")},
                  &Lesson::isPlaying, [](Lesson& lesson, bool on) { on ? lesson.playTime(true) : lesson.stopPlaying(); }),
        {"hideCursor", "time", translatable("&Hide the time cursor"), {}, hideCursor,
         [](const Lesson& lesson) { return lesson.scene().cursor.has_value(); }},

        {"clearInterventions", "experiments", translatable("Clear interventions"), {"Shift+X"},
         edits::clearInterventions, hasInterventions},
        layerRow({.name = "chance", .group = "experiments", .label = translatable("C&hance"),
                  .isOffered = isStochastic, .button = translatable("Chance")}, "chance"),
        {"again", "experiments", translatable("&Again, with other luck"), {"A"}, edits::tryAgain, nullptr, nullptr,
         isStochastic, translatable("Again")},
        {.name = "ghost", .group = "experiments", .label = translatable("Freeze as &ghosts"), .keys = {"Z"},
         .run = edits::freezeGhosts, .button = translatable("Freeze")},
        {"clearGhosts", "experiments", translatable("Clear ghosts"), {"Shift+Z"}, clearGhosts,
         [](const Lesson& lesson) { return !lesson.scene().ghosts.empty(); }},

        switchRow({.name = "predict", .group = "prediction", .label = translatable("&Sketch a prediction"),
                   .keys = {"S"}, .button = translatable("Predict")},
                  isViewing(&Lesson::Viewing::isSketching), &Lesson::predict),
        {.name = "reveal", .group = "prediction", .label = translatable("&Reveal the answer"), .keys = {"V"},
         .run = &Lesson::reveal, .isEnabled = &Lesson::canReveal, .button = translatable("Reveal")},

        figureRow("values", translatable("Parameters' &values"), &Scene::showsValues),
        figureRow("apart", translatable("A &scale for each time series"), &Scene::seriesApart),

        sceneRow({"nextScene", "scenes", translatable("&Next scene"), {"PgDown"}}, 1),
        sceneRow({"previousScene", "scenes", translatable("&Previous scene"), {"PgUp"}}, -1),
        {"restartScene", "scenes", translatable("Start this scene again"), {}, &Lesson::restartScene,
         [](const Lesson& lesson) { return lesson.originalScene() != nullptr; }},

        switchRow({.name = "present", .group = "presenting", .label = translatable("P&resent"), .keys = {"F5"},
                   .isOffered = isForAuthors, .button = translatable("Present")},
                  isViewing(&Lesson::Viewing::isPresenting), &Lesson::present),
        presenterRow("forward", translatable("Forward"), "Right", &Lesson::forward),
        presenterRow("back", translatable("Back"), "Left",
                     [](Lesson& lesson) { lesson.goToScene(lesson.sceneIndex() - 1); }),
        presenterRow("revealLayer", translatable("Build up, layer by layer"), "Down", showNextLayer),
        presenterRow("hideLayer", translatable("Hide the last layer"), "Up",
                     [](Lesson& lesson) { lesson.holdBackLayers(lesson.viewing().layersHeldBack + 1); }),
        presenterRow("leave", translatable("Stop presenting"), "Esc", [](Lesson& lesson) { lesson.present(false); }),
    };
    // clang-format on
    for (const Layer* layer : allLayers())
        rows.push_back(layerRow(
            {"layer " + layer->name, "layers", layer->title,
             layer->key != 0 ? std::vector{std::string{layer->key}} : std::vector<std::string>()},
            layer->name));
    for (const Plot* plot : allPlots())
        rows.push_back(plotRow(*plot));
    return rows;
}

bool holds(const Test& test, const Lesson& lesson) {
    return !test || test(lesson);
}

} // namespace

const std::vector<LessonCommand>& lessonCommands() {
    static const std::vector<LessonCommand> table = commandTable();
    return table;
}

CommandState stateOf(const LessonCommand& command, const Lesson& lesson) {
    const std::string detail = command.detail != nullptr ? command.detail(lesson) : "";
    const bool isOffered = holds(command.isOffered, lesson);
    return {command.name,
            command.group,
            tr(command.label) + (detail.empty() ? "" : " ") + detail,
            command.button != nullptr ? tr(command.button) : "",
            command.keys,
            isOffered,
            isOffered && holds(command.isEnabled, lesson),
            command.isOn ? std::optional(command.isOn(lesson)) : std::nullopt};
}

void runCommand(Lesson& lesson, const std::string& name) {
    const auto found = std::ranges::find(lessonCommands(), name, &LessonCommand::name);
    if (found == lessonCommands().end())
        throw Failure("There is no command " + inQuotes(name) + ".");
    if (stateOf(*found, lesson).isEnabled)
        found->run(lesson);
}

std::string withoutMnemonic(std::string label) {
    const std::size_t mark = label.find('&');
    if (mark == std::string::npos)
        return label;
    // Chinese labels put a Latin letter after themselves, as in 撤销(&U).
    const bool isAppended = mark > 0 && label[mark - 1] == '(';
    return isAppended ? label.erase(mark - 1, 4) : label.erase(mark, 1);
}

} // namespace ecophase
