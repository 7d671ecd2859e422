#pragma once

#include "core/analysis/attractors/Behaviour.h"
#include "core/analysis/continuation/BifurcationCurves.h"
#include "core/numerics/Raster.h"

namespace ecophase {

struct ParameterChart {
    std::array<Sweep, 2> sweeps;
    std::vector<Behaviour> behaviours;
    Raster raster;
    std::vector<BifurcationCurve> curves;
    std::vector<MeetingPoint> points;
    std::vector<std::string> notes;
};

/// A straight cut through a chart, along one sweep. All are in unit coordinates.
struct ChartCut {
    int along = 0;
    double at = 0;
    Range span{0, 1};
};

/// Adds the curves through the special points of a diagram along each cut.
void addCurves(const System& system, const CycleSearch& search, const std::vector<ChartCut>& cuts,
               int seedValues, ParameterChart& chart, int threads);

/// The behaviour in each of `size`² cells, and the curves between them if the kind has any. With
/// curves, every fourth cell is examined, and the rest where their neighbours differ or a curve is
/// near. Curves are sought on five cuts each way, and then wherever the behaviour changes without
/// one.
ParameterChart findParameterChart(const System& system, const std::array<Sweep, 2>& sweeps,
                                  const CycleSearch& search, int size,
                                  const Job<ParameterChart>& job = {});

} // namespace ecophase
