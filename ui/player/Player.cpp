#include "ui/player/Player.h"

#include "ui/canvas/EquationSheet.h"
#include "ui/canvas/Svg.h"
#include "ui/editing/Sliders.h"
#include "ui/player/Catalogues.h"
#include "ui/player/DisplayList.h"
#include "ui/player/Screen.h"

namespace ecophase {

namespace {

using Clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds betweenProgress(200);
constexpr Rectangle usableSizes{{120, 120}, {8000, 8000}};

template <typename... Handlers>
struct Overloaded : Handlers... {
    using Handlers::operator()...;
};
template <typename... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

protocol::Reply replyOf(DisplayList& list, Point size) {
    return {.picture = protocol::Picture{size.x, size.y, std::move(list.words)},
            .strokes = std::move(list.numbers)};
}

std::string csvOf(const Lesson& lesson, const std::string& fileName) {
    for (const FrameTable& table : tablesOf(lesson))
        if (table.fileName() == fileName && table.csv)
            return table.csv();
    throw InputError(tr("Still computing…"));
}

} // namespace

Player::Player(const std::string& document, FontMetrics metrics,
               std::function<void(const protocol::Reply&)> onProgress)
    : Lesson(static_cast<WorkerPool&>(*this), {.threads = 1}), metrics_(metrics),
      onProgress_(std::move(onProgress)) {
    const LoadedDocument loaded = readToml(document, figureNames());
    open(loaded, {loaded.document, Origin::Kind::Handout});
}

protocol::Reply Player::act(const protocol::Action& action) {
    namespace p = protocol;
    p::Reply reply;
    DisplayList list(metrics_);
    // An action may have been sent for a screen that has changed since.
    const auto isSlider = [this](int index) {
        return index >= 0 && index < stepSlider(*this) + (scene().showsLayer("steps") ? 1 : 0);
    };
    const auto catchUp = [this] { run(Worker::Length::Quick); };
    // clang-format off
    std::visit(Overloaded{
        [&](const p::Open&) { throw Failure("A lesson is open already."); },
        [&](const p::Translate& it) { useTranslations(it.entries); recompute(); },
        [&](const p::Restore& it) { restore(it.memento); sentCommands_.clear(); },
        [&](const p::Resize& it) {
            size_ = nearestIn(usableSizes, {it.width, it.height});
            density_ = std::max(it.density, 1.0);
        },
        [&](const p::Run& it) {
            // Undo must get away from a state whose frame never comes.
            if (it.command != "undo")
                catchUp();
            runCommand(*this, it.command);
        },
        [&](const p::GoToScene& it) { goToScene(it.scene); },
        [&](const p::Slide& it) {
            if (isSlider(it.slider))
                moveSlider(*this, it.slider, it.position, Merge::Burst);
        },
        [&](const p::Enter& it) {
            if (isSlider(it.slider))
                setSlider(*this, it.slider, typedNumber(it.text, it.hasDecimalComma), Merge::Never);
        },
        [&](const p::SetEquations& it) { setEquations(it.text); },
        [&](const p::RevertEquations&) { setEquations(origin().document.model); },
        [&](const p::Pause& it) { it.isOn ? scheduler().cancelStudies() : scheduler().resumeStudies(); },
        [&](const p::Tick& it) { advance(std::clamp(it.seconds, 0.0, longestTick)); },
        [&](const p::Press& it) { press(it); },
        [&](const p::Move& it) { pointer_.move({it.x, it.y}); },
        [&](const p::Release& it) { pointer_.release({it.x, it.y}); },
        [&](const p::Cancel&) { pointer_.cancel(); },
        [&](const p::Zoom& it) { zoom(it); },
        [&](const p::Push& it) {
            if (std::optional<Steering> steering = steeringOf(it.plot))
                steering->push({it.right, it.up}, it.shift);
        },
        [&](const p::Launch& it) {
            if (std::optional<Steering> steering = steeringOf(it.plot))
                steering->launchFromTheMiddle();
        },
        [&](const p::Draw&) { catchUp(); reply = paintScreen(); },
        [&](const p::Rehearse&) {
            DeferredPool workers;
            Scheduler fresh(workers, {.threads = 1}, Delivery::Live, [] {});
            fresh.request(model(), scene(), needsOf(scene()));
            workers.run(Worker::Length::Quick);
            catchUp();
            backdrop_ = {};
            paintScreen();
            sentCommands_.clear();
        },
        [&](const p::Complete&) {
            catchUp();
            progressDue_ = Clock::now() + betweenProgress;
            run(Worker::Length::Long);
            progressDue_.reset();
        },
        [&](const p::Typeset& it) {
            const EquationSheet sheet(*model(), metrics_);
            reply = replyOf(list, {it.width, sheet.flow(&list, {document().theme, 1.06}, it.width)});
        },
        [&](const p::GetPicture& it) {
            catchUp();
            const FigureLayout layout = exportLayout({it.width, it.height});
            layout.paint(list);
            reply = replyOf(list, layout.size());
        },
        [&](const p::GetSvg& it) {
            catchUp();
            const Point pixels{it.width, it.height};
            reply.text = svgOf(exportLayout(pixels), pixels * (1 / defaultDpi), metrics_, it.document);
        },
        [&](const p::GetMemento&) { reply.text = memento(); },
        [&](const p::GetDocument&) { reply.text = writeToml(work()); },
        [&](const p::GetTable& it) { catchUp(); reply.text = csvOf(*this, it.fileName); },
    }, action);
    // clang-format on
    return reply;
}

void Player::onFrame() {
    if (!progressDue_ || Clock::now() < *progressDue_ || !onProgress_)
        return;
    onProgress_(paintScreen());
    progressDue_ = Clock::now() + betweenProgress;
}

void Player::press(const protocol::Press& press) {
    pointer_.cancel();
    if (const FigureLayout::Part* part = layout_.partAt({press.x, press.y}))
        pointer_.press(pressed_.emplace(part->plot), {part->kind,
                                                      part->panel,
                                                      {press.x, press.y},
                                                      viewing().isSketching,
                                                      press.shift,
                                                      press.control,
                                                      press.isFinger ? 2.6 : 1});
}

void Player::zoom(const protocol::Zoom& zoom) {
    const FigureLayout::Part* part = layout_.partAt({zoom.x, zoom.y});
    if (part == nullptr || zoom.factor <= 0)
        return;
    const Viewport viewport = part->plot.viewport();
    const Point centre = viewport.toUnit({zoom.x, zoom.y});
    Steering(*this, *part->kind, part->panel)
        .zoom(centre, zoom.factor, (centre - viewport.toUnit({zoom.toX, zoom.toY})) * zoom.factor);
}

std::optional<Steering> Player::steeringOf(int plot) {
    if (plot < 0 || plot >= countOf(layout_.parts()))
        return std::nullopt;
    return Steering(*this, *layout_.parts()[plot].kind, layout_.parts()[plot].panel);
}

protocol::Reply Player::paintScreen() {
    constexpr double phoneWidth = 560;
    const double scale =
        size_.x < phoneWidth ? 0.86 : std::clamp(std::min(size_.x / 900, size_.y / 650), 1.0, 1.5);
    if (std::exchange(laidOutFor_, {subject(), size_}) != std::pair{subject(), size_})
        layout_.relax();
    layout_.layOut(figure(scale), size_, metrics_);
    DisplayList list(metrics_);
    layout_.annotate(list);
    protocol::Reply reply = replyOf(list, size_);
    reply.screen = screenOf(*this, layout_);
    if (std::vector<CommandState>& commands = reply.screen->commands; commands == sentCommands_)
        commands.clear();
    else
        sentCommands_ = commands;
    reply.backdrop = backdrop_.paint(layout_, size_, density_);
    return reply;
}

FigureLayout Player::exportLayout(Point pixels) const {
    return exportLayoutOf(
        drawFigure(scene().plots, frame(),
                   {.theme = {document().theme}, .withholdsAnswers = viewing().withholdsAnswers}),
        nearestIn(usableSizes, pixels), 1, metrics_);
}

} // namespace ecophase
