#pragma once

#include "core/orbit/TimeEvents.h"
#include "core/orbit/switching/SurfaceTracker.h"

namespace ecophase {

/// The discrete half of an orbit: its mode, its sides, its extinct variables, and what happens
/// to them at an event. It reports each change as an `Event`.
class HybridState {
public:
    using Report = std::function<void(Event)>;

    HybridState(System system, DelayHistory& past, const Orbit& orbit, Report report);

    /// False if no mode may be the first at `state`.
    bool enterFirstMode(std::optional<int> mode, const Vector& state);

    /// Fires what is due at an event, which may change `state`, and chooses the way on.
    /// False if transitions follow each other for ever without time passing.
    bool settle(double time, Vector& state, std::vector<Surface> reached, double pace);
    void extinguish(int variable, double time, Vector& state);
    /// Carries out the time events that are due; `settle` must follow. True if a parameter changed.
    bool carryOut(const TimeEvents::Due& due, double time, Vector& state);
    [[nodiscard]] const System& system() const { return system_; }

    FilippovField& field() { return current().field; }
    SurfaceTracker& tracker() { return current().tracker; }
    [[nodiscard]] const Equations& equations() const { return system_.equations(); }
    [[nodiscard]] Phase phase() const { return phase_; }
    /// The loop of transitions that made `settle` fail.
    [[nodiscard]] std::string describeLoop() const;

private:
    struct ModeMachinery {
        ModeMachinery(const System& system, DelayHistory& past, const Orbit& orbit)
            : field(system, past, orbit.startTime, orbit.direction), tracker(field) {}
        FilippovField field;
        SurfaceTracker tracker;
    };

    ModeMachinery& current() { return *modes_[phase_.mode]; }
    [[nodiscard]] State trimmed(const Vector& state) const {
        return {state.begin(), state.begin() + system_.dimension()};
    }
    void enter(int mode);
    std::optional<int> dueTransition(double time, const Vector& state, bool mayRearm);
    void fire(int index, double time, Vector& state);
    void reportPhase(double time, const Vector& state, bool mayBeSwitch);
    [[nodiscard]] Event event(Event::Kind kind, double time, const Vector& state, int from = -1,
                              int to = -1) const;

    System system_;
    DelayHistory& delays_;
    const Orbit& orbit_;
    Report report_;
    std::vector<std::unique_ptr<ModeMachinery>> modes_;
    Phase phase_;
    std::vector<bool> held_; ///< whether each transition's condition held when last seen
    std::vector<int> owed_;  ///< `upon` lines whose conditions have turned, and that wait to fire
    bool justEntered_ = true;
    std::vector<bool> visited_;
    std::optional<Switched::Formula> formula_;
};

} // namespace ecophase
