#pragma once

#include "core/analysis/periodic/Cycle.h"
#include "core/numerics/Continuation.h"

namespace ecophase {

/// The boundary-value problem of a periodic orbit, and the parameters that vary along its branch.
struct CycleProblem : CycleSearch {
    /// In place of a parameter's index: the homotopy's damping, which acts toward `centre`.
    static constexpr int damping = -1;

    System system;
    std::vector<Sweep> sweeps;
    double tolerance = 0; ///< of a mesh, as a share of the cycle's size
    State centre;
    /// Near a saddle that moves, slow intervals keep their widths and have no phase condition.
    bool holdsSlowParts = false;
};

/// Mesh tolerances: for a diagram's branches, whose periods get about nine digits, and one cycle.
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

        /// Starts at the solution near `guess`, heading along `way`. False if there is none.
        bool startNear(const Coordinates& guess, const Coordinates& way);
    };

    explicit CycleCurve(CycleProblem problem) : problem_(std::move(problem)) {}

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
    /// Switches branches along the Floquet mode whose `multiplier` is -1 (period doubling) or 1 (a
    /// branch point). The curve is null if that fails.
    virtual Departure branchOff(const Coordinates& at, double multiplier) = 0;
    /// The most that a step of 1 along `direction` moves the cycle, as a share of the view.
    [[nodiscard]] virtual double speed(const Coordinates& direction) const = 0;

    /// The direction in which the period grows fastest. It is 0 where the period is no unknown.
    virtual Coordinates lengthening(const Coordinates& at) { return Coordinates(at.size()); }

    std::optional<Coordinates> correct(Coordinates guess, const Coordinates& normal) final {
        return solve(std::move(guess), {normal});
    }
    Coordinates tangent(const Coordinates& at, const Coordinates& hint) final;
    void adapt(Coordinates& at, Coordinates& direction) final;

    [[nodiscard]] const CycleProblem& problem() const { return problem_; }
    [[nodiscard]] double valueAt(const Coordinates& at, int sweep = 0) const;
    [[nodiscard]] System systemAt(const Coordinates& at) const;
    /// A unit vector like `at`, along one sweep.
    [[nodiscard]] Coordinates along(const Coordinates& at, int sweep) const;

protected:
    [[nodiscard]] int sweepCount() const { return countOf(problem_.sweeps); }
    /// Adds the present values of the swept parameters.
    [[nodiscard]] Coordinates withParameters(Coordinates shape) const;

    CycleProblem problem_;
};

/// By collocation, for a smooth model. `start` is only as good as `guess`.
CycleCurve::Departure collocate(CycleProblem problem, const Loop& guess);
/// By shooting from a Poincaré section: works with switches, modes and resets, but not with delays.
CycleCurve::Departure shoot(CycleProblem problem, const Section& section, const State& guess);
/// By the way in which `cycle` was solved. The curve is null if it was only simulated.
CycleCurve::Departure curveThrough(CycleProblem problem, const Cycle& cycle);
/// The small cycles beside a Hopf point of a smooth model, heading outward. The problem's
/// parameters must be those of the point.
CycleCurve::Departure leaveHopfPoint(CycleProblem problem, const State& centre, double omega,
                                     double damping = 0);

/// Checks a cycle by other means than those that found it. The orbit solver follows arcs of a
/// collocated cycle, and must land on it; `withMultipliers`, nearby orbits must also spread as its
/// Floquet multipliers say. With delays it must be the same on a finer mesh. A cycle from shooting
/// must close at a tighter tolerance.
bool isConfirmed(const CycleProblem& problem, const Cycle& cycle, bool withMultipliers);

/// The checked cycle near `guess`, to all its digits and with its orbit. A member of a family of
/// closed orbits is returned too.
std::optional<Cycle> solveCycle(const System& system, const CycleSearch& search, const Loop& guess,
                                double tolerance = cycleTolerance);
std::optional<Cycle> solveCycle(const System& system, const CycleSearch& search,
                                const Section& section, const State& guess);

} // namespace ecophase
