#include "core/analysis/cycles/Cycles.h"
#include "core/analysis/periodic/Verification.h"
#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// The pull and the frequency at which the root near `root` lies on the imaginary axis.
std::optional<Complex> neutralPull(const Linearization& linear, Complex root) {
    const auto characteristic = [&linear](double pull, double omega) {
        Linearization pulled = linear;
        for (int i = 0; i < linear.present.rows; ++i)
            pulled.present(i, i) -= pull;
        return pulled.characteristic({0, omega});
    };
    for (int iteration = 0; iteration < 30 && !linear.delayed.empty(); ++iteration) {
        const double shift = tolerance::slopeShift * std::abs(root);
        const Complex value = characteristic(root.real(), root.imag());
        const Complex byPull = (characteristic(root.real() + shift, root.imag()) - value) / shift;
        const Complex byOmega = (characteristic(root.real(), root.imag() + shift) - value) / shift;
        Matrix slopes(2, 2);
        slopes.entries = {byPull.real(), byOmega.real(), byPull.imag(), byOmega.imag()};
        std::vector<double> step{value.real(), value.imag()};
        solveInPlace(slopes, step);
        const Complex change(step[0], step[1]);
        root -= change * std::min(1.0, 0.2 * std::abs(root) / std::abs(change));
        if (std::abs(change) < tolerance::solvedState * std::abs(root))
            return root.imag() > 0 ? std::optional(root) : std::nullopt;
    }
    return linear.delayed.empty() ? std::optional(root) : std::nullopt;
}

void followPull(const System& system, const State& centre, Complex neutral,
                const CycleSearch& search, double tolerance, std::vector<Cycle>& cycles) {
    // A pull this many times the first leads away for good.
    constexpr double strongest = 3;
    const Sweep pull{CycleSetting::damping, {0, std::abs(neutral.real()) + 0.02 * neutral.imag()}};
    const CycleCurve::Departure branch = leaveHopfPoint(
        {system, search.view, {pull}, search.duration, search.stop, centre, 10 * branchTolerance},
        centre, neutral.imag(), neutral.real());
    if (!branch.curve)
        return;
    CycleCurve& curve = *branch.curve;
    curve.pace.budget = system.isDelayed() ? 80 : 120;
    curve.pace.longest = 0.2;
    double longest = 0;
    const auto visit = [&](const Coordinates& from, const Coordinates& to) {
        if (from.back() * to.back() <= 0)
            if (const std::optional<Cycle> near = curve.cycleAt(
                    curve.pointBetween(from, to, from.back() / (from.back() - to.back()))))
                if (std::optional<Cycle> cycle = solveCycle(system, search, *near->loop, tolerance);
                    cycle && !cycle->isOneOfAFamily())
                    cycles.push_back(std::move(*cycle));
        const std::optional<Cycle> cycle = system.isDelayed() ? std::nullopt : curve.cycleAt(to);
        longest = longest == 0 && cycle ? 30 * cycle->period : longest;
        return std::abs(to.back()) < strongest &&
               (!cycle || (sizeIn(search.view, cycle->extent) < 20 && cycle->period < longest));
    };
    curve.follow(branch.start, branch.direction, visit, search.stop);
}

} // namespace

std::vector<Cycle> findCyclesOfFocus(const System& system, const Equilibrium& focus,
                                     const CycleSearch& search, double tolerance) {
    constexpr int mostPairs = 2;
    std::vector<Cycle> cycles;
    int pairs = 0;
    for (const Complex root : focus.spectrum.roots) {
        // With delays, the later pairs of a stable focus are only overtones.
        if (root.imag() <= tolerance::realRoot * std::abs(root) ||
            ++pairs > (system.isDelayed() && root.real() < 0 ? 1 : mostPairs))
            continue;
        const std::optional<Complex> neutral = neutralPull(linearize(system, focus.state), root);
        if (neutral && std::abs(neutral->real()) > tolerance::neutralRoot * neutral->imag())
            followPull(system, focus.state, *neutral, search, tolerance, cycles);
    }
    return cycles;
}

} // namespace ecophase
