#pragma once

#include "ui/editing/Tools.h"
#include "ui/player/Lesson.h"
#include "ui/player/PlainFigure.h"

namespace ecophase {

/// A mouse or a finger on the figure, from its press to its release.
class Pointer {
public:
    struct Manner {
        bool isFinger = false;
        bool isShifted = false;
        bool isControlled = false;
    };

    void press(Lesson& lesson, const PlainFigure& figure, Point pixel, Manner manner);
    void move(Point pixel);
    void release(Point pixel);
    /// As when the page scrolls instead, or a second finger lands.
    void cancel();

private:
    std::optional<PlainPlot> plot_; ///< as it was at the press; the tool refers to it
    std::unique_ptr<Tool> tool_;
    Point from_;
    double slack_ = 0;
    bool isDragging_ = false;
};

} // namespace ecophase
