#pragma once

#include "ui/player/Json.h"
#include "ui/player/Lesson.h"
#include "ui/player/PlainFigure.h"

namespace ecophase {

// What the page shows around the figure. ui/page/Protocol.ts has the same names.

constexpr int sliderPositions = 1000;

/// Titles, scenes, sliders and switches.
Json controlsOf(const Lesson& lesson);
/// The results in words, and the tables that can be saved.
Json resultsOf(const Lesson& lesson);
/// Where the plots lie, and the starts that a finger can take hold of.
Json placesOf(const Lesson& lesson, const PlainFigure& figure);

} // namespace ecophase
