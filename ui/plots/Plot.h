#pragma once

#include "ui/plots/Sheet.h"

namespace ecophase {

/// One kind of plot. Its file defines it, and a row in Catalogue.cpp lists it.
struct Plot {
    /// What the mouse and the keys do in it.
    enum class Handling { None, Plane, Turn, Time, OneParameter, TwoParameters };

    std::string name; ///< in scenes and for --plot
    const char* title;
    char key = 0; ///< with Ctrl
    Handling handling = Handling::None;
    Needs needs;
    void (*draw)(Sheet&);
};

} // namespace ecophase
