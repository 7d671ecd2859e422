#pragma once

#include "core/model/Plane.h"
#include "core/orbit/Orbit.h"

namespace ecophase {

/// What many runs from one start have in common.
struct ManyRuns {
    /// Of one variable, at each of `times`.
    struct Spread {
        std::vector<double> low; ///< 5% of the runs lie below
        std::vector<double> mean;
        std::vector<double> high;    ///< and 5% above
        std::vector<double> extinct; ///< the share of the runs; empty if it cannot die out
    };

    int count = 0; ///< 0 if the budget did not allow enough to say anything
    std::vector<double> times;
    std::vector<Spread> spreads;
    /// The smallest areas of the view in which the runs spend 90%, 70% and 40% of their time.
    std::vector<SharedPaths> dense;
    std::string note;
};

/// Runs are made in rounds until there are `most`, or `budget` steps are spent.
ManyRuns summariseRuns(const System& system, const State& start, const OrbitOptions& options,
                       const std::function<std::uint64_t(int)>& seedOf, const Plane& plane,
                       int most, long long budget, int threads, const std::stop_token& stop);

/// Wilson's 95% interval for a share that was seen in `count` runs.
Range shareInterval(double share, int count);

} // namespace ecophase
