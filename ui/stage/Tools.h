#pragma once

#include "ui/paint/PlotView.h"
#include "ui/session/Session.h"

namespace ecophase {

/// What one press of the mouse does, until it is released.
class Tool {
public:
    virtual ~Tool() = default;
    /// Only after the pointer has clearly left the place of the press.
    virtual void drag(QPointF pixel) = 0;
    /// The pointer never did.
    virtual void click() {}
};

struct Press {
    Plot::Handling handling = Plot::Handling::Plane;
    QPointF pixel;
    Qt::KeyboardModifiers modifiers;
    bool isSketching = false;
};

/// Null where a press does nothing.
std::unique_ptr<Tool> toolFor(Session& session, const PlotView& view, const Press& press);

/// The index of the start under the pointer, or -1.
int startNear(const Portrait& portrait, const PlotView& view, QPointF pixel);

} // namespace ecophase
