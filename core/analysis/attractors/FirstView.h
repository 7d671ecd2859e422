#pragma once

#include "core/model/System.h"

#include <stop_token>

namespace ecophase {

/// A view and a time span that fit what a model does.
struct Framing {
    Box view;
    double duration = defaultDuration;
};

/// The model's own ranges and time span where it gives them. Other ranges get round ends that hold
/// the equilibria, the starts and the bounded orbits; the span covers several periods or the time
/// to settle. A model of populations is shown from 0.
Framing firstFraming(const System& system, const std::vector<State>& starts,
                     const std::stop_token& stop = {});

/// The same for the model's own starts; it never throws. This searches for equilibria, so it
/// belongs on a worker thread.
Framing defaultFraming(const System& system, const std::stop_token& stop = {});

inline Box defaultView(const ModelPointer& model, const std::stop_token& stop = {}) {
    return defaultFraming(System(model), stop).view;
}

} // namespace ecophase
