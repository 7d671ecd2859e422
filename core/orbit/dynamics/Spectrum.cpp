#include "core/orbit/dynamics/Spectrum.h"

#include "core/expression/Derivative.h"
#include "core/numerics/Tolerances.h"

#include <algorithm>
#include <numbers>

namespace ecophase {
namespace {

/// The rightmost characteristic roots of a delay equation, by Newton's method from a grid of seeds.
/// The argument principle checks that none lies further right, as in Stépán (1989), Retarded
/// Dynamical Systems. If that fails, the grid is refined.
struct CharacteristicRootSettings {
    int mostSeeds = 400;        ///< in a column of the first grid
    int densest = 16;           ///< the last grid, as a multiple of the first
    double leastBound = 1e-9;   ///< on the size of the roots, times the longest lag
    int mostIterations = 60;    ///< of Newton's method
    double converged = 1e-11;   ///< its last step, as a share of the root's size
    double smallRoot = 1e-3;    ///< this share of the bound is added to that size
    double sameRoot = 1e-6;     ///< two that differ by this share of their size are one
    int contourSteps = 20000;   ///< at most, along the line of the argument principle
    double largestChange = 0.7; ///< relative, of the determinant in one such step
    double farStep = 0.1;       ///< beyond all roots, as a share of ω over the dimension
    std::size_t mostStableKept = 8;
};
constexpr CharacteristicRootSettings rootSearch;

/// The Jacobian by present values, then for each delayed value its lag and its column.
struct SplitJacobian {
    explicit SplitJacobian(const Equations& equations) {
        Graph graph = equations.graph();
        std::vector<NodeId> roots =
            jacobianOf(graph, equations.rates(), equations.dimension(), false);
        for (const NodeId id : graph.reachable(equations.rates())) {
            if (graph[id].op != Op::Delayed)
                continue;
            delayedVariables.push_back(graph[id].index);
            roots.push_back(graph[id].operands[0]);
            for (const NodeId slope : differentiate(graph, equations.rates(), id))
                roots.push_back(slope);
        }
        program = Program(graph, roots, equations.dimension());
    }
    Program program;
    std::vector<int> delayedVariables;
};

Linearization linearizeExactly(const System& system, const State& state, double time) {
    const auto& split = system.equations().derived<SplitJacobian>();
    Evaluator values = system.bind(split.program);
    values.run(time, state.data());
    const int n = system.dimension();
    Linearization linear{Matrix(n, n), {}};
    int next = 0;
    for (double& entry : linear.present.entries)
        entry = values[next++];
    for (const int variable : split.delayedVariables) {
        Linearization::Term term{values[next++], Matrix(n, n)};
        for (int i = 0; i < n; ++i)
            (term.lag > 0 ? term.matrix : linear.present)(i, variable) += values[next++];
        if (dot(term.matrix.entries, term.matrix.entries) != 0)
            linear.delayed.push_back(std::move(term));
    }
    return linear;
}

/// No root with a real part above `floor` is larger than this.
double rootBound(const Linearization& linear, double floor) {
    Matrix sizes = linear.present;
    for (std::size_t i = 0; i < sizes.entries.size(); ++i) {
        sizes.entries[i] = std::abs(sizes.entries[i]);
        for (const Linearization::Term& term : linear.delayed)
            sizes.entries[i] += std::abs(term.matrix.entries[i]) * std::exp(-floor * term.lag);
    }
    const std::vector<Complex> values = eigenvalues(sizes);
    return values.empty() ? 0 : values.front().real();
}

void addRootNear(const Linearization& linear, Complex root, double scale,
                 std::vector<Complex>& roots) {
    for (int i = 0; i < rootSearch.mostIterations; ++i) {
        const double size = std::abs(root) + rootSearch.smallRoot * scale;
        const double shift = tolerance::slopeShift * size;
        const Complex value = linear.characteristic(root);
        Complex step = value * shift / (linear.characteristic(root + shift) - value);
        if (!std::isfinite(std::norm(step)))
            return;
        step *= std::min(1.0, scale / std::abs(step));
        root -= step;
        if (std::abs(step) > rootSearch.converged * size)
            continue;
        root = {root.real(),
                std::abs(root.imag()) < tolerance::realRoot * size ? 0 : std::abs(root.imag())};
        if (std::ranges::none_of(roots, [&](Complex other) {
                return std::abs(other - root) < rootSearch.sameRoot * size;
            }))
            roots.push_back(root);
        return;
    }
}

/// Whether the argument principle shows that no root has a real part above `floor`.
bool nothingRightOf(const Linearization& linear, double floor, double longestLag) {
    const int n = linear.present.rows;
    const double bound = rootBound(linear, floor) + std::abs(floor);
    const double top = 2 * n * bound;
    double turn = 0;
    double step = rootSearch.sameRoot * std::min(bound, 1 / longestLag);
    Complex value = linear.characteristic(floor);
    double omega = 0;
    for (int i = 0; omega < top; ++i) {
        if (i == rootSearch.contourSteps)
            return false;
        const Complex next = linear.characteristic({floor, omega + step});
        const Complex ratio = next / value;
        if (std::abs(ratio - 1.0) > rootSearch.largestChange) {
            step /= 4;
            continue;
        }
        turn += std::arg(ratio);
        omega += step;
        value = next;
        step = std::min(2 * step, omega > bound
                                      ? std::max(1 / longestLag, rootSearch.farStep * omega / n)
                                      : 1 / (n * longestLag));
    }
    // With no root to the right, the phase ends at that of (iω)ⁿ; each root takes π off it.
    return std::abs(turn - n * std::numbers::pi / 2) < std::numbers::pi / 2;
}

} // namespace

bool Linearization::isFinite() const {
    return allFinite(total().entries);
}

Matrix Linearization::total() const {
    Matrix sum = present;
    for (const Term& term : delayed)
        sum.entries = movedAlong(std::move(sum.entries), 1, term.matrix.entries);
    return sum;
}

Complex Linearization::characteristic(Complex lambda) const {
    thread_local ComplexMatrix matrix;
    matrix.reset(present.rows, present.rows);
    for (const Term& term : delayed) {
        const Complex weight = std::exp(-lambda * term.lag);
        for (std::size_t i = 0; i < matrix.entries.size(); ++i)
            matrix.entries[i] -= weight * term.matrix.entries[i];
    }
    for (std::size_t i = 0; i < matrix.entries.size(); ++i)
        matrix.entries[i] -= present.entries[i];
    for (int i = 0; i < present.rows; ++i)
        matrix(i, i) += lambda;
    return determinant(matrix);
}

Linearization linearize(const System& system, const State& state, double time) {
    Linearization linear = linearizeExactly(system, state, time);
    if (linear.isFinite() || std::ranges::count(state, 0.0) == 0)
        return linear;
    // The formula for the slope of x^1.5 has no value at 0, though the slope has. A derivative
    // exists if every approach to the zeros gives the same one.
    constexpr double nearZero = 1e-60;
    constexpr double sameLimit = 1e-12;
    std::optional<Linearization> limit;
    for (int leading = -1; leading < countOf(state); ++leading) {
        State near = state;
        for (int i = 0; i < countOf(near); ++i)
            near[i] = near[i] != 0 ? near[i] : i == leading ? nearZero : nearZero * nearZero;
        const Linearization candidate = linearizeExactly(system, near, time);
        if (limit && !(distance(limit->total().entries, candidate.total().entries) < sameLimit))
            return linear;
        limit = limit.value_or(candidate);
    }
    return limit.value_or(linear);
}

Spectrum spectrumOf(const Linearization& linear) {
    const auto kind =
        linear.delayed.empty() ? Spectrum::Kind::Eigenvalues : Spectrum::Kind::CharacteristicRoots;
    if (linear.delayed.empty() || !linear.isFinite())
        return {eigenvalues(linear.total()), true, kind};
    const double lag = std::ranges::max(linear.delayed, {}, &Linearization::Term::lag).lag;
    const double bound = std::max(rootBound(linear, 0), rootSearch.leastBound / lag);
    std::vector<Complex> upper;
    for (const Matrix& matrix : {linear.total(), linear.present})
        for (const Complex seed : eigenvalues(matrix))
            addRootNear(linear, seed, bound, upper);
    Spectrum spectrum{{}, false, kind};
    for (int density = 1; density <= rootSearch.densest && !spectrum.certain; density *= 4) {
        const double spacing = std::min(2 / lag, bound / 2) / density;
        const int seeds =
            static_cast<int>(std::min(bound / spacing + 4, 1.0 * rootSearch.mostSeeds * density));
        for (int column = 0; column < density; ++column) {
            const double real = column * bound / density;
            addRootNear(linear, bound - real, bound, upper);
            for (int i = 0; i < seeds; ++i)
                addRootNear(linear, {real, (i + 0.5) * spacing}, std::min(bound, 2 / lag), upper);
        }
        sortRightmostFirst(upper);
        const double margin = rootSearch.sameRoot * std::min(bound, 1 / lag);
        spectrum.certain =
            !upper.empty() &&
            nothingRightOf(linear, std::max(upper[0].real() + margin, -1 / lag), lag);
    }
    for (const Complex root : upper) {
        if (root.real() < 0 && spectrum.roots.size() >= rootSearch.mostStableKept)
            break;
        spectrum.roots.push_back(root);
        if (root.imag() != 0)
            spectrum.roots.push_back(std::conj(root));
    }
    return spectrum;
}

std::vector<Complex> multipliersOf(const Matrix& jacobian) {
    std::vector<Complex> roots = eigenvalues(jacobian);
    std::ranges::stable_sort(roots, std::greater{}, [](Complex root) { return std::abs(root); });
    return roots;
}

} // namespace ecophase
