#pragma once

#include "core/orbit/TimeEvents.h"

namespace ecophase {

/// Builds a piecewise-constant orbit, for methods that have no dense output. Times are elapsed.
class HeldPath {
public:
    HeldPath(const System& system, const State& start, const OrbitOptions& options, Motion motion,
             const std::stop_token& stop);

    /// Times that differ by this share of a step are the same.
    static constexpr double sameTime = 1e-9;

    State state;

    [[nodiscard]] double time() const { return time_; }
    [[nodiscard]] double modelTime() const { return options_.startTime + time_; }
    [[nodiscard]] const std::vector<double>& parameters() const { return system_.parameters; }
    /// The end of the orbit, or its next time event.
    [[nodiscard]] double horizon() const { return std::min(options_.duration, timeEvents_.next()); }
    [[nodiscard]] bool hasEnded() const { return hasEnded_; }

    /// Counts a step. False if the orbit has ended, or now does for its budget or by cancellation.
    bool mayStep() {
        if (orbit_.steps >= nextCheck_)
            checkBudget();
        orbit_.steps += hasEnded_ ? 0 : 1;
        return !hasEnded_;
    }

    void holdUntil(double next) {
        time_ = next;
        if (next >= nextRecord_)
            record();
    }

    /// The end of the next step on a grid with this spacing, or the horizon if that comes first.
    double nextGridTime(double spacing);
    /// At the horizon: does what is due, or else ends the orbit. True if a parameter changed.
    bool passHorizon();
    /// Takes `next` as the state, or ends the orbit if that is undefined or unbounded.
    bool moveTo(const double* next);
    /// For a variable that has just reached 0.
    void noteZero(int variable);
    void end(EndReason reason, std::string explanation);
    Orbit finish(const std::string& remark = {});

private:
    void checkBudget();
    void record();

    System system_;
    const OrbitOptions& options_;
    const std::stop_token& stop_;
    TimeEvents timeEvents_;
    Orbit orbit_;
    std::vector<double> coefficients_;
    double time_ = 0;
    double recorded_ = 0;
    double nextRecord_ = 0;
    double nextNode_ = 1; ///< of the grid
    int nextCheck_ = 0;
    bool hasJumped_ = false;
    bool hasEnded_ = false;
};

} // namespace ecophase
