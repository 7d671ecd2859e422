#include "ui/player/Screen.h"

#include "core/base/Markup.h"
#include "ui/editing/Tools.h"

namespace ecophase {

namespace {

std::vector<protocol::Spot> gripsOf(const Lesson& lesson, const FigureLayout::Part& part) {
    constexpr std::size_t most = 200;
    std::vector<protocol::Spot> grips;
    const PortraitPointer portrait = portraitIn(lesson, part.panel);
    if (!portrait || !portrait->scene.showsLayer("orbits"))
        return grips;
    const auto add = [&](const State& state, double time) {
        const Point pixel = part.plot.viewport().toPixels(
            part.plot.drawing().toUnit(portrait->resolved.plane.project(state, time)));
        if (part.plot.area().contains(pixel) && grips.size() < most)
            grips.push_back({pixel.x, pixel.y});
    };
    for (const StartOrbitsPointer& start : portrait->starts) {
        add(start->initial.state, start->initial.time);
        if (const std::optional<State> runner = runnerOf(*portrait, *start))
            add(*runner, *portrait->scene.cursor);
    }
    return grips;
}

const char* cursorOf(Plot::Handling handling) {
    switch (handling) {
    case Plot::Handling::Plane:
    case Plot::Handling::TwoParameters: return "crosshair";
    case Plot::Handling::Turn: return "grab";
    case Plot::Handling::Time:
    case Plot::Handling::OneParameter: return "ew-resize";
    default: return "";
    }
}

} // namespace

protocol::Screen screenOf(const Lesson& lesson, const FigureLayout& layout) {
    const Document& document = lesson.document();
    protocol::Screen screen{
        .captions = captionsOf(lesson),
        .sliders = slidersOf(lesson),
        .results = resultsOf(lesson),
        .model = document.model,
        .fileName = Document().freshSceneName(document.title),
        .paper = hexColor(layout.paper().rgb),
        .isDark = document.theme == ThemeName::Dark,
        .isSketching = lesson.viewing().isSketching,
        .isAnimated = lesson.isAnimated(),
        .hasFinishedStudy = lesson.frame().hasStudy(StudyState::Status::Done),
        .job = lesson.scheduler().isIdle() ? 0 : lesson.scheduler().longJobsStarted()};
    for (const LessonCommand& command : lessonCommands())
        if (CommandState state = stateOf(command, lesson); state.isOffered) {
            state.label = withoutMnemonic(state.label);
            screen.commands.push_back(std::move(state));
        }
    for (const FrameTable& table : tablesOf(lesson))
        if (table.csv)
            screen.tables.push_back({tr(table.title), table.fileName()});
    for (const FigureLayout::Part& part : layout.parts()) {
        const auto [left, top, width, height] = part.plot.area();
        const bool isPlane = part.kind->handling == Plot::Handling::Plane;
        screen.plots.push_back({tr(part.kind->title), left, top, width, height,
                                cursorOf(part.kind->handling), isPlane,
                                isPlane ? gripsOf(lesson, part) : std::vector<protocol::Spot>()});
        screen.tallness += part.kind->name == timePlot ? 0.45 : 0.95;
    }
    screen.tallness = std::clamp(screen.tallness, 1.1, 4.0);
    return screen;
}

} // namespace ecophase
