#include "core/analysis/cycles/Cycles.h"
#include "core/analysis/periodic/CycleCurve.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// Finds unstable cycles by homotopy. Damping is added until the focus has a Hopf bifurcation; the
/// cycle born there is continued while the damping is taken away. Misses cycles that surround no
/// focus. See Allgower and Georg (1990), Numerical Continuation Methods.
struct HomotopySettings {
    int mostPairs = 2; ///< of complex roots that are tried for one focus
    // Newton's method for the Hopf point with delays. Steps are relative to the root.
    int mostIterations = 30;
    double longestCorrection = 0.2;
    double converged = 1e-10;
    // The continuation. The unit of damping is that of the Hopf point, plus a margin.
    double margin = 0.02;                        ///< as a share of the frequency
    double meshTolerance = 10 * branchTolerance; ///< the cycle is solved again at the end
    int mostSteps = 120;
    int mostDelaySteps = 80;
    double longestStep = 0.2;
    double strongest = 3; ///< the branch is given up at this damping
    double largest = 20;  ///< or at this size, in views
    double slowest = 30;  ///< or at this many times its first period
};
constexpr HomotopySettings homotopy;

/// The damping (real part) and frequency (imaginary part) at which the root near `root` lies on the
/// imaginary axis. Without delays that is `root` itself.
std::optional<Complex> hopfDamping(const Linearization& linear, Complex root) {
    const auto characteristic = [&linear](double damping, double omega) {
        Linearization damped = linear;
        damped.present.addToDiagonal(-damping);
        return damped.characteristic({0, omega});
    };
    for (int iteration = 0; iteration < homotopy.mostIterations && !linear.delayed.empty();
         ++iteration) {
        const double shift = tolerance::slopeShift * std::abs(root);
        const Complex value = characteristic(root.real(), root.imag());
        const Complex byDamping =
            (characteristic(root.real() + shift, root.imag()) - value) / shift;
        const Complex byOmega = (characteristic(root.real(), root.imag() + shift) - value) / shift;
        Matrix slopes(2, 2);
        slopes.entries = {byDamping.real(), byOmega.real(), byDamping.imag(), byOmega.imag()};
        std::vector<double> step{value.real(), value.imag()};
        solveInPlace(slopes, step);
        const Complex change(step[0], step[1]);
        root -=
            change * std::min(1.0, homotopy.longestCorrection * std::abs(root) / std::abs(change));
        if (std::abs(change) < homotopy.converged * std::abs(root))
            return root.imag() > 0 ? std::optional(root) : std::nullopt;
    }
    return linear.delayed.empty() ? std::optional(root) : std::nullopt;
}

void followHomotopy(const System& system, const State& centre, Complex neutral,
                    const CycleSearch& search, double tolerance, std::vector<Cycle>& cycles) {
    const Sweep damping{CycleProblem::damping,
                        {0, std::abs(neutral.real()) + homotopy.margin * neutral.imag()}};
    const CycleCurve::Departure branch =
        leaveHopfPoint({search, system, {damping}, homotopy.meshTolerance, centre}, centre,
                       neutral.imag(), neutral.real());
    if (!branch.curve)
        return;
    CycleCurve& curve = *branch.curve;
    curve.pace.budget = system.isDelayed() ? homotopy.mostDelaySteps : homotopy.mostSteps;
    curve.pace.longest = homotopy.longestStep;
    double longest = 0;
    const auto visit = [&](const Coordinates& from, const Coordinates& to) {
        if (from.back() * to.back() <= 0)
            if (const std::optional<Cycle> near = curve.cycleAt(
                    curve.pointBetween(from, to, from.back() / (from.back() - to.back()))))
                if (std::optional<Cycle> cycle = solveCycle(system, search, *near->loop, tolerance);
                    cycle && !cycle->isOneOfAFamily())
                    cycles.push_back(std::move(*cycle));
        const std::optional<Cycle> cycle = system.isDelayed() ? std::nullopt : curve.cycleAt(to);
        longest = longest == 0 && cycle ? homotopy.slowest * cycle->period : longest;
        return std::abs(to.back()) < homotopy.strongest &&
               (!cycle ||
                (sizeIn(search.view, cycle->extent) < homotopy.largest && cycle->period < longest));
    };
    curve.follow(branch.start, branch.direction, visit, search.stop);
}

} // namespace

std::vector<Cycle> findCyclesOfFocus(const System& system, const Equilibrium& focus,
                                     const CycleSearch& search, double tolerance) {
    std::vector<Cycle> cycles;
    int pairs = 0;
    for (const Complex root : focus.spectrum.roots) {
        // With delays, the later pairs of a stable focus are only overtones.
        if (root.imag() <= tolerance::realRoot * std::abs(root) ||
            ++pairs > (system.isDelayed() && root.real() < 0 ? 1 : homotopy.mostPairs))
            continue;
        const std::optional<Complex> neutral = hopfDamping(linearize(system, focus.state), root);
        if (neutral && std::abs(neutral->real()) > tolerance::neutralRoot * neutral->imag())
            followHomotopy(system, focus.state, *neutral, search, tolerance, cycles);
    }
    return cycles;
}

} // namespace ecophase
