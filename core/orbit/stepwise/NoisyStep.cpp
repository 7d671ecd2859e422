#include "core/orbit/stepwise/NoisyStep.h"

#include "core/expression/Derivative.h"
#include "core/orbit/stepwise/HeldPath.h"
#include "core/orbit/stepwise/RandomGenerator.h"
#include "core/orbit/stepwise/Stepwise.h"

#include <bit>
#include <cmath>

namespace ecophase {

namespace {

/// Stochastic differential equations, on a grid of intervals that are each divided as the local
/// rates require. See Kloeden and Platen (1992), Numerical Solution of Stochastic Differential
/// Equations.
struct NoiseSettings {
    double intervals = 1000;     ///< in the time span
    double changeInAStep = 0.02; ///< the step times the rate that `paceAt` gives
    double mostParts = 4096;     ///< of one interval
};
constexpr NoiseSettings diffusion;

struct NoisePrograms {
    explicit NoisePrograms(const Equations& equations) {
        const int n = equations.dimension();
        Graph graph = equations.graph();
        std::vector<NodeId> own;
        own.reserve(n);
        for (int i = 0; i < n; ++i)
            own.push_back(
                differentiate(graph, {&equations.noises()[i], 1}, graph.leaf(Op::Variable, i))[0]);
        std::vector<NodeId> roots = equations.rates();
        roots.insert(roots.end(), equations.noises().begin(), equations.noises().end());
        roots.insert(roots.end(), own.begin(), own.end());
        terms = Program(graph, roots, n);
        roots = jacobianOf(graph, equations.rates(), n);
        roots.insert(roots.end(), own.begin(), own.end());
        slopes = Program(graph, roots, n);
    }

    Program terms;  ///< the drifts, the noises, and each noise's derivative by its own variable
    Program slopes; ///< the Jacobian, and those derivatives
};

/// The increments of `n` Wiener processes over `parts` equal parts of an interval, a power of two.
/// They are Brownian bridges, so one seed gives the same path however finely it is divided.
void drawIncrements(std::uint64_t seed, double length, int parts, int n,
                    std::vector<double>& increments) {
    BasicRandomGenerator<SplitMix64> random(seed);
    increments.resize(static_cast<std::size_t>(parts) * n);
    for (int i = 0; i < n; ++i)
        increments[i] = std::sqrt(length) * random.normal();
    for (int width = parts; width > 1; width /= 2) {
        const double spread = std::sqrt(length * width / parts) / 2;
        for (int first = 0; first < parts * n; first += width * n) {
            for (int i = first; i < first + n; ++i) {
                const double whole = increments[i];
                increments[i] = whole / 2 + spread * random.normal();
                increments[i + width / 2 * n] = whole - increments[i];
            }
        }
    }
}

} // namespace

NoisyStep::NoisyStep(const System& system)
    : system_(system), terms_(system.bind(system.equations().derived<NoisePrograms>().terms)),
      drift_(system.bind(system.equations().field())),
      slopes_(system.bind(system.equations().derived<NoisePrograms>().slopes)) {}

void NoisyStep::setParameters(const std::vector<double>& parameters) {
    for (Evaluator* each : {&terms_, &drift_, &slopes_})
        each->setParameters(parameters);
}

void NoisyStep::take(double time, double size, const State& increments, const State& from,
                     State& to) {
    const int n = countOf(from);
    terms_.run(time, from.data());
    for (int i = 0; i < n; ++i) {
        to[i] = from[i] + terms_[i] * size + terms_[n + i] * increments[i];
        to[i] = to[i] < 0 && system_.isNonnegative(i) ? 0 : to[i];
    }
    drift_.run(time + size, to.data());
    for (int i = 0; i < n; ++i) {
        const double noise = terms_[n + i];
        const double bend =
            noise == 0 || !std::isfinite(terms_[2 * n + i])
                ? 0
                : noise * terms_[2 * n + i] * (increments[i] * increments[i] - size) / 2;
        // Where the Euler–Maruyama step passes 0, Milstein's correction must not bring it back.
        const bool isLost = to[i] == 0 && system_.isNonnegative(i);
        to[i] = isLost
                    ? 0
                    : from[i] + (terms_[i] + drift_[i]) * size / 2 + noise * increments[i] + bend;
    }
}

double NoisyStep::paceAt(double time, const State& state) {
    const int n = countOf(state);
    slopes_.run(time, state.data());
    double pace = 0;
    for (int i = 0; i < n; ++i) {
        double own = std::pow(slopes_[n * n + i], 2);
        for (int j = 0; j < n; ++j)
            own += std::sqrt(std::abs(slopes_[i * n + j] * slopes_[j * n + i]));
        pace = std::isfinite(own) ? std::max(pace, own) : pace;
    }
    return pace;
}

Orbit followNoise(const System& system, const State& start, const OrbitOptions& options,
                  const std::stop_token& stop) {
    const double usual = options.duration / diffusion.intervals;
    const double interval =
        options.step > 0 && usual > 0
            ? options.step / std::ceil(options.step / usual - HeldPath::sameTime)
            : usual;
    SplitMix64 seeds(options.seed.value_or(0));
    NoisyStep step(system);
    HeldPath path(system, start, options, Motion::Jagged, stop);
    const int n = system.dimension();
    std::vector<double> allIncrements;
    State increments(n);
    State next(n);
    while (!path.hasEnded()) {
        if (path.horizon() <= path.time()) {
            if (path.passHorizon())
                step.setParameters(path.parameters());
            continue;
        }
        const double end = path.nextGridTime(interval);
        const double wanted =
            std::ceil((end - path.time()) * step.paceAt(path.modelTime(), path.state) /
                      diffusion.changeInAStep);
        const int all = static_cast<int>(
            std::bit_ceil(static_cast<unsigned>(std::clamp(wanted, 1.0, diffusion.mostParts))));
        drawIncrements(seeds(), end - path.time(), all, n, allIncrements);
        for (int parts = all; parts > 0 && path.mayStep(); --parts) {
            const double size = (end - path.time()) / parts;
            std::copy_n(allIncrements.begin() + (all - parts) * n, n, increments.begin());
            step.take(path.modelTime(), size, increments, path.state, next);
            path.holdUntil(parts == 1 ? end : path.time() + size);
            path.moveTo(next.data());
        }
    }
    return path.finish();
}

} // namespace ecophase
