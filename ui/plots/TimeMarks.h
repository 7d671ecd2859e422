#pragma once

#include "ui/plots/Sheet.h"

namespace ecophase {

// What the time series shows beside its curves.

Pen seriesPen(const Sheet& sheet, int expression);
std::string seriesTitle(const Sheet& sheet, int expression);
/// With the heading of the data's times, if there are data.
std::string timeTitle(const Sheet& sheet);
Symbol seriesSymbol(int expression);
void addDataPoints(Sheet& sheet, const Path& points, int expression, const std::string& title);

/// With its scales widened to hold the band of the stochastic runs.
TimeSeries withRoomForRuns(const Sheet& sheet, TimeSeries series);
void addRandomRuns(Sheet& sheet, const TimeSeries& series);
void addFixedStepRuns(Sheet& sheet, const TimeSeries& series);
void addFitBands(Sheet& sheet, const TimeSeries& series);
void addObservations(Sheet& sheet, const TimeSeries& series);
void addMeasures(Sheet& sheet, const TimeSeries& series);
void addInterventions(Sheet& sheet, const TimeSeries& series);

} // namespace ecophase
