#include "core/numerics/Linear.h"

#include "core/base/Lists.h"

#include <Eigen/Dense>

#include <algorithm>
#include <numeric>
#include <utility>

namespace ecophase {
namespace {

struct AlgebraSettings {
    int balancingRounds = 4; ///< sweeps over the variables before eigenvalues are computed
    double singular = 1e-13; ///< a relative pivot, determinant or singular value this small is 0
};
constexpr AlgebraSettings algebra;

template <typename Number>
Eigen::Matrix<Number, Eigen::Dynamic, Eigen::Dynamic> toEigen(const BasicMatrix<Number>& matrix) {
    using RowMajor = Eigen::Matrix<Number, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    return Eigen::Map<const RowMajor>(matrix.entries.data(), matrix.rows, matrix.columns);
}

template <typename Number>
Number determinantOf(const BasicMatrix<Number>& m) {
    if (m.rows <= 1)
        return m.rows == 0 ? Number(1) : m(0, 0);
    if (m.rows == 2)
        return m(0, 0) * m(1, 1) - m(0, 1) * m(1, 0);
    return toEigen(m).partialPivLu().determinant();
}

bool isRightOf(Complex a, Complex b) {
    return a.real() != b.real() ? a.real() > b.real() : a.imag() > b.imag();
}

/// Scales the variables so that rows and columns are alike in size, which Eigen does not do.
/// Without it, a model with variables of very different sizes loses its small eigenvalues.
/// See Parlett and Reinsch (1969), Numerische Mathematik 13, 293.
Eigen::VectorXd balance(Eigen::MatrixXd& matrix) {
    Eigen::VectorXd scales = Eigen::VectorXd::Ones(matrix.rows());
    for (int round = 0; round < algebra.balancingRounds; ++round) {
        for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
            const double diagonal = std::exchange(matrix(i, i), 0);
            const double ratio = matrix.row(i).lpNorm<1>() / matrix.col(i).lpNorm<1>();
            const double factor = std::isnormal(ratio) ? std::ldexp(1.0, std::ilogb(ratio) / 2) : 1;
            matrix.col(i) *= factor;
            matrix.row(i) /= factor;
            matrix(i, i) = diagonal;
            scales[i] *= factor;
        }
    }
    return scales;
}

/// By LU with scaled rows, or by singular values if that is singular. A fixed `size` is faster.
template <int size>
void solveScaled(const Matrix& m, std::vector<double>& right) {
    using Square = Eigen::Matrix<double, size, size>;
    using Column = Eigen::Matrix<double, size, 1>;
    Square matrix = Eigen::Map<const Square>(m.entries.data(), m.rows, m.rows).transpose();
    Eigen::Map<Column> result(right.data(), m.rows);
    for (int i = 0; i < m.rows; ++i) {
        if (const double scale = matrix.row(i).template lpNorm<1>(); std::isnormal(scale)) {
            matrix.row(i) /= scale;
            result[i] /= scale;
        }
    }
    const Column scaled = result;
    const Eigen::PartialPivLU<Square> lu(matrix);
    if (lu.matrixLU().diagonal().cwiseAbs().minCoeff() > algebra.singular)
        result = lu.solve(scaled);
    else
        result = Eigen::JacobiSVD<Square, Eigen::NoQRPreconditioner>(
                     matrix, Eigen::ComputeFullU | Eigen::ComputeFullV)
                     .setThreshold(algebra.singular)
                     .solve(scaled);
}

} // namespace

bool allFinite(const std::vector<double>& values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

double dot(const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double norm(const std::vector<double>& a) {
    return std::sqrt(dot(a, a));
}

double maxNorm(const std::vector<double>& a) {
    double largest = 0;
    for (const double entry : a)
        largest = std::max(largest, std::abs(entry));
    return largest;
}

double distance(const std::vector<double>& a, const std::vector<double>& b) {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return std::sqrt(sum);
}

std::vector<double> movedAlong(std::vector<double> a, double factor, const std::vector<double>& b) {
    for (std::size_t i = 0; i < a.size(); ++i)
        a[i] += factor * b[i];
    return a;
}

std::vector<double> multiple(double factor, const std::vector<double>& a) {
    return movedAlong(std::vector<double>(a.size()), factor, a);
}

std::vector<double> between(const std::vector<double>& a, const std::vector<double>& b,
                            double share) {
    return movedAlong(a, share, movedAlong(b, -1, a));
}

std::vector<double> normalized(std::vector<double> a) {
    const double length = norm(a);
    for (double& entry : a)
        entry /= length;
    return a;
}

std::vector<double> unitVector(int size, int axis) {
    std::vector<double> result(size);
    result[axis] = 1;
    return result;
}

std::vector<double> directionFrom(const std::vector<double>& a, const std::vector<double>& b) {
    return normalized(movedAlong(b, -1, a));
}

double distanceToPath(const std::vector<double>& point,
                      const std::vector<std::vector<double>>& path) {
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t k = 0; k < path.size(); ++k) {
        const std::vector<double>& a = path[k];
        const std::vector<double>& b = path[std::min(k + 1, path.size() - 1)];
        double along = 0;
        double length = 0;
        for (std::size_t i = 0; i < point.size(); ++i) {
            along += (point[i] - a[i]) * (b[i] - a[i]);
            length += (b[i] - a[i]) * (b[i] - a[i]);
        }
        const double share = length > 0 ? std::clamp(along / length, 0.0, 1.0) : 0;
        double gap = 0;
        for (std::size_t i = 0; i < point.size(); ++i)
            gap += std::pow(a[i] + share * (b[i] - a[i]) - point[i], 2);
        least = std::min(least, gap);
    }
    return std::sqrt(least);
}

void solveInPlace(const Matrix& m, std::vector<double>& right) {
    if (m.rows == 1) {
        right[0] = m(0, 0) == 0 ? 0 : right[0] / m(0, 0);
        return;
    }
    if (m.rows == 2) {
        const double det = determinantOf(m);
        if (std::abs(det) > algebra.singular * std::abs(m(0, 0) * m(1, 1))) {
            const double first = (m(1, 1) * right[0] - m(0, 1) * right[1]) / det;
            right[1] = (m(0, 0) * right[1] - m(1, 0) * right[0]) / det;
            right[0] = first;
            return;
        }
    }
    if (!allFinite(m.entries)) {
        std::ranges::fill(right, std::nan(""));
        return;
    }
    if (m.rows == 3)
        solveScaled<3>(m, right);
    else
        solveScaled<Eigen::Dynamic>(m, right);
}

std::vector<Complex> solve(const ComplexMatrix& matrix, const std::vector<Complex>& right) {
    const Eigen::VectorXcd result = toEigen(matrix).partialPivLu().solve(
        Eigen::Map<const Eigen::VectorXcd>(right.data(), matrix.rows));
    return {result.begin(), result.end()};
}

struct LuDecomposition::Parts {
    Eigen::PartialPivLU<Eigen::MatrixXd> lu;
};

LuDecomposition::LuDecomposition(const Matrix& matrix)
    : parts_(std::make_shared<const Parts>(Parts{toEigen(matrix).partialPivLu()})) {}

void LuDecomposition::solveInPlace(std::vector<double>& right) const {
    Eigen::Map<Eigen::VectorXd> values(right.data(), static_cast<Eigen::Index>(right.size()));
    values = parts_->lu.solve(Eigen::VectorXd(values));
}

Matrix identity(int size) {
    Matrix result(size, size);
    result.addToDiagonal(1);
    return result;
}

Matrix product(const Matrix& a, const Matrix& b) {
    Matrix result(a.rows, b.columns);
    for (int i = 0; i < a.rows; ++i)
        for (int k = 0; k < a.columns; ++k)
            for (int j = 0; j < b.columns; ++j)
                result(i, j) += a(i, k) * b(k, j);
    return result;
}

std::vector<double> product(const Matrix& a, const std::vector<double>& b) {
    std::vector<double> result(a.rows);
    for (int i = 0; i < a.rows; ++i)
        for (int k = 0; k < a.columns; ++k)
            result[i] += a(i, k) * b[k];
    return result;
}

double determinant(const Matrix& matrix) {
    return determinantOf(matrix);
}

Complex determinant(const ComplexMatrix& matrix) {
    return determinantOf(matrix);
}

std::vector<Eigenpair> eigenpairs(const Matrix& matrix) {
    if (matrix.rows == 0 || !allFinite(matrix.entries))
        return {};
    Eigen::MatrixXd balanced = toEigen(matrix);
    const Eigen::VectorXd scales = balance(balanced);
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(balanced);
    if (solver.info() != Eigen::Success)
        return {};
    const Eigen::MatrixXcd vectors = solver.eigenvectors();
    std::vector<Eigenpair> pairs;
    for (int i = 0; i < matrix.rows; ++i) {
        const Eigen::VectorXcd vector = (scales.asDiagonal() * vectors.col(i)).normalized();
        pairs.push_back({solver.eigenvalues()[i], {vector.begin(), vector.end()}});
    }
    std::ranges::stable_sort(pairs, isRightOf, &Eigenpair::value);
    return pairs;
}

std::vector<Complex> eigenvectorNear(const Matrix& matrix, Complex value) {
    const std::vector<Eigenpair> pairs = eigenpairs(matrix);
    if (pairs.empty())
        return std::vector<Complex>(matrix.rows);
    return std::ranges::min(pairs, {},
                            [&](const Eigenpair& pair) { return std::abs(pair.value - value); })
        .vector;
}

std::vector<Complex> eigenvalues(const Matrix& matrix) {
    // Continuation asks at every step, mostly in the plane.
    if (matrix.rows == 2 && allFinite(matrix.entries)) {
        const double mean = (matrix(0, 0) + matrix(1, 1)) / 2;
        const double half = (matrix(0, 0) - matrix(1, 1)) / 2;
        const double coupling = matrix(0, 1) * matrix(1, 0);
        const double square = half * half + coupling;
        if (coupling == 0)
            return {std::max(matrix(0, 0), matrix(1, 1)), std::min(matrix(0, 0), matrix(1, 1))};
        if (square < 0 && std::isfinite(square))
            return {{mean, std::sqrt(-square)}, {mean, -std::sqrt(-square)}};
        if (const double larger = mean + std::copysign(std::sqrt(square), mean);
            std::isnormal(larger)) {
            const double smaller = determinantOf(matrix) / larger;
            return {std::max(larger, smaller), std::min(larger, smaller)};
        }
    }
    return transformed(eigenpairs(matrix), &Eigenpair::value);
}

void sortRightmostFirst(std::vector<Complex>& values) {
    std::ranges::sort(values, isRightOf);
}

std::vector<SingularDirection> singularDirections(const Matrix& matrix) {
    const int size = matrix.columns;
    if (size == 0 || !allFinite(matrix.entries))
        return {};
    Eigen::MatrixXd square = Eigen::MatrixXd::Zero(size, size);
    Eigen::MatrixXd whole = toEigen(matrix);
    // Rotations fold the rows of a tall matrix into a square one with the same singular vectors.
    for (int column = 0; column < size && matrix.rows > size; ++column) {
        for (int row = column + 1; row < matrix.rows; ++row) {
            Eigen::JacobiRotation<double> turn;
            turn.makeGivens(whole(column, column), whole(row, column));
            whole.applyOnTheLeft(column, row, turn.adjoint());
        }
    }
    square.topRows(std::min(size, matrix.rows)) = whole.topRows(std::min(size, matrix.rows));
    const Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::NoQRPreconditioner> svd(square,
                                                                           Eigen::ComputeFullV);
    std::vector<SingularDirection> result;
    for (int i = matrix.columns - 1; i >= 0; --i) {
        const double* column = svd.matrixV().col(i).data();
        result.push_back({svd.singularValues()[i], {column, column + matrix.columns}});
    }
    return result;
}

} // namespace ecophase
