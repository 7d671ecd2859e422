#pragma once

#include "core/orbit/Orbit.h"

namespace ecophase {

// The ways to follow an orbit, among which each kind of `Dynamics` chooses.

Orbit takeAdaptiveSteps(const System& system, const State& start, const OrbitOptions& options,
                        const std::stop_token& stop);
Orbit iterate(const System& system, const State& start, const OrbitOptions& options,
              const std::stop_token& stop);
Orbit takeFixedSteps(const System& system, const State& start, const OrbitOptions& options,
                     const std::stop_token& stop);
Orbit followProcesses(const System& system, const State& start, const OrbitOptions& options,
                      const std::stop_token& stop);
Orbit followNoise(const System& system, const State& start, const OrbitOptions& options,
                  const std::stop_token& stop);

} // namespace ecophase
