#pragma once

#include "core/analysis/periodic/Cycle.h"
#include "core/numerics/Continuation.h"

namespace ecophase {

/// What varies along a curve of cycles.
struct CycleSetting {
    /// In place of a parameter's index: a pull toward `centre` that is added to the equations.
    static constexpr int damping = -1;

    System system;
    Box view;
    std::vector<Sweep> sweeps;
    double duration = defaultDuration;
    std::stop_token stop;
    State centre;
    double tolerance = 0; ///< of a mesh, as a share of the cycle's size
    /// Beside a saddle that moves, intervals keep their times in place of their ends.
    bool holdsSlowParts = false;
};

/// For the branches of a diagram, whose periods then have about nine digits; and for one cycle.
constexpr double branchTolerance = 3e-6;
constexpr double cycleTolerance = 2e-8;

/// Periodic orbits as the solutions of a boundary-value problem. The last coordinates are the swept
/// parameters, each in units of its range. With one it is a curve, and with two a surface.
class CycleCurve : public SolutionCurve {
public:
    /// The first point and direction of another branch.
    struct Departure {
        std::unique_ptr<CycleCurve> curve;
        Coordinates start;
        Coordinates direction;
    };

    explicit CycleCurve(CycleSetting setting) : setting_(std::move(setting)) {}

    /// The solution that differs from `guess` only across `normals`, one for each sweep.
    virtual std::optional<Coordinates> solve(Coordinates guess,
                                             const std::vector<Coordinates>& normals) = 0;
    /// For each normal, the direction within the solutions that has a product of 1 with it and of 0
    /// with the others. Empty where the equations have no value.
    virtual std::vector<Coordinates> directions(const Coordinates& at,
                                                const std::vector<Coordinates>& normals) = 0;
    /// Nothing where the equations have no value.
    virtual std::optional<Cycle> cycleAt(const Coordinates& at) = 0;
    /// Fits the mesh or the section to the cycle `at`, and carries the `normals` over.
    virtual void refit(Coordinates& at, std::vector<Coordinates>& normals) = 0;
    /// Along the deviation whose multiplier is -1, twice round; or along the one whose multiplier
    /// is
    /// 1. The curve is null if there is no such way.
    virtual Departure branchOff(const Coordinates& at, double multiplier) = 0;
    /// The most that a step of 1 along `direction` moves the cycle, as a share of the view.
    [[nodiscard]] virtual double speed(const Coordinates& at,
                                       const Coordinates& direction) const = 0;

    /// The direction in which the period grows fastest. It is 0 where the period is no unknown.
    virtual Coordinates lengthening(const Coordinates& at) { return Coordinates(at.size()); }

    std::optional<Coordinates> correct(Coordinates guess, const Coordinates& normal) final {
        return solve(std::move(guess), {normal});
    }
    Coordinates tangent(const Coordinates& at, const Coordinates& hint) final;
    void adapt(Coordinates& at, Coordinates& direction) final;

    [[nodiscard]] const CycleSetting& setting() const { return setting_; }
    [[nodiscard]] double valueAt(const Coordinates& at, int sweep = 0) const;
    [[nodiscard]] System systemAt(const Coordinates& at) const;
    /// A unit vector like `at`, along one sweep.
    [[nodiscard]] Coordinates along(const Coordinates& at, int sweep) const;

protected:
    [[nodiscard]] int sweepCount() const { return countOf(setting_.sweeps); }
    /// Adds the present values of the swept parameters.
    [[nodiscard]] Coordinates withParameters(Coordinates shape) const;

    CycleSetting setting_;
};

/// By collocation, for a smooth model. `start` is only as good as `guess`.
CycleCurve::Departure collocate(CycleSetting setting, const Loop& guess);
/// By shooting from a section, which serves with switches, modes and resets, but not with delays.
CycleCurve::Departure shoot(CycleSetting setting, const Section& section, const State& guess);
/// By the way in which `cycle` was solved. The curve is null if it was only simulated.
CycleCurve::Departure curveThrough(CycleSetting setting, const Cycle& cycle);
/// The small cycles beside a Hopf point of a smooth model, heading outward. The setting's
/// parameters must be those of the point.
CycleCurve::Departure leaveHopfPoint(CycleSetting setting, const State& centre, double omega,
                                     double damping = 0);

} // namespace ecophase
