#pragma once

#include "core/analysis/attractors/Attractor.h"
#include "core/analysis/continuation/BifurcationCurves.h"
#include "core/numerics/Raster.h"

namespace ecophase {

/// All that attracts at one pair of values.
struct Behaviour {
    std::string description; ///< in English, such as "steady coexistence or x dies out"
    std::vector<Attractor::Kind> attractors;
    double share = 0;
    SharedPaths outlines; ///< in unit coordinates
    std::string title;    ///< the description in the user's language
};

/// By a quick census.
Behaviour behaviourOf(const System& system, const CycleSearch& search);

struct ParameterChart {
    std::array<Sweep, 2> sweeps;
    std::vector<Behaviour> behaviours;
    Raster raster;
    std::vector<BifurcationCurve> curves;
    std::vector<MeetingPoint> points;
    std::vector<std::string> notes;
};

/// A straight cut through a map, along one sweep. All are in unit coordinates.
struct ChartCut {
    int along = 0;
    double at = 0;
    Range stretch{0, 1};
};

/// Adds the curves through the special points of a diagram along each cut.
void addCurves(const System& system, const CycleSearch& search, const std::vector<ChartCut>& cuts,
               int seedValues, ParameterChart& chart, int threads);

/// The behaviour in each of `size`² cells, and the curves between them. Every fourth cell is
/// examined, and the rest where their neighbours differ or a curve is near. Curves are sought on
/// five cuts each way, and then wherever the behaviour changes without one.
ParameterChart findParameterChart(const System& system, const std::array<Sweep, 2>& sweeps,
                                  const CycleSearch& search, int size,
                                  const Job<ParameterChart>& job = {});

} // namespace ecophase
