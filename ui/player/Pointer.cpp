#include "ui/player/Pointer.h"

namespace ecophase {

void Pointer::press(Lesson& lesson, const PlainFigure& figure, Point pixel, Manner manner) {
    cancel();
    const PlainFigure::Part* part = figure.partAt(pixel);
    if (part == nullptr)
        return;
    lesson.endGesture();
    from_ = pixel;
    slack_ = manner.isFinger ? 9 : 4;
    tool_ = toolFor(lesson, plot_.emplace(part->plot),
                    {part->kind, part->panel, pixel, lesson.isSketching(), manner.isShifted,
                     manner.isControlled, manner.isFinger ? 2.6 : 1});
}

void Pointer::move(Point pixel) {
    isDragging_ = tool_ && (isDragging_ || (pixel - from_).length() > slack_);
    if (isDragging_)
        tool_->drag(pixel);
}

void Pointer::release(Point pixel) {
    move(pixel);
    if (tool_ && !isDragging_)
        tool_->click();
    cancel();
}

void Pointer::cancel() {
    tool_.reset();
    isDragging_ = false;
}

} // namespace ecophase
