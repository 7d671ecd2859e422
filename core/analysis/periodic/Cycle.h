#pragma once

#include "core/analysis/periodic/Loop.h"
#include "core/analysis/periodic/Section.h"
#include "core/numerics/Linear.h"

namespace ecophase {

/// An isolated periodic orbit.
struct Cycle {
    enum class Stability {
        Stable,
        Unstable,
        Semistable, ///< it attracts from one side and repels on the other
        Neutral,    ///< the largest Floquet multiplier has the size 1
    };

    State state;
    double period = 0;
    /// The Floquet multipliers, by which small deviations grow in one period; the largest first.
    /// The trivial one, of a shift along the cycle, is left out. With delays, only the largest few.
    std::vector<Complex> multipliers;
    /// With both delays and switches, one multiplier is estimated from how fast orbits converge.
    bool multiplierIsEstimate = false;
    Stability stability = Stability::Unstable;
    Box extent;
    /// How far it is from repeating after half its period, as a share of the view. This shrinks to
    /// 0 at a Hopf point, and where a doubled cycle meets its parent.
    double halfGap = 1;

    /// Its last `period` runs once round the cycle. Null in the middle of a continuation.
    std::shared_ptr<const Orbit> orbit;
    /// What it was solved on: one of these.
    std::shared_ptr<const Loop> loop;
    std::optional<Section> section;

    [[nodiscard]] bool isStable() const { return stability == Stability::Stable; }
    /// The largest Floquet multiplier if it is real, and else its size.
    [[nodiscard]] double multiplier() const;
    [[nodiscard]] double firstTime() const {
        return std::max(0.0, orbit->trajectory.end() - period);
    }
    /// Sorts them, and sets the stability by them.
    void setMultipliers(std::vector<Complex> values);
    /// In order, close enough to be joined by straight lines.
    [[nodiscard]] std::vector<State> points() const;
    /// Sets `orbit` and `extent` by integrating from `state`. False if the orbit ends early.
    bool integrateOrbit(const System& system, const OrbitOptions& options,
                        const std::stop_token& stop);
    /// Gives it an `orbit` if it has none.
    void addOrbit();
    /// Whether a Floquet multiplier is 1, as on each of a centre's closed orbits.
    [[nodiscard]] bool isOneOfAFamily() const;
};

std::string_view nameOf(Cycle::Stability stability);

/// Where and on what scale cycles and attractors are sought.
struct CycleSearch {
    Box view;
    State rest; ///< values for hidden variables in the starts of a model with modes
    double duration = defaultDuration; ///< the model's own time scale
    std::stop_token stop;

    [[nodiscard]] ReturnSettings limits(double tolerance) const;
};

bool isSameCycle(const Model& model, const Cycle& a, const Cycle& b, const Box& view);
/// Of the part of a trajectory after the elapsed time `from`.
Box extentOf(const Trajectory& trajectory, double from);

} // namespace ecophase
