#include "ui/player/Player.h"

#include "ui/canvas/Arrangement.h"
#include "ui/canvas/EquationSheet.h"
#include "ui/player/Catalogues.h"
#include "ui/player/DisplayList.h"
#include "ui/player/Outline.h"
#include "ui/player/SvgCanvas.h"
#include "ui/plots/reports/FrameTables.h"

namespace ecophase {

namespace {

constexpr double phoneWidth = 560;

Reply pictureOf(DisplayList& list, Point size, const Json& more = {}) {
    return {Json::object(
                {{"width", size.x}, {"height", size.y}, {"words", list.words}, {"around", more}}),
            std::move(list.numbers)};
}

/// The height that suits a figure on a phone, as a share of its width.
double tallnessOf(const Figure& figure) {
    const auto strips = static_cast<double>(std::ranges::count(figure.plots, timePlot));
    const double inPanel = 0.95 * (countOf(figure.plots) - strips) + 0.45 * strips;
    return std::clamp(inPanel * countOf(figure.panels), 1.1, 4.0);
}

bool hasFinishedStudy(const Frame& frame) {
    return std::ranges::count(frame.studies, StudyState::Status::Done, &StudyState::status) > 0 ||
           std::ranges::any_of(frame.panels, hasFinishedStudy);
}

} // namespace

Player::Player(const std::string& document, FontMetrics metrics,
               std::function<void(const Reply&)> onProgress)
    : lesson_(document), metrics_(metrics), onProgress_(std::move(onProgress)) {}

Reply Player::act(const Action& action) {
    if (!std::ranges::all_of(action.numbers, [](double number) { return std::isfinite(number); }) ||
        edit(action) || steer(action))
        return {};
    if (std::optional<Reply> reply = answer(action))
        return std::move(*reply);
    throw Failure("The player has no verb " + inQuotes(action.verb) + ".");
}

Reply Player::paintScreen() {
    const Scene& scene = lesson_.scene();
    const double scale =
        size_.x < phoneWidth ? 0.86 : std::clamp(std::min(size_.x / 900, size_.y / 650), 1.0, 1.5);
    const auto subject = std::tuple(lesson_.model(), scene.name, scene.layers, size_);
    if (std::exchange(laidOutFor_, subject) != subject)
        figure_.relax();
    Figure figure = drawFigure(scene.plots, lesson_.frame(),
                               {.theme = {lesson_.document().theme, scale},
                                .isInteractive = true,
                                .clock = clock_,
                                .withholdsAnswers = lesson_.withholdsAnswers()});
    const double tallness = tallnessOf(figure);
    DisplayList list(metrics_);
    figure_.layOut(std::move(figure), size_, metrics_);
    figure_.annotate(list);
    Reply reply =
        pictureOf(list, size_,
                  Json::object({{"controls", controlsOf(lesson_)},
                                {"results", resultsOf(lesson_)},
                                {"places", placesOf(lesson_, figure_)},
                                {"tallness", tallness},
                                {"errand", lesson_.relay().errand()},
                                {"hasFinishedStudy", hasFinishedStudy(lesson_.frame())}}));
    reply.backdrop = backdrop_.paint(figure_, size_, density_);
    return reply;
}

Reply Player::complete() {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds pause(200);
    Clock::time_point due = Clock::now() + pause;
    lesson_.sketch();
    lesson_.relay().complete([&] {
        if (Clock::now() < due || !onProgress_)
            return;
        onProgress_(paintScreen());
        due = Clock::now() + pause;
    });
    return {};
}

Point Player::paintExport(TextCanvas& canvas) const {
    Figure figure = drawFigure(
        lesson_.scene().plots, lesson_.frame(),
        {.theme = {lesson_.document().theme}, .withholdsAnswers = lesson_.withholdsAnswers()});
    const double height = 3 * std::round(std::sqrt(exportedAreaOf(figure) / 12));
    const Point size{height / 3 * 4, height};
    PlainFigure laidOut;
    laidOut.layOut(std::move(figure), size, metrics_);
    laidOut.paint(canvas);
    return size;
}

std::optional<Reply> Player::answer(const Action& action) {
    const std::string& verb = action.verb;
    if (verb == "size") {
        size_ = nearestIn({{120, 120}, {8000, 8000}}, action.point());
        density_ = std::max(action.numbers[2], 1.0);
        return Reply{};
    }
    if (verb == "translate") {
        useTranslations(action.text);
        // Results hold words.
        lesson_.relay() = {};
        figure_.relax();
        return Reply{};
    }
    if (verb == "memento")
        return Reply{
            Json::object({{"memento", lesson_.memento()}, {"isNewStep", lesson_.takeNewStep()}})};
    if (verb == "document")
        return Reply{writeToml(lesson_.work())};
    if (verb == "complete")
        return complete();
    if (verb == "equations") {
        DisplayList list(metrics_);
        const double width = action.numbers[0];
        return pictureOf(list, {width, EquationSheet(*lesson_.model(), metrics_)
                                           .flow(&list, {lesson_.document().theme, 1.06}, width)});
    }

    lesson_.sketch();
    if (verb == "draw")
        return paintScreen();
    if (verb == "rehearse") {
        Relay().sketch(lesson_.model(), lesson_.scene(), needsOf(lesson_.scene()));
        backdrop_ = {};
        paintScreen();
        return Reply{};
    }
    if (verb == "picture") {
        DisplayList list(metrics_);
        return pictureOf(list, paintExport(list));
    }
    if (verb == "svg") {
        SvgCanvas svg(metrics_);
        return Reply{svg.file(paintExport(svg), action.text)};
    }
    if (verb != "table")
        return std::nullopt;
    for (const FrameTable& table : tablesOf(lesson_.frame()))
        if (table.fileName() == action.text && table.csv)
            return Reply{table.csv()};
    throw InputError(tr("Still computing…"));
}

} // namespace ecophase
