#pragma once

#include "ui/canvas/PlotLayout.h"
#include "ui/editing/Workbench.h"
#include "ui/plots/Figure.h"

namespace ecophase {

/// What one press of the mouse does, until it is released.
class Tool {
public:
    virtual ~Tool() = default;
    /// Only after the pointer has clearly left the place of the press.
    virtual void drag(Point pixel) = 0;
    /// The pointer was released without leaving that place.
    virtual void click() {}
};

struct Press {
    const Plot* plot = nullptr;
    int panel = 0;
    Point pixel;
    bool isSketching = false;
    bool launchesBothWays = false;
    bool picksAnOrbit = false;
    double reach = 1; ///< compared with a mouse's; a finger's is wider
};

/// Null where a press does nothing.
std::unique_ptr<Tool> toolFor(Workbench& bench, const PlotLayout& view, const Press& press);

/// The index of the start under the pointer, or -1.
int startNear(const Portrait& portrait, const PlotLayout& view, Point pixel, double reach = 1);

/// Likewise, of the start whose orbit is under it.
int orbitNear(const Portrait& portrait, const PlotLayout& view, Point pixel);
int equilibriumNear(const Portrait& portrait, const PlotLayout& view, Point pixel);
/// Of the start whose point at the time cursor is under it.
int runnerNear(const Portrait& portrait, const PlotLayout& view, Point pixel, double reach = 1);

/// Where an orbit is at the time cursor, once it has left its start.
std::optional<State> runnerOf(const Portrait& portrait, const StartOrbits& start);

/// The latest portrait of a panel if it is of the present model and can be worked on, else null.
PortraitPointer portraitIn(const Workbench& bench, int panel);

} // namespace ecophase
