#pragma once

#include "core/base/Range.h"
#include "core/numerics/Geometry.h"

#include <QSize>

namespace ecophase::benchmarks {

// What Ecophase is measured against.

/// The end of a Rosenzweig–MacArthur orbit, by Odeint with the equations compiled in.
State compiledEnd(const State& start, double duration, double tolerance);

/// The ends of `count` such orbits from (x, 1) with x evenly spaced over `prey`, by XPPAUT.
std::vector<State> xppautEnds(const Range& prey, int count, double duration, double tolerance,
                              double& milliseconds);

/// The median time to fill a window with one colour and flush it, which no frame can beat.
double emptyFrameMilliseconds(QSize size);

} // namespace ecophase::benchmarks
