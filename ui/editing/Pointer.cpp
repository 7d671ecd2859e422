#include "ui/editing/Pointer.h"

namespace ecophase {

void Pointer::press(const PlotLayout& view, const Press& press) {
    cancel();
    bench_.endGesture();
    pressedIn_ = {bench_.model(), bench_.scene().name};
    press_ = press;
    tool_ = toolFor(bench_, view, press);
}

void Pointer::move(Point pixel) {
    constexpr double clickRadius = 4;
    if (pressedIn_ != std::pair{bench_.model(), bench_.scene().name})
        cancel();
    isDragging_ =
        tool_ && (isDragging_ || (pixel - press_.pixel).length() > clickRadius * press_.reach);
    if (isDragging_)
        tool_->drag(pixel);
}

void Pointer::release(Point pixel) {
    move(pixel);
    if (tool_ && !isDragging_)
        tool_->click();
    cancel();
    bench_.endGesture();
}

void Pointer::cancel() {
    tool_.reset();
    isDragging_ = false;
}

} // namespace ecophase
