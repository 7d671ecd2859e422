#pragma once

#include "ui/plots/Sheet.h"

namespace ecophase {

/// The selected orbit by Euler's, Heun's and the classical Runge–Kutta method, in this order.
struct FixedStepOrbits {
    std::vector<Track> tracks;
};

/// The scene's step, or else one that is large enough for the methods to differ visibly.
double stepOf(const Scene& scene, double duration);
Pen methodPen(const Sheet& sheet, int method);
std::string methodTitle(int method);

} // namespace ecophase
