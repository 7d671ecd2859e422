#include "core/analysis/periodic/CycleCurve.h"

#include "core/orbit/dynamics/Spectrum.h"

#include <numbers>

namespace ecophase {
namespace {

/// The size of the first cycle beside a Hopf point, as a share of the view or of a population.
constexpr double firstAmplitude = 2e-3;

/// The null vector of the characteristic matrix at `root`, by inverse iteration.
std::vector<Complex> waveOf(const Linearization& linear, Complex root) {
    const int n = linear.present.rows;
    root *= 1 + tolerance::solvedState;
    ComplexMatrix matrix(n, n);
    for (int i = 0; i < n * n; ++i) {
        matrix.entries[i] = (i / n == i % n ? root : 0) - linear.present.entries[i];
        for (const Linearization::Term& term : linear.delayed)
            matrix.entries[i] -= term.matrix.entries[i] * std::exp(-root * term.lag);
    }
    std::vector<Complex> wave(n);
    for (int i = 0; i < n; ++i)
        wave[i] = std::polar(1.0, 1.0 + i);
    return solve(matrix, solve(matrix, wave));
}

} // namespace

Coordinates CycleCurve::tangent(const Coordinates& at, const Coordinates& hint) {
    const std::vector<Coordinates> found = directions(at, {hint});
    return normalized(found.empty() ? hint : found[0]);
}

void CycleCurve::adapt(Coordinates& at, Coordinates& direction) {
    std::vector<Coordinates> normals{std::move(direction)};
    refit(at, normals);
    direction = std::move(normals[0]);
}

double CycleCurve::valueAt(const Coordinates& at, int sweep) const {
    return setting_.sweeps[sweep].range.fromUnit(at[countOf(at) - sweepCount() + sweep]);
}

System CycleCurve::systemAt(const Coordinates& at) const {
    System system = setting_.system;
    for (int k = 0; k < sweepCount(); ++k)
        if (setting_.sweeps[k].parameter != CycleSetting::damping)
            system.parameters[setting_.sweeps[k].parameter] = valueAt(at, k);
    return system;
}

Coordinates CycleCurve::along(const Coordinates& at, int sweep) const {
    Coordinates direction(at.size());
    direction[countOf(at) - sweepCount() + sweep] = 1;
    return direction;
}

Coordinates CycleCurve::withParameters(Coordinates shape) const {
    for (const Sweep& sweep : setting_.sweeps)
        shape.push_back(sweep.range.toUnit(sweep.parameter == CycleSetting::damping
                                               ? 0
                                               : setting_.system.parameters[sweep.parameter]));
    return shape;
}

CycleCurve::Departure curveThrough(CycleSetting setting, const Cycle& cycle) {
    return cycle.loop      ? collocate(std::move(setting), *cycle.loop)
           : cycle.section ? shoot(std::move(setting), *cycle.section, cycle.state)
                           : CycleCurve::Departure{};
}

CycleCurve::Departure leaveHopfPoint(CycleSetting setting, const State& centre, double omega,
                                     double damping) {
    constexpr int intervals = 12;
    const System& system = setting.system;
    Linearization linear = linearize(system, centre);
    for (int i = 0; i < system.dimension(); ++i)
        linear.present(i, i) -= damping;
    std::vector<Complex> wave = waveOf(linear, {0, omega});
    std::vector<double> shares;
    for (int i = 0; i < system.dimension(); ++i) {
        const bool isPopulation = centre[i] > 0 && system.equations().vanishesAtZero(i);
        shares.push_back(std::abs(wave[i]) / (isPopulation
                                                  ? std::min(3 * centre[i], setting.view[i].span())
                                                  : setting.view[i].span()));
    }
    const double largest = std::ranges::max(shares);
    if (!std::isnormal(largest))
        return {};
    for (int i = 0; i < system.dimension(); ++i)
        wave[i] *= shares[i] < tolerance::cancelled * largest ? 0 : firstAmplitude / largest;
    const double period = 2 * std::numbers::pi / omega;
    CycleCurve::Departure departure =
        collocate(setting, loopAround(system, centre, wave, period, intervals));
    for (Complex& entry : wave)
        entry /= 2;
    departure.direction = normalized(
        movedAlong(departure.start, -1,
                   collocate(setting, loopAround(system, centre, wave, period, intervals)).start));
    if (setting.sweeps[0].parameter == CycleSetting::damping)
        departure.start.back() = setting.sweeps[0].range.toUnit(damping);
    const std::optional<Coordinates> first =
        departure.curve->correct(departure.start, departure.direction);
    if (!first)
        return {};
    departure.start = *first;
    departure.direction = departure.curve->tangent(*first, departure.direction);
    departure.curve->pace.first = firstAmplitude;
    return departure;
}

} // namespace ecophase
