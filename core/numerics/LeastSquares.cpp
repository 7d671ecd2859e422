#include "core/numerics/LeastSquares.h"

#include <Eigen/Core>
#include <boost/math/distributions/students_t.hpp>
#include <unsupported/Eigen/NonLinearOptimization>

namespace ecophase {

namespace {

/// In the form that Eigen asks for.
struct SquaresFunctor {
    const SquaresProblem& problem;
    int unknownCount;

    [[nodiscard]] int inputs() const { return unknownCount; }
    /// The method needs as many residuals as unknowns; any that are added are 0.
    [[nodiscard]] int values() const { return std::max(problem.residualCount, unknownCount); }

    int operator()(const Eigen::VectorXd& at, Eigen::VectorXd& result) const {
        std::vector<double> residuals;
        if (!problem.residuals({at.begin(), at.end()}, residuals))
            return -1;
        result.setZero();
        std::ranges::copy(residuals, result.begin());
        return 0;
    }

    int df(const Eigen::VectorXd& at, Eigen::MatrixXd& result) const {
        Matrix slopes;
        if (!problem.slopes({at.begin(), at.end()}, slopes))
            return -1;
        result.setZero();
        for (int row = 0; row < slopes.rows; ++row)
            for (int column = 0; column < slopes.columns; ++column)
                result(row, column) = slopes(row, column);
        return 0;
    }
};

} // namespace

std::vector<double> minimiseSquares(const SquaresProblem& problem, int unknownCount,
                                    double precision, int mostTrials) {
    SquaresFunctor functor{problem, unknownCount};
    Eigen::LevenbergMarquardt<SquaresFunctor> method(functor);
    method.parameters.ftol = method.parameters.xtol = precision;
    method.parameters.maxfev = mostTrials;
    method.parameters.factor = 1;
    method.useExternalScaling = true;
    method.diag = Eigen::VectorXd::Ones(unknownCount);
    Eigen::VectorXd at = Eigen::VectorXd::Zero(unknownCount);
    method.minimize(at);
    return {at.begin(), at.end()};
}

double intervalFactor(int degreesOfFreedom) {
    constexpr double upperQuantile = 0.975;
    return boost::math::quantile(boost::math::students_t(degreesOfFreedom), upperQuantile);
}

} // namespace ecophase
