#pragma once

#include "core/orbit/steppers/Stepper.h"

#include <optional>

namespace ecophase {

/// How long a falling `variable` still needs to reach 0, or nothing if it only tends to 0.
///
/// Near 0 its rate behaves as -c xᵖ. It arrives in finite time exactly when p < 1, as under a
/// square-root response or a constant harvest; the exponent is measured far below any scale
/// of the model.
std::optional<double> timeToExtinction(Rates& rates, double time, Vector state, int variable,
                                       double rate);

} // namespace ecophase
