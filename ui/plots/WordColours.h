#pragma once

#include "ui/plots/Sheet.h"

namespace ecophase {

/// Fills the plot with the map of words that `study` has made, each word in its own colour.
void addWordChart(Sheet& sheet, const std::string& study);

} // namespace ecophase
