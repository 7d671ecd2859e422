#pragma once

#include "core/orbit/Orbit.h"

namespace ecophase {

/// The events whose times are known beforehand: the model's `at` and `every` lines, and the orbit's
/// interventions. Steps end exactly on these times, which are elapsed along the orbit. An event at
/// the very end of the orbit still happens.
class TimeEvents {
public:
    struct Due {
        std::vector<Schedule> lines;
        Interventions interventions;
    };

    /// Throws InputError for a time or a period that cannot be used.
    TimeEvents(const System& system, const OrbitOptions& options);

    /// Infinite if nothing is left.
    [[nodiscard]] double next() const { return next_; }
    /// Removes and returns all that is due at `next`.
    Due take();
    /// After a parameter has changed at `now`. Throws std::domain_error if the times are unusable.
    void replan(const System& system, double now);

private:
    struct Line {
        double first = 0;
        double period = 0;
        double count = 0; ///< of the times that have passed
    };

    bool plan(const System& system, double now, bool isFresh);
    [[nodiscard]] double timeOf(const Line& line) const;
    [[nodiscard]] double slackAt(double elapsed) const;
    void findNext();

    const std::vector<Schedule>& schedules_;
    const OrbitOptions& options_;
    std::vector<Line> lines_;
    std::size_t waiting_ = 0; ///< the next intervention
    double next_ = 0;
};

/// `system` with the parameters that `interventions` have set up to the model's time `time`.
System systemAt(System system, const Interventions& interventions, double time);

} // namespace ecophase
