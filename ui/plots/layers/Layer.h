#pragma once

#include "ui/plots/Sheet.h"

namespace ecophase {

/// From the back to the front. Within one depth, layers follow the order of the catalogue.
enum class Depth { Fills, Ground, Guides, Curves, Orbits, Handles, Points };

/// One layer of the phase plane. Its file defines it, and a row in Catalogue.cpp lists it.
struct Layer {
    struct Pass {
        Depth depth;
        void (*draw)(Sheet&);
    };

    std::string name; ///< in scenes and for --layers
    const char* title;
    char key = 0;
    Needs needs;
    std::vector<Pass> passes;
    bool showsInSpace = false;
    /// Whether a presenter reveals it as a step of its own. Null if it always is one.
    bool (*isAStep)(const Model&) = nullptr;
    /// Whether it tells what the orbits do, and so is withheld while a class predicts that.
    bool isAnswer = false;
    /// Whether it shows a continuous flow, which generations do not have.
    bool needsFlow = false;
};

/// The passes of the layers that are shown, from one depth up to another.
void drawLayers(Sheet& sheet, Depth first, Depth last);

} // namespace ecophase
