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
    const Plot* plot = nullptr;
    int panel = 0;
    QPointF pixel;
    Qt::KeyboardModifiers modifiers;
    bool isSketching = false;
};

/// Null where a press does nothing.
std::unique_ptr<Tool> toolFor(Session& session, const PlotView& view, const Press& press);

/// The index of the start under the pointer, or -1.
int startNear(const Portrait& portrait, const PlotView& view, QPointF pixel);

/// Likewise, of the start whose orbit is under it.
int orbitNear(const Portrait& portrait, const PlotView& view, QPointF pixel);
int equilibriumNear(const Portrait& portrait, const PlotView& view, QPointF pixel);
/// Of the start whose point at the time cursor is under it.
int runnerNear(const Portrait& portrait, const PlotView& view, QPointF pixel);

/// The latest portrait of a panel if it is of the present model and can be worked on, else null.
PortraitPointer portraitIn(const Session& session, int panel);

} // namespace ecophase
