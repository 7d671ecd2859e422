#pragma once

#include "core/expression/Lanes.h"
#include "core/model/System.h"

namespace ecophase {

/// Adaptive steps of order 8 for one orbit in each vector lane, judged as `StepControl` does.
/// Odeint's pair of that order, Fehlberg's, sees no error in a rate that depends only on time.
class LaneStepper {
public:
    static constexpr int order = 8;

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

    LaneStepper(const System& system, double startTime, int direction, double duration,
                double tolerance);
    ~LaneStepper();

    /// Tries one step in every lane, and keeps those that are accurate enough.
    void advance(Batch& batch);

private:
    struct Variable;

    /// From `stage` to the step's end.
    template <std::size_t stage>
    void evaluateStages(const Batch& batch, const Lanes& signedSize);
    /// Each lane's error in units of the tolerance; huge if anything is not finite.
    [[nodiscard]] Lanes measure(const Batch& batch, const Lanes& size) const;

    LaneEvaluator field_;
    double startTime_;
    double direction_;
    double duration_;
    double tolerance_;
    bool usesTime_;
    std::vector<Variable> variables_;
};

} // namespace ecophase
