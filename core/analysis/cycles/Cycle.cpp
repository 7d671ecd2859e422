#include "core/analysis/cycles/Cycle.h"

#include "core/analysis/cycles/Recurrence.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// The step of a return map's difference quotient, as a share of the view.
constexpr double returnShift = 1e-5;
/// Periods or extents that differ by this share belong to one cycle.
constexpr double sameShape = 1e-3;
/// A multiplier this near 1 is that of a centre's closed orbit.
constexpr double neutralMultiplier = 1e-6;
/// Newton's method gives up at this share of its step.
constexpr double leastDamping = 1e-2;
/// With delays, an orbit must repeat to this share of its size.
constexpr double settledWithDelays = 2e-6;

Box extentOf(const Trajectory& trajectory, double from) {
    constexpr int samples = 16;
    Box extent;
    for (const double value : trajectory.pieceAt(from).state(from))
        extent.push_back({value, value});
    for (int k = 0; k < trajectory.size(); ++k) {
        const Piece piece = trajectory[k];
        for (int s = 0; s <= samples && piece.start >= from; ++s) {
            for (int i = 0; i < piece.dimension; ++i) {
                const double value =
                    piece.value(i, std::lerp(piece.start, piece.end, 1.0 * s / samples));
                extent[i] = {std::min(extent[i].low, value), std::max(extent[i].high, value)};
            }
        }
    }
    return extent;
}

/// Liouville's formula: a smooth planar cycle's multiplier is exp ∫ div f dt. It keeps its
/// digits where a difference quotient of a tiny multiplier would not.
double multiplierByDivergence(const System& system, const Trajectory& trajectory) {
    constexpr std::array<std::pair<double, double>, 3> gauss{
        {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};
    Field field(system);
    std::array<double, 4> jacobian{};
    double integral = 0;
    for (int k = 0; k < trajectory.size(); ++k) {
        const Piece piece = trajectory[k];
        for (const auto& [share, weight] : gauss) {
            field.jacobian(piece.state(std::lerp(piece.start, piece.end, share)).data(),
                           jacobian.data());
            integral += weight * (piece.end - piece.start) * (jacobian[0] + jacobian[3]);
        }
    }
    return std::exp(std::min(integral, 700.0));
}

std::optional<Matrix> returnJacobian(const System& system, const Section& section,
                                     const std::vector<double>& at, const Return& image,
                                     const ReturnLimits& limits) {
    const int size = countOf(at);
    Matrix jacobian(size, size);
    for (int j = 0; j < size; ++j) {
        // Near the edge of the map's domain only a short difference exists.
        for (double shift = section.kind == Section::Kind::Ray ? std::min(returnShift, at[0] / 20)
                                                               : returnShift;
             ; shift /= 30) {
            std::vector<double> axis(size);
            axis[j] = 1;
            const std::optional<Return> above =
                firstReturn(system, section, movedAlong(at, shift, axis), limits);
            const std::optional<Return> below =
                firstReturn(system, section, movedAlong(at, -shift, axis), limits);
            if (!(above && below) && shift > tolerance::samePoint)
                continue;
            if (!above && !below)
                return std::nullopt;
            for (int i = 0; i < size; ++i)
                jacobian(i, j) =
                    (above.value_or(image).coordinates[i] - below.value_or(image).coordinates[i]) /
                    (above && below ? 2 * shift : shift);
            break;
        }
    }
    return jacobian;
}

std::optional<Cycle> describe(const System& system, const Section& section, const Return& fixed,
                              const Matrix& jacobian, const CycleSearch& search) {
    OrbitOptions options{.duration = fixed.time,
                         .backward = section.backward,
                         .tolerance = tolerance::exactOrbit,
                         .stepBudget = 400'000};
    options.mode = section.mode;
    const State start = section.stateAt(fixed.coordinates);
    if (std::ranges::any_of(nonnegativeVariables(system), [&](int i) { return start[i] < 0; }))
        return std::nullopt;
    // A section only spans the true arrivals, so the orbit must also close from where it really
    // arrived.
    if (section.kind == Section::Kind::Entry) {
        Section arrival = section;
        arrival.origin = fixed.state;
        const auto again = firstReturn(system, arrival, std::vector<double>(section.axes.size()),
                                       search.limits(tolerance::searchOrbit));
        if (!again || std::abs(again->time - fixed.time) > sameShape * fixed.time)
            return std::nullopt;
    }
    Cycle cycle{.state = start, .period = fixed.time, .section = section};
    cycle.orbit = std::make_shared<const Orbit>(integrate(system, start, options, search.stop));
    const Box linear = linearBox(search.view);
    if (cycle.orbit->end.reason != EndReason::Time || cycle.orbit->trajectory.empty() ||
        distance(toUnit(linear, fixed.state), toUnit(linear, start)) > tolerance::sameSolution)
        return std::nullopt;
    cycle.extent = extentOf(cycle.orbit->trajectory, 0);
    Complex largest = 0;
    for (const Complex value : eigenvalues(jacobian))
        largest = std::abs(value) > std::abs(largest) ? value : largest;
    cycle.multiplier = largest.imag() == 0 ? largest.real() : std::abs(largest);
    if (system.dimension() == 2 && cycle.orbit->events.empty() &&
        section.kind != Section::Kind::Entry)
        cycle.multiplier = multiplierByDivergence(system.in({section.mode, system.regime.region}),
                                                  cycle.orbit->trajectory);
    else if (section.backward)
        cycle.multiplier = 1 / std::max(cycle.multiplier, tolerance::underflow);
    cycle.stable = std::abs(cycle.multiplier) < 1;
    double size = 0;
    for (std::size_t i = 0; i < linear.size(); ++i)
        size = std::max(size, cycle.extent[i].span() / linear[i].span());
    const bool isNeutral = std::abs(cycle.multiplier - 1) < neutralMultiplier ||
                           std::ranges::any_of(eigenvalues(jacobian), [](Complex value) {
                               return std::abs(value - 1.0) < neutralMultiplier;
                           });
    return size < tolerance::smallestOscillation || isNeutral ? std::nullopt
                                                              : std::optional(std::move(cycle));
}

} // namespace

bool isSameCycle(const Cycle& a, const Cycle& b, const Box& view) {
    for (std::size_t i = 0; i < view.size(); ++i) {
        const double slack =
            2 * sameShape * a.extent[i].span() + tolerance::sameSolution * view[i].span();
        if (std::abs(a.extent[i].low - b.extent[i].low) > slack ||
            std::abs(a.extent[i].high - b.extent[i].high) > slack)
            return false;
    }
    return a.stable == b.stable;
}

std::optional<Cycle> solveCycle(const System& system, const Section& section,
                                std::vector<double> guess, const CycleSearch& search) {
    constexpr int mostIterations = 12;
    ReturnLimits limits = search.limits(tolerance::exactOrbit);
    limits.stepBudget *= 5;
    std::optional<Return> image = firstReturn(system, section, guess, limits);
    for (int iteration = 0; iteration < mostIterations && image; ++iteration) {
        const std::optional<Matrix> jacobian =
            returnJacobian(system, section, guess, *image, limits);
        if (!jacobian)
            return std::nullopt;
        Matrix shifted = *jacobian;
        for (int i = 0; i < shifted.rows; ++i)
            shifted(i, i) -= 1;
        std::vector<double> step = movedAlong(guess, -1, image->coordinates);
        const double miss = std::sqrt(dot(step, step));
        if (!step.empty())
            solveInPlace(shifted, step);
        const double length = std::sqrt(dot(step, step));
        if (length < tolerance::solvedState ||
            (miss < tolerance::zeroState && length < neutralMultiplier))
            return describe(system, section, {guess, image->state, image->time}, *jacobian, search);
        image.reset();
        for (double share = std::min(1.0, 0.2 / length);
             !image && share * length > tolerance::zeroState && share > leastDamping; share /= 4) {
            const std::vector<double> trial = movedAlong(guess, share, step);
            if (section.kind != Section::Kind::Ray ||
                trial[0] > tolerance::smallestOscillation / 10)
                image = firstReturn(system, section, trial, limits);
            guess = image ? trial : guess;
        }
    }
    return std::nullopt;
}

std::optional<Cycle> cycleFrom(const System& system, const State& start,
                               const CycleSearch& search) {
    const std::vector<double> lags = system.lags();
    const double scale = std::max(search.duration, lags.empty() ? 0 : 10 * lags.back());
    RecurrenceWatcher watcher(search.view, 0, lags.empty() ? sameShape : settledWithDelays);
    OrbitOptions options{.duration = (lags.empty() ? 40 : 200) * scale,
                         .tolerance = lags.empty() ? defaultTolerance : tolerance::carefulOrbit,
                         .stepBudget = lags.empty() ? 20'000 : 60'000,
                         .keepTrajectory = false};
    int eventsLeft = 600;
    options.onEvent = [&](const Event&) { return --eventsLeft > 0; };
    Trajectory recent;
    options.onPiece = [&](const Piece& piece) {
        recent.append(piece);
        recent.forgetBefore(piece.end - 10 * scale);
        return !watcher.look(piece);
    };
    Orbit orbit = integrate(system, start, options, search.stop);
    const std::optional<RecurrenceWatcher::Period>& period =
        lags.empty() ? watcher.nearest() : watcher.period();
    if (!period)
        return std::nullopt;
    if (lags.empty()) {
        Section section = planeAcross(system.in({orbit.end.phase.mode, system.regime.region}),
                                      period->state, search.view);
        // The plane may cut the cycle elsewhere too, so the right lap is the one that takes a
        // period.
        for (; section.laps <= 2 * period->maxima; ++section.laps) {
            const std::vector<double> origin(section.axes.size());
            const std::optional<Return> back =
                firstReturn(system, section, origin, search.limits(defaultTolerance));
            if (back && back->time > 0.9 * period->length)
                return solveCycle(system, section, origin, search);
        }
        return std::nullopt;
    }
    orbit.trajectory = std::move(recent);
    orbit.events.clear();
    Cycle cycle{period->state,
                period->length,
                std::min(period->contraction, 1.0),
                true,
                true,
                {},
                std::make_shared<const Orbit>(std::move(orbit)),
                {}};
    cycle.extent = extentOf(cycle.orbit->trajectory, cycle.firstTime());
    return cycle;
}

} // namespace ecophase
