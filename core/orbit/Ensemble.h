#pragma once

#include "core/orbit/Orbit.h"

#include <span>

namespace ecophase {

/// Follows the progress of many orbits, which may take turns.
class EnsembleObserver {
public:
    virtual ~EnsembleObserver() = default;
    /// Whether `onStep` is to be called.
    [[nodiscard]] virtual bool watchesSteps() const { return false; }
    /// Every few steps; false ends that orbit with no `onEnd`. `rates` may be null.
    /// An orbit can start over, in which case its time runs from 0 again.
    virtual bool onStep(int /*orbit*/, double /*elapsed*/, const double* /*state*/,
                        const double* /*rates*/) {
        return true;
    }
    virtual bool onEvent(int /*orbit*/, const Event& /*event*/) { return true; }
    /// `result` has no trajectory.
    virtual void onEnd(int orbit, Orbit result) = 0;
};

/// Follows an orbit from each start on the calling thread. Those of a smooth model run side by
/// side in vector lanes, each with its own step size; one that meets stiffness, a 0 or a stall
/// starts over in `integrate`. An orbit's result does not depend on which others are with it.
void integrateEnsemble(const System& system, std::span<const State> starts,
                       const OrbitOptions& options, EnsembleObserver& observer,
                       const std::stop_token& stop = {});

/// The events and the end of each orbit, on `threads` threads.
std::vector<Orbit> integrateEnds(const System& system, const std::vector<State>& starts,
                                 const OrbitOptions& options, int threads,
                                 const std::stop_token& stop = {});

} // namespace ecophase
