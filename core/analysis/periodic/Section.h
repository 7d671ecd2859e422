#pragma once

#include "core/numerics/Tolerances.h"
#include "core/orbit/Orbit.h"

namespace ecophase {

/// A Poincaré section: a surface that orbits come back to, with coordinates on it.
struct Section {
    enum class Kind {
        Plane, ///< through `origin`, crossed in the direction of `normal`
        Ray, ///< the half of such a plane where the first coordinate is above 0, crossed either way
        Entry, ///< where `event` leaves the orbit, in mode `mode`
        Clock, ///< the whole state space, seen once in each period of a forcing
    };
    Kind kind = Kind::Plane;
    State origin;
    State normal;
    /// A state is `origin` plus its coordinates times `axes`; `duals` give the coordinates back.
    std::vector<State> axes;
    std::vector<State> duals;
    Event event;
    int mode = 0;
    int laps = 1; ///< returns that make one period
    bool backward = false;
    double forcingPeriod = 0;
    /// Of each variable that is an angle, or empty.
    std::vector<double> turns;

    [[nodiscard]] State stateAt(const std::vector<double>& coordinates) const;
    [[nodiscard]] std::vector<double> coordinatesOf(const State& state) const;
    /// Sets axes and duals from orthonormal directions in the view's unit coordinates.
    void span(const std::vector<State>& directions, const Box& view);
};

/// The half-line from `centre` on which only the variable `along` grows, in a planar system.
Section rayFrom(const State& centre, int along, const Box& view);

/// The stroboscopic section of a forced model.
Section clockOf(const System& system, const State& origin, double period, const Box& view);

/// The sections at which orbits from `starts` enter a mode or are reset, simplest first, each
/// with the coordinates of some arrivals. A section spans the arrivals that were seen.
struct EntrySection {
    Section section;
    std::vector<std::vector<double>> arrivals;
};
std::vector<EntrySection> findEntrySections(const System& system, const std::vector<State>& starts,
                                            const Box& view, double duration,
                                            const std::stop_token& stop);

struct Return {
    std::vector<double> coordinates;
    State state;
    double time = 0;
};

struct ReturnSettings {
    double horizon = 1000; ///< the longest time
    double tolerance = ecophase::tolerance::searchOrbit;
    int stepBudget = 6000;
    std::stop_token stop;
    Box bounds;             ///< if given, an orbit that leaves it does not return
    std::vector<Box> sinks; ///< nor does one that enters any of these
};

/// The Poincaré map: where the orbit from `coordinates` comes back, if it does within the limits.
std::optional<Return> firstReturn(const System& system, const Section& section,
                                  const std::vector<double>& coordinates,
                                  const ReturnSettings& limits);
/// Where the orbit from any `start` first meets the section.
std::optional<Return> firstArrival(const System& system, const Section& section, const State& start,
                                   const ReturnSettings& limits);

/// The plane across the field at `state`, with as many laps as take about `period`: it may cut a
/// cycle elsewhere too.
std::optional<Section> planeWithPeriod(const System& system, const State& state, double period,
                                       bool backward, const Box& view,
                                       const ReturnSettings& limits);

} // namespace ecophase
