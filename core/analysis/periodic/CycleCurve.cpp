#include "core/analysis/periodic/CycleCurve.h"

#include "core/orbit/dynamics/Spectrum.h"

#include <numbers>

namespace ecophase {
namespace {

/// The first cycle beside a Hopf point is the ellipse of the critical eigenvector. See Kuznetsov
/// (2004), Elements of Applied Bifurcation Theory, chapter 10.
struct HopfStartSettings {
    double firstAmplitude = 2e-3; ///< as a share of the view
    double populationView = 3;    ///< a population's view is at most this many times its size
    int intervals = 12;           ///< of the first mesh
    double offRoot = 1e-10;       ///< the relative shift that keeps inverse iteration regular
    double atRest = 1e-8;         ///< a variable with this share of the largest swing has none
};
constexpr HopfStartSettings hopfStart;

/// The null vector of the characteristic matrix at `root`, by inverse iteration.
std::vector<Complex> criticalEigenvector(const Linearization& linear, Complex root) {
    const int n = linear.present.rows;
    root *= 1 + hopfStart.offRoot;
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

bool CycleCurve::Departure::startNear(const Coordinates& guess, const Coordinates& way) {
    const std::optional<Coordinates> first = curve->correct(guess, way);
    if (first) {
        direction = curve->tangent(*first, way);
        start = *first;
    }
    return first.has_value();
}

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
    return problem_.sweeps[sweep].range.fromUnit(at[countOf(at) - sweepCount() + sweep]);
}

System CycleCurve::systemAt(const Coordinates& at) const {
    System system = problem_.system;
    for (int k = 0; k < sweepCount(); ++k)
        if (problem_.sweeps[k].parameter != CycleProblem::damping)
            system.parameters[problem_.sweeps[k].parameter] = valueAt(at, k);
    return system;
}

Coordinates CycleCurve::along(const Coordinates& at, int sweep) const {
    return unitVector(countOf(at), countOf(at) - sweepCount() + sweep);
}

Coordinates CycleCurve::withParameters(Coordinates shape) const {
    for (const Sweep& sweep : problem_.sweeps)
        shape.push_back(sweep.range.toUnit(sweep.parameter == CycleProblem::damping
                                               ? 0
                                               : problem_.system.parameters[sweep.parameter]));
    return shape;
}

CycleCurve::Departure curveThrough(CycleProblem problem, const Cycle& cycle) {
    return cycle.loop      ? collocate(std::move(problem), *cycle.loop)
           : cycle.section ? shoot(std::move(problem), *cycle.section, cycle.state)
                           : CycleCurve::Departure{};
}

CycleCurve::Departure leaveHopfPoint(CycleProblem problem, const State& centre, double omega,
                                     double damping) {
    const System& system = problem.system;
    Linearization linear = linearize(system, centre);
    linear.present.addToDiagonal(-damping);
    std::vector<Complex> wave = criticalEigenvector(linear, {0, omega});
    std::vector<double> shares;
    for (int i = 0; i < system.dimension(); ++i) {
        const bool isPopulation = centre[i] > 0 && system.equations().vanishesAtZero(i);
        shares.push_back(
            std::abs(wave[i]) /
            (isPopulation ? std::min(hopfStart.populationView * centre[i], problem.view[i].span())
                          : problem.view[i].span()));
    }
    const double largest = std::ranges::max(shares);
    if (!std::isnormal(largest))
        return {};
    for (int i = 0; i < system.dimension(); ++i)
        wave[i] *= shares[i] < hopfStart.atRest * largest ? 0 : hopfStart.firstAmplitude / largest;
    const double period = 2 * std::numbers::pi / omega;
    CycleCurve::Departure departure =
        collocate(problem, loopAround(system, centre, wave, period, hopfStart.intervals));
    for (Complex& entry : wave)
        entry /= 2;
    const Coordinates outward = directionFrom(
        collocate(problem, loopAround(system, centre, wave, period, hopfStart.intervals)).start,
        departure.start);
    if (problem.sweeps[0].parameter == CycleProblem::damping)
        departure.start.back() = problem.sweeps[0].range.toUnit(damping);
    if (!departure.startNear(departure.start, outward))
        return {};
    departure.curve->pace.first = hopfStart.firstAmplitude;
    return departure;
}

} // namespace ecophase
