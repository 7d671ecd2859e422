#pragma once

#include "ui/plots/Sheet.h"

namespace ecophase {

// What the time series shows beside its curves.

Pen seriesPen(const Sheet& sheet, int expression);
std::string seriesTitle(const Sheet& sheet, int expression);
/// With the heading of the data's times, if there are data.
std::string timeTitle(const Sheet& sheet);
Symbol seriesSymbol(int expression);

/// Faded while the result of `study` is out of date. Returns its rim, to be drawn over all bands.
Shape addBand(Sheet& sheet, const TimeSeries& series, int expression,
              const std::vector<double>& times, const std::vector<double>& low,
              const std::vector<double>& high, const std::string& study);
void addFitBands(Sheet& sheet, const TimeSeries& series);
void addObservations(Sheet& sheet, const TimeSeries& series);
void addMeasures(Sheet& sheet, const TimeSeries& series);
void addInterventions(Sheet& sheet, const TimeSeries& series);

} // namespace ecophase
