#pragma once

#include "ui/plots/Sheet.h"

namespace ecophase {

// The other runs from the selected start in the time series: those with chance, and with fixed
// steps.

/// With room for the band of the random runs.
TimeSeries withRoomForRuns(const Sheet& sheet, TimeSeries series);
void addRandomRuns(Sheet& sheet, const TimeSeries& series);
void addFixedStepRuns(Sheet& sheet, const TimeSeries& series);

} // namespace ecophase
