#include "core/analysis/periodic/CycleCurve.h"

#include "core/analysis/equilibria/Units.h"
#include "core/numerics/Scale.h"

#include <utility>

namespace ecophase {
namespace {

/// The checks of `isConfirmed`. They are our own.
struct VerificationSettings {
    int arcs = 6; ///< into which a collocated cycle is cut
    int arcSteps = 20'000;
    double lands = 1e-3; ///< the most that an arc may miss by, as a share of the cycle's size
    double quietVariable = 0.1; ///< a variable's size is at least this share of the cycle's
    double rarest = -600; ///< the least logarithm of a population that the orbit solver can hold
    double shift = 1e-6;  ///< of nearby orbits, as a share of the size
    double spreadTolerance = 1e-10 / 10; ///< of a step of those orbits
    double mostSpread = 0.1;      ///< over `lands`: beyond it, differences cannot test multipliers
    double spreadsAlike = 0.02;   ///< the relative error allowed in the Floquet multipliers
    int extraIntervals = 3;       ///< a finer mesh has one more interval for every so many
    double overlap = 0.01;        ///< a shot cycle is compared this share of a period after its end
    double shotTolerance = 1e-13; ///< of a step of that orbit
    int shotSteps = 400'000;
    std::size_t mostRefits = 6; ///< of the mesh of a new cycle
};
constexpr VerificationSettings verification;

class ArcChecker {
public:
    ArcChecker(const CycleProblem& problem, const Loop& loop)
        : problem_(problem), loop_(loop), times_(loop.times()), n_(loop.dimension()) {
        const double size =
            std::max(sizeIn(problem.view, loop.extent()), tolerance::smallestOscillation);
        for (int i = 0; i < n_; ++i) {
            const double unit =
                loop.isLogarithm(i) ? 1 : verification.quietVariable * problem.view[i].span();
            sizes_.push_back(std::max(loop.rangeOf(i).span(), size * unit));
        }
    }

    [[nodiscard]] bool isRepresentable(int from, int to) const {
        for (int node = Loop::degree * from; node <= Loop::degree * to; ++node)
            for (int i = 0; i < n_; ++i)
                if (loop_.isLogarithm(i) && loop_.node(node)[i] < verification.rarest)
                    return false;
        return true;
    }

    /// Where the orbit from the start of one interval, shifted in one variable, is at the start of
    /// another: in shares of the sizes, from where the loop is.
    [[nodiscard]] std::optional<State>
    miss(int from, int to, double stepTolerance = defaultTolerance, int shifted = -1) const {
        State start(n_);
        for (int i = 0; i < n_; ++i)
            start[i] = loop_.natural(i, loop_.node(Loop::degree * from)[i] +
                                            (i == shifted ? verification.shift * sizes_[i] : 0));
        const Orbit orbit = integrate(problem_.system, start,
                                      {.duration = std::abs(times_[to] - times_[from]),
                                       .startTime = times_[from],
                                       .backward = to < from,
                                       .tolerance = stepTolerance,
                                       .stepBudget = verification.arcSteps,
                                       .keepTrajectory = false},
                                      problem_.stop);
        State result = orbit.end.state;
        for (int i = 0; i < n_; ++i)
            result[i] = ((loop_.isLogarithm(i) ? std::log(result[i]) : result[i]) -
                         loop_.node(Loop::degree * to)[i]) /
                        sizes_[i];
        return orbit.end.reason == EndReason::Time && allFinite(result) ? std::optional(result)
                                                                        : std::nullopt;
    }

    /// Along a repelling arc, an orbit can only be followed backward or a little way.
    [[nodiscard]] bool landsRight(int from, int to) const {
        const auto isSmall = [](const std::optional<State>& gap) {
            return gap && dot(*gap, *gap) < verification.lands * verification.lands;
        };
        if (!isRepresentable(from, to) || isSmall(miss(from, to)) || isSmall(miss(to, from)))
            return true;
        return to - from > 1 && landsRight(from, (from + to) / 2) &&
               landsRight((from + to) / 2, to);
    }

    /// The derivative of the arc's end by its start: a factor of the monodromy matrix.
    [[nodiscard]] std::optional<Matrix> spread(int from, int to) const {
        const std::optional<State> centre =
            isRepresentable(from, to) ? miss(from, to, verification.spreadTolerance) : std::nullopt;
        Matrix transfer(n_, n_);
        for (int j = 0; j < n_; ++j) {
            const auto beside = centre ? miss(from, to, verification.spreadTolerance, j) : centre;
            if (!beside)
                return std::nullopt;
            for (int i = 0; i < n_; ++i)
                transfer(i, j) = ((*beside)[i] - (*centre)[i]) / verification.shift;
        }
        // Differences no longer tell where an arc spreads too much.
        return norm(transfer.entries) < verification.mostSpread / verification.lands
                   ? std::optional(transfer)
                   : std::nullopt;
    }

private:
    const CycleProblem& problem_;
    const Loop& loop_;
    std::vector<double> times_;
    int n_;
    State sizes_;
};

bool orbitsAgree(const CycleProblem& problem, const Cycle& cycle, bool withMultipliers) {
    const int count = cycle.loop->intervals();
    ArcChecker checker(problem, *cycle.loop);
    for (int k = 0; k < verification.arcs; ++k)
        if (!checker.landsRight(k * count / verification.arcs, (k + 1) * count / verification.arcs))
            return false;
    if (!withMultipliers)
        return true;
    Matrix monodromy = identity(problem.system.dimension());
    double largest = 1;
    for (int k = 0; k < verification.arcs; ++k) {
        const std::optional<Matrix> transfer =
            checker.spread(k * count / verification.arcs, (k + 1) * count / verification.arcs);
        if (!transfer)
            return true;
        monodromy = product(*transfer, monodromy);
        largest = std::max(largest, norm(monodromy.entries));
    }
    // The trace is the sum of the Floquet multipliers, the trivial one included.
    double gap = problem.system.model->dependsOnTime() ? 0 : 1;
    for (const Complex value : cycle.multipliers)
        gap += value.real();
    for (int i = 0; i < monodromy.rows; ++i)
        gap -= monodromy(i, i);
    return std::abs(gap) < verification.spreadsAlike * largest * largest;
}

bool finerMeshAgrees(CycleProblem problem, const Cycle& cycle) {
    const Loop& loop = *cycle.loop;
    const std::vector<double> demand(loop.intervals(), 1);
    problem.sweeps.clear();
    const int count = loop.intervals() + loop.intervals() / verification.extraIntervals;
    const CycleCurve::Departure finer =
        collocate(problem, resampled(loop, evenWidths(loop, demand, count)));
    const std::optional<Coordinates> at = finer.curve->solve(finer.start, {});
    const std::optional<Cycle> again = at ? finer.curve->cycleAt(*at) : std::nullopt;
    return again && std::abs(again->period - cycle.period) < verification.lands * cycle.period &&
           std::abs(std::abs(again->multiplier()) - std::abs(cycle.multiplier())) <
               verification.spreadsAlike * std::max(1.0, std::abs(cycle.multiplier()));
}

std::optional<Cycle> accepted(CycleCurve& curve, const std::optional<Coordinates>& at) {
    std::optional<Cycle> cycle = at ? curve.cycleAt(*at) : std::nullopt;
    const CycleProblem& problem = curve.problem();
    // A forced model's constant solutions count too.
    if (!cycle ||
        (!problem.system.model->dependsOnTime() &&
         sizeIn(problem.view, cycle->extent) < tolerance::smallestOscillation) ||
        !isConfirmed(problem, *cycle, true))
        return std::nullopt;
    cycle->addOrbit();
    return cycle;
}

} // namespace

bool isConfirmed(const CycleProblem& problem, const Cycle& cycle, bool withMultipliers) {
    if (cycle.loop)
        return problem.system.isDelayed() ? !withMultipliers || finerMeshAgrees(problem, cycle)
                                          : orbitsAgree(problem, cycle, withMultipliers);
    // An entry's orbit ends on the event itself, on either side of a reset.
    const Trajectory& path = cycle.orbit->trajectory;
    const double lap = verification.overlap * cycle.period;
    const Orbit longer = integrate(problem.system, cycle.state,
                                   {.duration = cycle.period + lap,
                                    .backward = cycle.orbit->direction < 0,
                                    .tolerance = verification.shotTolerance,
                                    .stepBudget = verification.shotSteps,
                                    .keepTrajectory = false,
                                    .mode = cycle.orbit->firstPhase.mode},
                                   problem.stop);
    return distanceIn(*problem.system.model, problem.view, longer.end.state,
                      path.segmentAt(lap).state(lap)) <
           verification.lands *
               std::max(sizeIn(problem.view, cycle.extent), tolerance::smallestOscillation);
}

std::optional<Cycle> solveCycle(const System& system, const CycleSearch& search, const Loop& guess,
                                double tolerance) {
    const CycleCurve::Departure first = collocate({search, system, {}, tolerance}, guess);
    std::optional<Coordinates> at = first.curve->solve(first.start, {});
    std::vector<Coordinates> none;
    for (std::size_t round = 0, size = 0;
         at && round < verification.mostRefits && std::exchange(size, at->size()) != at->size();
         ++round)
        first.curve->refit(*at, none);
    return accepted(*first.curve, at);
}

std::optional<Cycle> solveCycle(const System& system, const CycleSearch& search,
                                const Section& section, const State& guess) {
    const CycleCurve::Departure first = shoot({search, system}, section, guess);
    return accepted(*first.curve, first.curve->solve(first.start, {}));
}

} // namespace ecophase
