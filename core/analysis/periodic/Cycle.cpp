#include "core/analysis/periodic/Cycle.h"

#include "core/numerics/Scale.h"

namespace ecophase {
namespace {

/// How cycles are measured and compared, and how far an orbit is followed to its return.
struct PeriodicOrbitSettings {
    double sameShape = 2e-3;     ///< extents that differ by this share belong to one cycle
    double samePeriod = 2e-2;    ///< the same for periods
    double fullTurn = 0.999;     ///< an angle that spans this share of a turn rotates
    double neutral = 1e-8;       ///< a Floquet multiplier this near the unit circle lies on it
    double family = 1e-6;        ///< one this near 1 shows a family of closed orbits
    int samples = 16;            ///< of each dense-output segment, for the extent
    double longestPeriod = 2000; ///< in units of the model's time scale
    double farthest = 1000;      ///< in views
    int stepBudget = 8000;       ///< for one return
};
constexpr PeriodicOrbitSettings periodic;

} // namespace

double Cycle::multiplier() const {
    return multipliers.empty()          ? 0
           : multipliers[0].imag() == 0 ? multipliers[0].real()
                                        : std::abs(multipliers[0]);
}

void Cycle::setMultipliers(std::vector<Complex> values) {
    multipliers = std::move(values);
    std::ranges::stable_sort(multipliers, std::greater(), [](Complex value) {
        return std::pair(std::abs(value), value.imag());
    });
    const double excess = std::abs(multiplier()) - 1;
    stability = std::abs(excess) < periodic.neutral ? Stability::Neutral
                : excess < 0                        ? Stability::Stable
                                                    : Stability::Unstable;
}

bool Cycle::isOneOfAFamily() const {
    return std::ranges::any_of(
        multipliers, [](Complex value) { return std::abs(value - 1.0) < periodic.family; });
}

std::vector<State> Cycle::points() const {
    std::vector<State> states;
    for (int k = 0; loop && k <= Loop::degree * loop->intervals(); ++k)
        states.push_back(loop->stateAtNode(k));
    for (int k = 0; !loop && k < orbit->trajectory.size(); ++k) {
        const DenseSegment segment = orbit->trajectory[k];
        if (segment.end > firstTime())
            states.insert(states.end(), {segment.state(segment.start), segment.state(segment.end)});
    }
    return states;
}

bool Cycle::integrateOrbit(const System& system, const OrbitOptions& options,
                           const std::stop_token& stop) {
    orbit = std::make_shared<const Orbit>(integrate(system, state, options, stop));
    if (orbit->end.reason != EndReason::Time || orbit->trajectory.empty())
        return false;
    extent = extentOf(orbit->trajectory, 0);
    return true;
}

void Cycle::addOrbit() {
    if (!orbit)
        orbit = std::make_shared<const Orbit>(Orbit{.start = state,
                                                    .trajectory = loop->trajectory(),
                                                    .end = {.time = period, .state = state}});
}

std::string_view nameOf(Cycle::Stability stability) {
    switch (stability) {
    case Cycle::Stability::Stable: return "stable";
    case Cycle::Stability::Unstable: return "unstable";
    case Cycle::Stability::Semistable: return "semistable";
    case Cycle::Stability::Neutral: break;
    }
    return "neutral";
}

ReturnSettings CycleSearch::limits(double tolerance) const {
    return {periodic.longestPeriod * duration, tolerance, periodic.stepBudget, stop,
            grownBox(view, periodic.farthest)};
}

bool isSameCycle(const Model& model, const Cycle& a, const Cycle& b, const Box& view) {
    for (int i = 0; i < model.dimension(); ++i) {
        const double slack =
            periodic.sameShape * a.extent[i].span() + tolerance::sameSolution * view[i].span();
        const double turn = model.variables()[i].period;
        const double shift = a.extent[i].low - b.extent[i].low;
        // A rotation has no lowest angle.
        const bool rotates = turn > 0 && a.extent[i].span() > periodic.fullTurn * turn &&
                             b.extent[i].span() > periodic.fullTurn * turn;
        if (!rotates && (std::abs(turn > 0 ? std::remainder(shift, turn) : shift) > slack ||
                         std::abs(a.extent[i].span() - b.extent[i].span()) > 2 * slack))
            return false;
    }
    return std::abs(a.period - b.period) < periodic.samePeriod * a.period &&
           (a.stability == b.stability || a.isOneOfAFamily() || b.isOneOfAFamily());
}

Box extentOf(const Trajectory& trajectory, double from) {
    Box extent;
    include(extent, trajectory.segmentAt(from).state(from));
    for (int k = 0; k < trajectory.size(); ++k) {
        const DenseSegment segment = trajectory[k];
        for (int s = 0; s <= periodic.samples && segment.start >= from; ++s) {
            for (int i = 0; i < segment.dimension; ++i) {
                const double value = segment.value(
                    i, std::lerp(segment.start, segment.end, 1.0 * s / periodic.samples));
                extent[i] = {std::min(extent[i].low, value), std::max(extent[i].high, value)};
            }
        }
    }
    return extent;
}

} // namespace ecophase
