#pragma once

#include "core/expression/Lanes.h"
#include "core/model/System.h"

namespace ecophase {

/// Adaptive Dormand–Prince steps for one orbit in each vector lane, judged as `StepControl` does.
class LaneStepper {
public:
    struct Batch {
        Lanes time{};
        Lanes wanted{};   ///< the size of each lane's next step
        Lanes rejected{}; ///< 1 if the last attempt failed
        Lanes attempts{};
        /// Not 0 if the lane has arrived, or has met something that lanes cannot handle.
        Lanes attention{};
        std::vector<Lanes> state;
        std::vector<Lanes> rates;
        std::vector<Lanes> peak;
    };

    static std::unique_ptr<LaneStepper> make(const System& system, double startTime, int direction,
                                             double duration, double tolerance);
    virtual ~LaneStepper() = default;
    /// Tries one step in every lane, and keeps those that are accurate enough.
    virtual void advance(Batch& batch) = 0;
};

} // namespace ecophase
