#include "core/analysis/equilibria/Equilibria.h"
#include "core/analysis/equilibria/Units.h"
#include "core/model/Field.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/Peaks.h"
#include "core/orbit/dynamics/Dynamics.h"

#include <numbers>

namespace ecophase {
namespace {

/// When eigenvalues count as 0, and when a field has no Jacobian.
struct LinearStabilitySettings {
    double zeroRoot = 1e-13;        ///< an eigenvalue below this share of the largest is 0
    double stateUncertainty = 1e-7; ///< Newton's method finds a double root to this share
    double doubleRoot = 1e-5;       ///< there, an eigenvalue below this share of the largest is 0
    double doubleRootRate = 1e-6;   ///< plus this, in the model's own time
    double onTheCircle = 1e-9;      ///< a map's multiplier this near the unit circle lies on it
    double acrossAKink = 1e-11;     ///< the relative shift to one side of a switching manifold
    double besideZero = 1e-13;      ///< the absolute one, from 0
    double sameSlope = 1e-6;  ///< Jacobians that differ by this share are those of a smooth field
    double smallState = 1e-3; ///< a state nearer to 0 counts as having this size
};
constexpr LinearStabilitySettings linearTest;

/// Our own tests of the stability that eigenvalues leave open, without delays. Each works outward
/// until its answer stands above the noise. Lengths are shares of the model's own sizes.
struct NonhyperbolicSettings {
    std::array<double, 6> distances = {1e-3, 0.01, 0.03, 0.1, 0.2, 0.4};
    // The flow on a centre manifold of one dimension.
    int iterations = 12;      ///< of Newton's method for a point of it
    double aboveNoise = 1000; ///< a speed must be this many times the rounding error
    // Orbits from all round.
    int starts = 12;
    double radius = 0.1;   ///< of the box that holds them
    double duration = 1e7; ///< in the model's own time
    int stepBudget = 1500;
    double escaped = 4;    ///< in widths of that box
    double approach = 0.8; ///< the most distance in the last quarter, over that in the first
    double arrival = 0.2;  ///< the same for the two ends, if the orbit ran its whole time
    // A weak focus or a centre.
    double settling = 30;         ///< e-foldings of the other directions before it is judged
    double turns = 5;             ///< in which two peaks must come
    double turnTolerance = 1e-13; ///< of a step
    int turnSteps = 50'000;
    double closes = 2e-11; ///< a smaller change from peak to peak is the solver's error
};
constexpr NonhyperbolicSettings borderline;

using Type = Equilibrium::Type;

/// A population cannot be displaced by more than it is.
State sizesAt(const System& system, const State& state) {
    State sizes = unitsOf(system).sizes;
    for (int i = 0; i < system.dimension(); ++i)
        if (state[i] > 0 && system.equations().vanishesAtZero(i))
            sizes[i] = state[i];
    return sizes;
}

/// `direction` scaled so that its largest share of `sizes` is 1.
State scaledTo(const State& sizes, const std::vector<Complex>& direction) {
    double largest = 0;
    Complex phase = 1;
    for (std::size_t i = 0; i < sizes.size(); ++i)
        if (const double share = std::abs(direction[i]) / sizes[i]; share > largest) {
            largest = share;
            phase = direction[i] / std::abs(direction[i]);
        }
    return transformed(direction, [&](Complex entry) { return (entry / phase).real() / largest; });
}

bool isReachable(const System& system, const State& state) {
    return allFinite(state) && system.admits(state);
}

/// The speed on the centre manifold, `offset` along `slow`: where the field is parallel to `slow`.
std::optional<double> slowSpeed(const System& system, const State& centre, const State& sizes,
                                const State& slow, double offset) {
    const int n = system.dimension();
    Field field(system);
    State state = movedAlong(centre, offset, slow);
    Matrix jacobian(n, n);
    double speed = 0;
    for (int iteration = 0; iteration < borderline.iterations && isReachable(system, state);
         ++iteration) {
        field.jacobian(state.data(), jacobian.entries.data());
        std::vector<double> step = movedAlong(field.rates(state), -speed, slow);
        Matrix bordered(n + 1, n + 1);
        for (int i = 0; i < n; ++i) {
            for (int j = 0; j < n; ++j)
                bordered(i, j) = jacobian(i, j) * sizes[j];
            bordered(i, n) = -slow[i];
            bordered(n, i) = slow[i] / sizes[i];
        }
        step.push_back(0);
        solveInPlace(bordered, step);
        for (int i = 0; i < n; ++i)
            state[i] -=
                state[i] == 0 && system.equations().vanishesAtZero(i) ? 0 : step[i] * sizes[i];
        speed -= step[n];
    }
    if (!isReachable(system, state))
        return std::nullopt;
    State noise(n);
    field.roundingErrors(state.data(), noise.data());
    for (int i = 0; i < n; ++i)
        if (std::abs(speed * slow[i]) > borderline.aboveNoise * noise[i])
            return speed;
    return 0;
}

/// With one eigenvalue of 0: whether the flow comes in on each side that an orbit can reach.
bool centreManifoldAttracts(const System& system, const Equilibrium& equilibrium) {
    const State sizes = sizesAt(system, equilibrium.state);
    const State slow = scaledTo(sizes, eigenvectorNear(equilibrium.jacobian, 0));
    bool isShown = false;
    for (const double side : {1.0, -1.0}) {
        std::optional<double> speed = 0;
        for (const double distance : borderline.distances)
            if (speed == 0)
                speed = slowSpeed(system, equilibrium.state, sizes, slow, side * distance);
        if (speed && !(side * *speed < 0))
            return false;
        isShown = isShown || speed;
    }
    return isShown;
}

/// With several roots on the imaginary axis. False unless it is shown.
bool allOrbitsComeIn(const System& system, const Equilibrium& equilibrium) {
    const State sizes = sizesAt(system, equilibrium.state);
    const int n = system.dimension();
    Box box;
    for (int i = 0; i < n; ++i)
        box.push_back({equilibrium.state[i] - borderline.radius * sizes[i],
                       equilibrium.state[i] + borderline.radius * sizes[i]});
    for (int k = 0; k < borderline.starts; ++k) {
        State start = fromUnit(box, evenlySpread(k, n));
        for (const int i : nonnegativeVariables(system))
            start[i] = std::abs(start[i]);
        std::vector<double> gaps;
        OrbitOptions options{.duration = borderline.duration * unitsOf(system).time,
                             .stepBudget = borderline.stepBudget,
                             .keepTrajectory = false};
        options.onSegment = [&](const DenseSegment& segment) {
            gaps.push_back(
                distanceIn(*system.model, box, segment.state(segment.end), equilibrium.state));
            return gaps.back() < borderline.escaped;
        };
        const EndReason reason = integrate(system, start, options).end.reason;
        const auto quarter = static_cast<std::ptrdiff_t>(gaps.size() / 4);
        if ((reason != EndReason::Time && reason != EndReason::Budget) || quarter == 0 ||
            *std::max_element(gaps.end() - quarter, gaps.end()) >
                borderline.approach * *std::max_element(gaps.begin(), gaps.begin() + quarter) ||
            (reason == EndReason::Time && gaps.back() > borderline.arrival * gaps.front()))
            return false;
    }
    return true;
}

/// For a pair ±iω with a first Lyapunov coefficient of 0, where all else decays: a weak focus if
/// the Poincaré map moves small oscillations, and a centre if they close at every size tried.
Type typeOfWeakFocus(const System& system, const Equilibrium& equilibrium, double omega) {
    const double turn = 2 * std::numbers::pi / omega;
    const State sizes = sizesAt(system, equilibrium.state);
    const State way = scaledTo(sizes, eigenvectorNear(equilibrium.jacobian, {0, omega}));
    int leading = 0;
    for (int i = 0; i < system.dimension(); ++i)
        leading =
            std::abs(way[i]) / sizes[i] > std::abs(way[leading]) / sizes[leading] ? i : leading;
    // The other directions must have died out first.
    const std::vector<Complex>& roots = equilibrium.spectrum.roots;
    const double settling = roots.size() > 2 ? borderline.settling / -roots[2].real() : 0;
    Type type = Type::Degenerate;
    for (const double distance : borderline.distances) {
        const State start = movedAlong(equilibrium.state, distance, way);
        if (!isReachable(system, start))
            break;
        std::vector<double> heights;
        PeakFinder peaks(leading);
        OrbitOptions options{.duration = settling + borderline.turns * turn,
                             .tolerance = borderline.turnTolerance,
                             .stepBudget = borderline.turnSteps,
                             .keepTrajectory = false};
        options.onEvent = [](const Event&) { return false; };
        options.onSegment = [&](const DenseSegment& segment) {
            if (const std::optional<double> time = peaks.look(segment); time && *time > settling)
                heights.push_back(segment.value(leading, *time));
            return heights.size() < 2;
        };
        integrate(system, start, options);
        if (heights.size() < 2)
            break;
        if (std::abs(heights[1] - heights[0]) >
            borderline.closes * (sizes[leading] + std::abs(heights[0])))
            return heights[1] < heights[0] ? Type::StableFocus : Type::UnstableFocus;
        type = Type::Centre;
    }
    return type;
}

/// The size below which an eigenvalue counts as 0, if moving the state by its own uncertainty can
/// make the Jacobian singular. At a double root that is the square root of the rounding error.
double eigenvalueUncertainty(const System& system, const State& state, double time,
                             const Matrix& jacobian) {
    const double own = determinant(jacobian);
    for (int j = 0; j < system.dimension(); ++j) {
        State moved = state;
        moved[j] *= 1 + linearTest.stateUncertainty;
        const Matrix nearby = linearize(system, moved, time).total();
        // Eigenvalues, unlike the entries, do not depend on the units of the variables.
        if (std::abs(determinant(nearby) - own) > std::abs(own)) {
            const double largest = maxNorm(
                transformed(eigenvalues(nearby), [](Complex root) { return std::abs(root); }));
            return linearTest.doubleRoot * largest +
                   linearTest.doubleRootRate / unitsOf(system).time;
        }
    }
    return 0;
}

/// Whether the formulas that meet at `state` have different Jacobians.
bool liesOnAKink(const System& system, const State& state, double time, const Matrix& jacobian) {
    Field field(system, time);
    if (!field.hasSwitches())
        return false;
    const Switched::Formula formula = field.formulaAt(state.data());
    const double size = norm(jacobian.entries);
    for (int j = 0; j < system.dimension(); ++j) {
        for (const double side : {1.0, -1.0}) {
            State moved = state;
            moved[j] += side * (state[j] == 0 ? linearTest.besideZero
                                              : linearTest.acrossAKink * std::abs(state[j]));
            if ((moved[j] < 0 && system.isNonnegative(j)) ||
                field.formulaAt(moved.data()) == formula)
                continue;
            const State rates = field.rates(moved);
            if (!(distance(linearize(system, moved, time).total().entries, jacobian.entries) <=
                  linearTest.sameSlope * size) ||
                !(norm(rates) <=
                  linearTest.sameSlope * size * (std::abs(state[j]) + linearTest.smallState)))
                return true;
        }
    }
    return false;
}

/// The roots by their real parts. A root of 0 is not also neutral.
struct RootCount {
    int growing = 0;
    int growingReal = 0;
    int neutral = 0;
    int zero = 0;
    bool turns = false;
};

RootCount countRoots(const std::vector<Complex>& roots, int dimension, double uncertainty,
                     bool delayed) {
    double size = 0;
    for (int i = 0; i < std::min(dimension, countOf(roots)); ++i)
        size = std::max(size, std::abs(roots[i]));
    RootCount count;
    for (const Complex root : roots) {
        const bool isReal = std::abs(root.imag()) <= tolerance::realRoot * std::abs(root);
        if (std::abs(root) <= std::max(linearTest.zeroRoot * size, uncertainty)) {
            ++count.zero;
        } else if (std::abs(root.real()) <= tolerance::neutralRoot * std::abs(root)) {
            ++count.neutral;
        } else if (root.real() > 0) {
            ++count.growing;
            count.growingReal += isReal ? 1 : 0;
        }
        // With delays there are always complex roots; only the leading one shapes the approach.
        count.turns = count.turns || (!isReal && (!delayed || root == roots[0]));
    }
    return count;
}

/// What the linearization shows.
enum class LinearCase { Decays, Grows, ImaginaryPair, Undecided };

LinearCase caseOf(const RootCount& count, bool delayed) {
    if (count.zero > 0)
        return LinearCase::Undecided;
    if (count.growing > 0)
        return LinearCase::Grows;
    if (count.neutral == 0)
        return LinearCase::Decays;
    return count.neutral <= 2 && !delayed ? LinearCase::ImaginaryPair : LinearCase::Undecided;
}

Type typeOf(const System& system, const Equilibrium& equilibrium, const RootCount& count,
            bool delayed) {
    const std::vector<Complex>& roots = equilibrium.spectrum.roots;
    switch (roots.empty() ? LinearCase::Undecided : caseOf(count, delayed)) {
    case LinearCase::Undecided: return Type::Degenerate;
    case LinearCase::Decays: return count.turns ? Type::StableFocus : Type::StableNode;
    case LinearCase::ImaginaryPair: {
        const double omega = std::abs(roots[0].imag());
        const double weak = firstLyapunovCoefficient(system, equilibrium.state, omega);
        return weak < 0   ? Type::StableFocus
               : weak > 0 ? Type::UnstableFocus
                          : typeOfWeakFocus(system, equilibrium, omega);
    }
    case LinearCase::Grows: break;
    }
    // A delay adds oscillations to a direction that grows, but no more directions.
    if (delayed ? !count.turns && count.growingReal < system.dimension()
                : count.growing + count.neutral < system.dimension())
        return Type::Saddle;
    return count.turns ? Type::UnstableFocus : Type::UnstableNode;
}

Type typeOfFixedPoint(const Dynamics& dynamics, const std::vector<Complex>& multipliers) {
    const auto growing = std::ranges::count_if(multipliers, [&](Complex root) {
        return dynamics.growthOf(root) > linearTest.onTheCircle;
    });
    const Complex largest = multipliers[0];
    const bool turns = std::abs(largest.imag()) > tolerance::realRoot * std::abs(largest);
    return dynamics.growthOf(largest) < -linearTest.onTheCircle
               ? (turns ? Type::StableFocus : Type::StableNode)
           : growing == 0                   ? (turns ? Type::Centre : Type::Degenerate)
           : growing < countOf(multipliers) ? Type::Saddle
           : turns                          ? Type::UnstableFocus
                                            : Type::UnstableNode;
}

} // namespace

std::string_view nameOf(Equilibrium::Type type) {
    switch (type) {
    case Type::StableNode: return translatable("stable node");
    case Type::UnstableNode: return translatable("unstable node");
    case Type::StableFocus: return translatable("stable focus");
    case Type::UnstableFocus: return translatable("unstable focus");
    case Type::Saddle: return translatable("saddle");
    case Type::Centre: return translatable("centre");
    case Type::Degenerate: return translatable("degenerate");
    case Type::Nonsmooth: break;
    }
    return translatable("nonsmooth");
}

Equilibrium classify(const System& system, const State& state, double time) {
    const Dynamics& dynamics = dynamicsOf(system);
    Equilibrium equilibrium{.state = state, .regime = system.regime};
    const Linearization linear = dynamics.linearizeAt(system, state, time);
    const Matrix jacobian = linear.total();
    if (!linear.isFinite())
        return equilibrium;
    Spectrum spectrum = dynamics.spectrum(linear);
    const bool hasMultipliers = spectrum.kind == Spectrum::Kind::Multipliers;
    if (!hasMultipliers && liesOnAKink(system, state, time, jacobian))
        return equilibrium;
    equilibrium.jacobian = jacobian;
    equilibrium.spectrum = std::move(spectrum);
    if (hasMultipliers) {
        equilibrium.type = typeOfFixedPoint(dynamics, equilibrium.spectrum.roots);
        equilibrium.stable =
            equilibrium.type == Type::StableNode || equilibrium.type == Type::StableFocus;
        return equilibrium;
    }
    const bool delayed = !linear.delayed.empty();
    const RootCount count =
        countRoots(equilibrium.spectrum.roots, system.dimension(),
                   eigenvalueUncertainty(system, state, time, jacobian), delayed);
    equilibrium.type = typeOf(system, equilibrium, count, delayed);
    equilibrium.stable = equilibrium.type == Type::StableNode ||
                         equilibrium.type == Type::StableFocus ||
                         (equilibrium.type == Type::Degenerate && count.growing == 0 && !delayed &&
                          !system.model->dependsOnTime() &&
                          (count.zero + count.neutral == 1 ? centreManifoldAttracts
                                                           : allOrbitsComeIn)(system, equilibrium));
    return equilibrium;
}

} // namespace ecophase
