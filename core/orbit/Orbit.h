#pragma once

#include "core/base/Intervention.h"
#include "core/base/Limits.h"
#include "core/model/System.h"
#include "core/orbit/Trajectory.h"

#include <cstdint>
#include <stop_token>

namespace ecophase {

constexpr double defaultTolerance = 1e-8;
/// An orbit has escaped once a variable is larger than this.
constexpr double escapeSize = 1e100;

struct Event {
    enum class Kind { Region, Mode, Switch, Slide, Reset, Extinction };
    Kind kind = Kind::Switch;
    double time = 0;
    State state; ///< after the event
    /// Regions or modes; for a slide 1 is sliding and 0 is free; for an extinction the variable.
    int from = -1;
    int to = -1;
    State before; ///< only for a reset
};

enum class EndReason { Time, Escaped, Undefined, Zeno, Budget, Stopped };

struct OrbitEnd {
    EndReason reason = EndReason::Time;
    double time = 0;
    State state;
    Phase phase;
    std::string explanation; ///< a sentence, unless the time simply ran out
};

/// A `Dotted` or `Jagged` orbit is piecewise constant: each segment holds one state, and a last
/// segment of no length holds the end.
enum class Motion { Smooth, Dotted, Jagged };

enum class FixedMethod { Euler, Heun, Rk4 };

struct Orbit {
    State start;
    Phase firstPhase;
    double startTime = 0;
    int direction = 1; ///< -1 backward
    Motion motion = Motion::Smooth;
    Trajectory trajectory;
    std::vector<Event> events;
    OrbitEnd end;
    int steps = 0; ///< tried, so the rejected ones count too
    int implicitSteps = 0;
    Interventions interventions; ///< those that it has met

    /// The model's time after `elapsed` along the orbit.
    [[nodiscard]] double timeAt(double elapsed) const { return startTime + direction * elapsed; }
};

struct OrbitOptions {
    double duration = defaultDuration;
    double startTime = 0;
    bool backward = false;
    double tolerance = defaultTolerance;
    int stepBudget = limits::steps;
    /// Without it, memory does not grow with the duration.
    bool keepTrajectory = true;
    /// The first mode, in place of the one that the `where` conditions choose.
    std::optional<int> mode;
    /// Each of these may return false to end the orbit as `Stopped`.
    std::function<bool(const DenseSegment&)> onSegment;
    std::function<bool(const Event&)> onEvent;
    /// A backward orbit meets none, and neither do the lanes of an ensemble.
    Interventions interventions;
    /// Whether a time event at the start time is still to come. False for an orbit that continues
    /// another, which has had that event.
    bool isFresh = false;
    /// Makes the orbit stochastic.
    std::optional<std::uint64_t> seed;
    /// A method with steps of one size, in place of the solver.
    std::optional<FixedMethod> method;
    /// The fixed step. With noise, steps end on each multiple of it, unless it is 0.
    double step = 0;
    /// A jagged orbit keeps no segment shorter than this.
    double pathResolution = 0;
};

/// Why `system` has no stochastic orbits, or nothing if it has.
std::string whyNotRandom(const System& system);

/// The seed of one of many runs, which has nothing in common with its neighbours'.
std::uint64_t seedOfRun(int seed, int start, int run);
/// Throws InputError unless an orbit can be followed from `start`.
void checkOrbitRequest(const System& system, const State& start, const OrbitOptions& options);

/// Follows one orbit by Dormand–Prince 5(4), or by a Rosenbrock method while it is stiff.
/// Always returns: what cannot be continued ends with its reason. See docs/methods.md.
Orbit integrate(const System& system, const State& start, const OrbitOptions& options,
                const std::stop_token& stop = {});

std::string_view nameOf(EndReason reason);
/// The same in the user's language.
std::string titleOf(EndReason reason);
std::string_view nameOf(Event::Kind kind);

} // namespace ecophase
