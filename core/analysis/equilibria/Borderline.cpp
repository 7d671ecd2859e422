#include "core/analysis/equilibria/Borderline.h"

#include "core/analysis/equilibria/Units.h"
#include "core/model/Field.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/Orbit.h"
#include "core/orbit/Peaks.h"

#include <numbers>

namespace ecophase {
namespace {

/// How far from the equilibrium each method looks, as shares of the model's own sizes.
constexpr std::array distances{1e-3, 0.01, 0.03, 0.1, 0.2, 0.4};
/// A change per turn below this share of the sizes is the error of the integration.
constexpr double closes = 2e-11;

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
    State result;
    for (const Complex entry : direction)
        result.push_back((entry / phase).real() / largest);
    return result;
}

bool isReachable(const System& system, const State& state) {
    return allFinite(state) && system.admits(state);
}

/// The speed along `slow` at the state, `offset` along it, where the field has no other part.
std::optional<double> slowSpeed(const System& system, const State& centre, const State& sizes,
                                const State& slow, double offset) {
    const int n = system.dimension();
    Field field(system);
    State state = movedAlong(centre, offset, slow);
    Matrix jacobian(n, n);
    double speed = 0;
    for (int iteration = 0; iteration < 12 && isReachable(system, state); ++iteration) {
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
    field.noise(state.data(), noise.data());
    for (int i = 0; i < n; ++i)
        if (std::abs(speed * slow[i]) > 1000 * noise[i])
            return speed;
    return 0;
}

bool slowCurveAttracts(const System& system, const Equilibrium& equilibrium, const State& sizes) {
    const State slow = scaledTo(sizes, eigenvectorNear(equilibrium.jacobian, 0));
    bool isShown = false;
    for (const double side : {1.0, -1.0}) {
        std::optional<double> speed = 0;
        for (const double distance : distances)
            if (speed == 0)
                speed = slowSpeed(system, equilibrium.state, sizes, slow, side * distance);
        if (speed && !(side * *speed < 0))
            return false;
        isShown = isShown || speed;
    }
    return isShown;
}

bool allOrbitsComeIn(const System& system, const Equilibrium& equilibrium, const State& sizes) {
    constexpr int starts = 12;
    constexpr double radius = 0.1;
    const int n = system.dimension();
    Box box;
    for (int i = 0; i < n; ++i)
        box.push_back(
            {equilibrium.state[i] - radius * sizes[i], equilibrium.state[i] + radius * sizes[i]});
    for (int k = 0; k < starts; ++k) {
        State start = fromUnit(box, evenlySpread(k, n));
        for (const int i : nonnegativeVariables(system))
            start[i] = std::abs(start[i]);
        std::vector<double> gaps;
        OrbitOptions options{
            .duration = 1e7 * unitsOf(system).time, .stepBudget = 1500, .keepTrajectory = false};
        options.onSegment = [&](const DenseSegment& segment) {
            gaps.push_back(
                distanceIn(*system.model, box, segment.state(segment.end), equilibrium.state));
            return gaps.back() < 4;
        };
        const EndReason reason = integrate(system, start, options).end.reason;
        const auto quarter = static_cast<std::ptrdiff_t>(gaps.size() / 4);
        if ((reason != EndReason::Time && reason != EndReason::Budget) || quarter == 0 ||
            *std::max_element(gaps.end() - quarter, gaps.end()) >
                0.8 * *std::max_element(gaps.begin(), gaps.begin() + quarter) ||
            (reason == EndReason::Time && gaps.back() > 0.2 * gaps.front()))
            return false;
    }
    return true;
}

} // namespace

Equilibrium::Type typeOfWeakFocus(const System& system, const Equilibrium& equilibrium,
                                  double omega) {
    const double turn = 2 * std::numbers::pi / omega;
    const State sizes = sizesAt(system, equilibrium.state);
    const State way = scaledTo(sizes, eigenvectorNear(equilibrium.jacobian, {0, omega}));
    int leading = 0;
    for (int i = 0; i < system.dimension(); ++i)
        leading =
            std::abs(way[i]) / sizes[i] > std::abs(way[leading]) / sizes[leading] ? i : leading;
    // The other directions must have died out first.
    const std::vector<Complex>& roots = equilibrium.spectrum.roots;
    const double settling = roots.size() > 2 ? 30 / -roots[2].real() : 0;
    Equilibrium::Type type = Equilibrium::Type::Degenerate;
    for (const double distance : distances) {
        const State start = movedAlong(equilibrium.state, distance, way);
        if (!isReachable(system, start))
            break;
        std::vector<double> heights;
        PeakFinder peaks(leading);
        OrbitOptions options{.duration = settling + 5 * turn,
                             .tolerance = tolerance::rounding,
                             .stepBudget = 50'000,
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
        if (std::abs(heights[1] - heights[0]) > closes * (sizes[leading] + std::abs(heights[0])))
            return heights[1] < heights[0] ? Equilibrium::Type::StableFocus
                                           : Equilibrium::Type::UnstableFocus;
        type = Equilibrium::Type::Centre;
    }
    return type;
}

bool degeneratePointAttracts(const System& system, const Equilibrium& equilibrium, int zeros) {
    const State sizes = sizesAt(system, equilibrium.state);
    return zeros == 1 ? slowCurveAttracts(system, equilibrium, sizes)
                      : allOrbitsComeIn(system, equilibrium, sizes);
}

} // namespace ecophase
