#include "ui/stage/InteractivePlot.h"

#include "ui/paint/QtTypes.h"
#include "ui/plots/Catalogue.h"
#include "ui/session/Animator.h"
#include "ui/session/Edits.h"
#include "ui/stage/AnnotationTools.h"
#include "ui/stage/PlotMenu.h"

#include <QContextMenuEvent>
#include <QMouseEvent>

namespace ecophase {
namespace {

using Merge = Session::Merge;

QString describePlace(const Setup& setup, Point point) {
    const Plane& plane = setup.plane;
    const State state = plane.stateAt(point);
    Evaluator rates = setup.system.bind(setup.system.equations().field());
    Evaluator situation = setup.system.bind(setup.system.equations().situation());
    rates.run(plane.timeAt(point), state.data());
    situation.run(plane.timeAt(point), state.data());
    QStringList parts{
        toQt(prettyName(setup.nameOf(plane.horizontal))) + " = " + toQt(prettyNumber(point.x)),
        toQt(prettyName(setup.nameOf(plane.vertical))) + " = " + toQt(prettyNumber(point.y))};
    if (situation[0] >= 0)
        parts << QObject::tr("region %1")
                     .arg(QString::fromStdString(
                         setup.system.model->regionNames()[static_cast<int>(situation[0])]));
    for (const int axis : {plane.horizontal, plane.vertical})
        if (axis != timeAxis)
            parts << toQt(prettyName(setup.nameOf(axis))) +
                         (std::isfinite(rates[axis]) ? "′ = " + toQt(prettyNumber(rates[axis]))
                                                     : "′ " + QObject::tr("undefined"));
    return parts.join("     ");
}

} // namespace

InteractivePlot::InteractivePlot(Session& session, const Plot& plot, int panel, QWidget* parent)
    : PlotView(parent), session_(session), plot_(plot), panel_(panel), handling_(plot.handling) {
    setObjectName(toQt(plot.name) + (panel > 0 ? QString::number(panel + 1) : QString()));
    setAccessibleName(titleOf(plot));
    connect(&session, &Session::modelChanged, this, [this] { tool_.reset(); });
}

void InteractivePlot::setSketching(bool on) {
    isSketching_ = on;
}

void InteractivePlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    session_.endGesture();
    pressedAt_ = event->position();
    isDragging_ = false;
    tool_ =
        toolFor(session_, *this, {&plot_, panel_, pressedAt_, event->modifiers(), isSketching_});
}

void InteractivePlot::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void InteractivePlot::mouseMoveEvent(QMouseEvent* event) {
    isDragging_ = tool_ && (isDragging_ || QLineF(pressedAt_, event->position()).length() > 4);
    if (isDragging_)
        tool_->drag(event->position());
    hover(event->position());
}

void InteractivePlot::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !tool_)
        return;
    const std::unique_ptr<Tool> tool = std::move(tool_);
    if (std::exchange(isDragging_, false))
        tool->drag(event->position());
    else
        tool->click();
    session_.endGesture();
}

void InteractivePlot::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new PlotMenu(session_, *this, {&plot_, panel_, event->pos()});
    if (menu->isEmpty())
        delete menu;
    else
        menu->popup(event->globalPos());
}

void InteractivePlot::hover(QPointF pixel) {
    const PortraitPointer portrait = portraitIn(session_, panel_);
    const bool isOnInset = insetAt(session_.scene(), *this, {&plot_, panel_, pixel}) >= 0;
    const Point unit = viewport().toUnit(pixel);
    const Point point = drawing().fromUnit(unit);
    const bool isInside =
        portrait != nullptr && !isOnInset && drawing().hasAxes && unitSquare.contains(unit);
    Q_EMIT pointed(!isInside                            ? QString()
                   : handling_ == Plot::Handling::Plane ? describePlace(portrait->setup, point)
                                                        : toQt(prettyState({point.x, point.y})));
    const bool grabs =
        handling_ == Plot::Handling::Turn ||
        (handling_ == Plot::Handling::Plane && !isSketching_ && portrait != nullptr &&
         std::max(startNear(*portrait, *this, pixel), runnerNear(*portrait, *this, pixel)) >= 0);
    const bool isOnText =
        !isSketching_ && !isDragging_ && !grabs && (isOnInset || labelAt(*this, pixel) != nullptr);
    const Qt::CursorShape shape =
        isOnText ? Qt::SizeAllCursor
        : handling_ == Plot::Handling::Time || handling_ == Plot::Handling::OneParameter
            ? Qt::SizeHorCursor
        : isDragging_ && !isSketching_ && handling_ != Plot::Handling::TwoParameters
            ? Qt::ClosedHandCursor
        : grabs ? Qt::OpenHandCursor
        : handling_ == Plot::Handling::Plane || handling_ == Plot::Handling::TwoParameters
            ? Qt::CrossCursor
            : Qt::ArrowCursor;
    if (cursor().shape() != shape)
        setCursor(shape);
}

void InteractivePlot::leaveEvent(QEvent* /*event*/) {
    Q_EMIT pointed({});
}

std::optional<Setup> InteractivePlot::latestSetup() const {
    const Portrait* portrait = session_.portrait();
    if (portrait == nullptr || !portrait->problem.empty())
        return std::nullopt;
    const Scene& scene = session_.scene();
    return resolveScene(session_.model(),
                        panel_ < countOf(scene.panels) ? scene.inPanel(panel_) : scene,
                        portrait->setup.view);
}

void InteractivePlot::zoom(Point centre, double factor) {
    if (const std::optional<Setup> setup = latestSetup())
        edits::reframe(session_, *setup,
                       {centre * (1 - factor), centre + (Point{1, 1} - centre) * factor},
                       tr("Zoom"), Merge::Burst);
}

void InteractivePlot::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(0.82, event->angleDelta().y() / 120.0);
    const Portrait* portrait = session_.portrait();
    if (handling_ == Plot::Handling::Plane && !tool_) {
        const Point unit = viewport().toUnit(event->position());
        zoom({std::clamp(unit.x, 0.0, 1.0), std::clamp(unit.y, 0.0, 1.0)}, factor);
    } else if (handling_ == Plot::Handling::Time && portrait != nullptr) {
        const double duration =
            session_.scene().duration.value_or(portrait->setup.duration) * factor;
        session_.edit(
            tr("Change time span"),
            [&](Scene& scene) {
                scene.duration = edits::tidied(std::clamp(duration, 1e-9, 1e9), duration / 100);
            },
            Merge::Burst);
    }
}

bool InteractivePlot::steerPlane(const QKeyEvent& event, Point arrow) {
    const std::optional<Setup> setup = latestSetup();
    const int selected = session_.scene().selected;
    if (!setup)
        return false;
    if (event.key() == Qt::Key_Plus || event.key() == Qt::Key_Equal ||
        event.key() == Qt::Key_Minus) {
        zoom({0.5, 0.5}, event.key() == Qt::Key_Minus ? 1.25 : 0.8);
    } else if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
        edits::launch(session_, {edits::startAt(*setup, setup->plane.fromUnit(Point{0.5, 0.5}))},
                      panel_);
    } else if (arrow == Point{}) {
        return false;
    } else if (event.modifiers().testFlag(Qt::ShiftModifier) && selected >= 0 &&
               selected < countOf(setup->launches)) {
        const Launch& launch = setup->launches[selected];
        const Point moved = setup->plane.fromUnit(
            setup->plane.toUnit(setup->plane.project(launch.state, launch.time)) + arrow * 0.01);
        if (moved.isFinite())
            edits::editStarts(
                session_, tr("Move start"),
                [&](std::vector<Start>& starts, Scene&) {
                    starts[selected] = edits::startAt(*setup, moved, starts[selected]);
                },
                Merge::Burst, panel_);
    } else {
        edits::reframe(session_, *setup, {arrow * 0.1, arrow * 0.1 + Point{1, 1}}, tr("Pan"),
                       Merge::Burst);
    }
    return true;
}

void InteractivePlot::keyPressEvent(QKeyEvent* event) {
    const auto pressed = [&](Qt::Key key) { return event->key() == key ? 1.0 : 0.0; };
    const Point arrow{pressed(Qt::Key_Right) - pressed(Qt::Key_Left),
                      pressed(Qt::Key_Up) - pressed(Qt::Key_Down)};
    const Portrait* portrait = session_.portrait();
    if (handling_ == Plot::Handling::Turn && arrow != Point{}) {
        session_.edit(
            tr("Turn view"),
            [&](Scene& scene) {
                scene.azimuth = std::remainder(scene.azimuth - 5 * arrow.x, 360);
                scene.elevation = std::clamp(scene.elevation - 5 * arrow.y, -89.0, 89.0);
            },
            Merge::Burst);
    } else if (handling_ == Plot::Handling::Time && arrow.x != 0 && portrait != nullptr) {
        const Range range = cursorRange(*portrait);
        session_.setCursor(
            std::clamp(session_.scene().cursor.value_or(range.low) + 0.01 * arrow.x * range.span(),
                       range.low, range.high));
    } else if (handling_ != Plot::Handling::Plane || !steerPlane(*event, arrow)) {
        PlotView::keyPressEvent(event);
    }
}

} // namespace ecophase
