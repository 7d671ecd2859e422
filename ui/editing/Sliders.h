#pragma once

#include "ui/editing/Workbench.h"

namespace ecophase {

/// Those that the scene names; or else those that it varies, made up to two with the model's first.
std::vector<std::string> slidersToShow(const Model& model, const Scene& scene);

/// The value at one of a slider's `positions` + 1 places, with no more digits than that needs.
double valueAtPosition(const Range& range, int position, int positions);
int positionOfValue(const Range& range, double value, int positions);

/// The steps that the methods with a fixed step are offered.
Range stepRange(const Workbench& bench);

} // namespace ecophase
