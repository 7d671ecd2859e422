#include "ui/panels/MarkedSlider.h"

#include "ui/editing/Sliders.h"

#include <QMouseEvent>
#include <QPainter>

namespace ecophase {

MarkedSlider::MarkedSlider() : QSlider(Qt::Horizontal) {
    setRange(0, lastPosition);
    setSingleStep(5);
    setPageStep(50);
    setFocusPolicy(Qt::StrongFocus);
}

QSize MarkedSlider::sizeHint() const {
    return {100, static_cast<int>(2 * radius()) + 6};
}

void MarkedSlider::setMarks(const std::vector<double>& marks) {
    if (std::exchange(marks_, marks) != marks)
        update();
}

QRectF MarkedSlider::track() const {
    const double thickness = 0.6 * radius();
    return {radius() + 3, (height() - thickness) / 2, width() - 2 * radius() - 6, thickness};
}

void MarkedSlider::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const QRectF groove = track();
    const QPointF handle(groove.left() + groove.width() * value() / maximum(), groove.center().y());
    painter.setBrush(palette().mid());
    painter.drawRoundedRect(groove, groove.height() / 2, groove.height() / 2);
    painter.setBrush(palette().highlight());
    painter.drawRoundedRect(QRectF(groove.topLeft(), QPointF(handle.x(), groove.bottom())),
                            groove.height() / 2, groove.height() / 2);
    for (const double mark : marks_)
        painter.fillRect(QRectF(groove.left() + mark * groove.width() - 1, handle.y() - radius(), 2,
                                2 * radius()),
                         palette().linkVisited());
    painter.setPen(QPen(palette().highlight(), 2));
    painter.setBrush(hasFocus() ? palette().highlight() : palette().base());
    painter.drawEllipse(handle, radius(), radius());
}

void MarkedSlider::mousePressEvent(QMouseEvent* event) {
    setSliderDown(event->button() == Qt::LeftButton);
    mouseMoveEvent(event);
}

void MarkedSlider::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown())
        setValue(static_cast<int>(std::lround(
            maximum() *
            std::clamp((event->position().x() - track().left()) / track().width(), 0.0, 1.0))));
}

void MarkedSlider::mouseReleaseEvent(QMouseEvent* /*event*/) {
    setSliderDown(false);
}

void MarkedSlider::wheelEvent(QWheelEvent* event) {
    // Scrolling through the panel must not change whichever slider passes under the pointer.
    if (hasFocus())
        QSlider::wheelEvent(event);
    else
        event->ignore();
}

} // namespace ecophase
