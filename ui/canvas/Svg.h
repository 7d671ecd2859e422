#pragma once

#include "ui/canvas/FigureLayout.h"

namespace ecophase {

/// Vector art in which text stays text. Any `document`, in Base64, is kept inside it.
std::string svgOf(const FigureLayout& figure, Point inches, FontMetrics metrics,
                  const std::string& document);

} // namespace ecophase
