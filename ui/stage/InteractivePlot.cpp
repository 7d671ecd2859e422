#include "ui/stage/InteractivePlot.h"

#include "ui/editing/AnnotationTools.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/Catalogue.h"
#include "ui/stage/PlotMenu.h"

#include <QContextMenuEvent>
#include <QMouseEvent>

namespace ecophase {
namespace {

QString describePlace(const ResolvedScene& resolved, Point point) {
    const Plane& plane = resolved.plane;
    const State state = plane.stateAt(point);
    Evaluator rates = resolved.system.bind(resolved.system.equations().field());
    Evaluator situation = resolved.system.bind(resolved.system.equations().situation());
    rates.run(plane.timeAt(point), state.data());
    situation.run(plane.timeAt(point), state.data());
    QStringList parts{
        toQt(prettyName(resolved.nameOf(plane.horizontal))) + " = " + toQt(prettyNumber(point.x)),
        toQt(prettyName(resolved.nameOf(plane.vertical))) + " = " + toQt(prettyNumber(point.y))};
    if (situation[0] >= 0)
        parts << QObject::tr("region %1")
                     .arg(toQt(
                         resolved.system.model->regionNames()[static_cast<int>(situation[0])]));
    for (const int axis : {plane.horizontal, plane.vertical})
        if (axis != timeAxis)
            parts << toQt(prettyName(resolved.nameOf(axis))) +
                         (std::isfinite(rates[axis]) ? "′ = " + toQt(prettyNumber(rates[axis]))
                                                     : "′ " + QObject::tr("undefined"));
    return parts.join("     ");
}

} // namespace

InteractivePlot::InteractivePlot(Session& session, const Plot& plot, int panel, QWidget* parent)
    : PlotView(parent), session_(session), kind_(plot), panel_(panel), handling_(plot.handling),
      steering_(session, plot, panel), pointer_(session) {
    setObjectName(toQt(plot.name) + (panel > 0 ? QString::number(panel + 1) : QString()));
    setAccessibleName(titleOf(plot));
}

void InteractivePlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        pointer_.press(plot(),
                       {&kind_, panel_, fromQt(event->position()), session_.viewing().isSketching,
                        event->modifiers().testFlag(Qt::ShiftModifier),
                        event->modifiers().testFlag(Qt::ControlModifier)});
}

void InteractivePlot::mouseMoveEvent(QMouseEvent* event) {
    pointer_.move(fromQt(event->position()));
    hover(fromQt(event->position()));
}

void InteractivePlot::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        pointer_.release(fromQt(event->position()));
}

void InteractivePlot::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new PlotMenu(session_, *this, {&kind_, panel_, fromQt(event->pos())});
    if (menu->isEmpty())
        delete menu;
    else
        menu->popup(event->globalPos());
}

void InteractivePlot::hover(Point pixel) {
    const PortraitPointer portrait = portraitIn(session_, panel_);
    const bool isOnInset = insetAt(session_.scene(), plot(), {&kind_, panel_, pixel}) >= 0;
    const Point unit = viewport().toUnit(pixel);
    const Point point = drawing().fromUnit(unit);
    const bool isInside =
        portrait != nullptr && !isOnInset && drawing().hasAxes && unitSquare.contains(unit);
    Q_EMIT pointed(!isInside                            ? QString()
                   : handling_ == Plot::Handling::Plane ? describePlace(portrait->resolved, point)
                                                        : toQt(prettyState({point.x, point.y})));
    const bool isSketching = handling_ == Plot::Handling::Plane && session_.viewing().isSketching;
    const bool grabs =
        handling_ == Plot::Handling::Turn ||
        (handling_ == Plot::Handling::Plane && !isSketching && portrait != nullptr &&
         std::max(startNear(*portrait, plot(), pixel), runnerNear(*portrait, plot(), pixel)) >= 0);
    const bool isOnText = !isSketching && !pointer_.isDragging() && !grabs &&
                          (isOnInset || labelAt(plot(), pixel) != nullptr);
    const Qt::CursorShape shape =
        isOnText ? Qt::SizeAllCursor
        : handling_ == Plot::Handling::Time || handling_ == Plot::Handling::OneParameter
            ? Qt::SizeHorCursor
        : pointer_.isDragging() && !isSketching && handling_ != Plot::Handling::TwoParameters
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

void InteractivePlot::wheelEvent(QWheelEvent* event) {
    if (!pointer_.isPressed() || handling_ != Plot::Handling::Plane)
        steering_.zoom(viewport().toUnit(fromQt(event->position())),
                       std::pow(0.82, event->angleDelta().y() / 120.0));
}

void InteractivePlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const auto pressed = [key](Qt::Key which) { return key == which ? 1.0 : 0.0; };
    const Point arrow{pressed(Qt::Key_Right) - pressed(Qt::Key_Left),
                      pressed(Qt::Key_Up) - pressed(Qt::Key_Down)};
    const bool isPlane = handling_ == Plot::Handling::Plane;
    if (isPlane && (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus))
        steering_.zoom({0.5, 0.5}, key == Qt::Key_Minus ? 1.25 : 0.8);
    else if (isPlane && (key == Qt::Key_Return || key == Qt::Key_Enter))
        steering_.launchFromTheMiddle();
    else if (!steering_.push(arrow, event->modifiers().testFlag(Qt::ShiftModifier)))
        PlotView::keyPressEvent(event);
}

} // namespace ecophase
