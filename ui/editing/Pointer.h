#pragma once

#include "ui/editing/Tools.h"

namespace ecophase {

/// A mouse or a finger on a plot, from its press to its release.
class Pointer {
public:
    explicit Pointer(Workbench& bench) : bench_(bench) {}

    /// `view` must last until the release.
    void press(const PlotLayout& view, const Press& press);
    void move(Point pixel);
    void release(Point pixel);
    /// As when the page scrolls instead, or a second finger lands.
    void cancel();

    [[nodiscard]] bool isPressed() const { return tool_ != nullptr; }
    [[nodiscard]] bool isDragging() const { return isDragging_; }

private:
    Workbench& bench_;
    std::pair<ModelPointer, std::string> pressedIn_; ///< the model, and the name of the scene
    Press press_;
    std::unique_ptr<Tool> tool_;
    bool isDragging_ = false;
};

} // namespace ecophase
