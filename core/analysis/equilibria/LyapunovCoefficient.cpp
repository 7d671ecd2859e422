#include "core/analysis/equilibria/Equilibria.h"
#include "core/expression/Derivative.h"
#include "core/numerics/Tolerances.h"

#include <numeric>

namespace ecophase {
namespace {

using ComplexVector = std::vector<Complex>;

/// The second and third derivatives of the field along directions that are given as inputs.
struct DirectionalForms {
    explicit DirectionalForms(const Equations& equations) {
        Graph graph = equations.graph();
        const int n = equations.dimension();
        std::vector<NodeId> roots = equations.rates();
        for (int order = 0; order < countOf(byOrder); ++order) {
            roots = differentiate(graph, roots, [&](NodeId, const Node& node) {
                const bool moves = node.op == Op::Variable || node.op == Op::Delayed;
                return moves ? graph.leaf(Op::Input, order * n + node.index) : noNode;
            });
            byOrder[order] = Program(graph, roots, n, 3 * n);
        }
    }
    std::array<Program, 3> byOrder;
};

/// The form is linear in each direction, so complex ones split into real and imaginary parts.
ComplexVector applyForm(const System& system, const State& state,
                        const std::vector<ComplexVector>& directions) {
    const int n = system.dimension();
    const int order = countOf(directions);
    Evaluator form = system.bind(system.equations().derived<DirectionalForms>().byOrder[order - 1]);
    ComplexVector result(n);
    for (unsigned imaginary = 0; imaginary < 1U << order; ++imaginary) {
        Complex weight = 1;
        for (int k = 0; k < order; ++k) {
            const bool isImaginary = (imaginary >> k & 1U) != 0;
            weight *= isImaginary ? Complex(0, 1) : 1;
            for (int i = 0; i < n; ++i)
                form.setInput(k * n + i,
                              isImaginary ? directions[k][i].imag() : directions[k][i].real());
        }
        form.run(0, state.data());
        for (int i = 0; i < n; ++i)
            result[i] += weight * form[i];
    }
    return result;
}

} // namespace

double firstLyapunovCoefficient(const System& system, const State& state, double omega) {
    const int n = system.dimension();
    const Matrix jacobian = linearize(system, state).total();
    Matrix transposed(n, n);
    for (int i = 0; i < n * n; ++i)
        transposed(i / n, i % n) = jacobian(i % n, i / n);
    const ComplexVector right = eigenvectorNear(jacobian, {0, omega});
    const ComplexVector left = eigenvectorNear(transposed, {0, omega});
    const ComplexVector conjugate = transformed(right, [](Complex z) { return std::conj(z); });

    const auto resolvent = [&](Complex shift, const ComplexVector& vector) {
        ComplexMatrix matrix(n, n);
        for (int i = 0; i < n * n; ++i)
            matrix.entries[i] = (i / n == i % n ? shift : 0) - jacobian.entries[i];
        return solve(matrix, vector);
    };
    const auto form = [&](const std::vector<ComplexVector>& directions) {
        return applyForm(system, state, directions);
    };
    const auto pairing = [&](const ComplexVector& vector) {
        return std::inner_product(left.begin(), left.end(), vector.begin(), Complex());
    };
    const std::array<Complex, 3> terms{
        pairing(form({right, right, conjugate})),
        2.0 * pairing(form({right, resolvent(0, form({right, conjugate}))})),
        pairing(form({conjugate, resolvent({0, 2 * omega}, form({right, right}))}))};
    const double value = ((terms[0] + terms[1] + terms[2]) / pairing(right)).real();
    const double size =
        (std::abs(terms[0]) + std::abs(terms[1]) + std::abs(terms[2])) / std::abs(pairing(right));
    return std::abs(value) > tolerance::cancelled * size ? value / (2 * omega) : 0;
}

} // namespace ecophase
