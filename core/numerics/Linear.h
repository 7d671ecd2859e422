#pragma once

#include <algorithm>
#include <complex>
#include <memory>
#include <optional>
#include <vector>

// Linear algebra for the analyses. Only Linear.cpp includes Eigen, which is slow to compile.
namespace ecophase {

using Complex = std::complex<double>;

template <typename Number>
struct BasicMatrix {
    int rows = 0;
    int columns = 0;
    std::vector<Number> entries; ///< row by row

    BasicMatrix() = default;
    BasicMatrix(int rowCount, int columnCount) { reset(rowCount, columnCount); }
    void reset(int rowCount, int columnCount) {
        rows = rowCount;
        columns = columnCount;
        entries.assign(static_cast<std::size_t>(rows) * columns, 0);
    }
    Number& operator()(int row, int column) { return entries[row * columns + column]; }
    Number operator()(int row, int column) const { return entries[row * columns + column]; }
    void addToDiagonal(Number value) {
        for (int i = 0; i < rows; ++i)
            (*this)(i, i) += value;
    }
    void appendRow(const std::vector<Number>& row) {
        entries.insert(entries.end(), row.begin(), row.end());
        ++rows;
    }
};

using Matrix = BasicMatrix<double>;
using ComplexMatrix = BasicMatrix<Complex>;

bool allFinite(const std::vector<double>& values);
double dot(const std::vector<double>& a, const std::vector<double>& b);
double norm(const std::vector<double>& a);
double maxNorm(const std::vector<double>& a);
double distance(const std::vector<double>& a, const std::vector<double>& b);
/// a + factor · b
std::vector<double> movedAlong(std::vector<double> a, double factor, const std::vector<double>& b);
std::vector<double> multiple(double factor, const std::vector<double>& a);
/// a + share · (b - a)
std::vector<double> between(const std::vector<double>& a, const std::vector<double>& b,
                            double share);
std::vector<double> normalized(std::vector<double> a);
std::vector<double> unitVector(int size, int axis);
/// The unit vector that points from `a` to `b`.
std::vector<double> directionFrom(const std::vector<double>& a, const std::vector<double>& b);
/// The distance from `point` to the polyline `path`; infinite if that is empty.
double distanceToPath(const std::vector<double>& point,
                      const std::vector<std::vector<double>>& path);

/// Replaces `right` by the solution; by the shortest best fit if the matrix is singular.
void solveInPlace(const Matrix& matrix, std::vector<double>& right);
std::vector<Complex> solve(const ComplexMatrix& matrix, const std::vector<Complex>& right);
double determinant(const Matrix& matrix);
Complex determinant(const ComplexMatrix& matrix);

/// With partial pivoting, for solving a large system with several right sides.
class LuDecomposition {
public:
    explicit LuDecomposition(const Matrix& matrix);
    void solveInPlace(std::vector<double>& right) const;

private:
    struct Parts;
    std::shared_ptr<const Parts> parts_;
};

Matrix identity(int size);
Matrix product(const Matrix& a, const Matrix& b);
std::vector<double> product(const Matrix& a, const std::vector<double>& b);

struct Eigenpair {
    Complex value;
    std::vector<Complex> vector; ///< of length 1
};

/// By falling real part, and then by falling imaginary part.
std::vector<Eigenpair> eigenpairs(const Matrix& matrix);
std::vector<Complex> eigenvalues(const Matrix& matrix);
/// The eigenvector of the eigenvalue nearest to `value`.
std::vector<Complex> eigenvectorNear(const Matrix& matrix, Complex value);
void sortRightmostFirst(std::vector<Complex>& values);

struct SingularDirection {
    double singularValue = 0;
    std::vector<double> direction;
};

/// One right singular vector for each column, that of the least singular value first.
std::vector<SingularDirection> singularDirections(const Matrix& matrix);

} // namespace ecophase
