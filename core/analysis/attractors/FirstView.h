#pragma once

#include "core/model/System.h"

#include <stop_token>

namespace ecophase {

/// The model's own range for each variable, or else one with round ends that holds the
/// equilibria, the starts, and the first stretch of their orbits.
Box firstView(const System& system, const std::vector<State>& starts, double duration,
              const std::stop_token& stop = {});

/// The view for variables that have no range. It does not follow the sliders. This searches for
/// equilibria, so it belongs on a worker thread.
Box defaultView(const ModelPointer& model, const std::stop_token& stop = {});

} // namespace ecophase
