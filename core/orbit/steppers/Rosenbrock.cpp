// Compiled as C++17, because uBLAS in Boost 1.74 is not valid C++20.

// uBLAS would otherwise throw from its self-checks on the ill-conditioned matrices of stiff models.
#define BOOST_UBLAS_NDEBUG

#include "core/orbit/steppers/Stepper.h"

#include <boost/numeric/odeint/stepper/rosenbrock4.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace ecophase {
namespace {

/// See Hairer and Wanner (1996), Solving Ordinary Differential Equations II, section IV.7.
/// Time is carried as the last variable, which avoids Odeint's doubtful coefficient for ∂f/∂t.
class Rosenbrock final : public Stepper {
public:
    explicit Rosenbrock(int dimension)
        : n_(dimension), from_(n_ + 1), to_(n_ + 1), error_(n_ + 1), sample_(n_ + 1),
          jacobian_(n_ * (n_ + 1)), cubics_(terms * n_) {}

    void attempt(Rates& rates, Step& step) override {
        std::copy_n(step.from.begin(), n_, from_.begin());
        from_[n_] = step.time;
        const auto field = [&](const Values& state, Values& result, double) {
            rates.evaluate(state[n_], &state[0], &result[0]);
            result[n_] = 1;
        };
        const auto linearize = [&](const Values& state, Matrix& matrix, double, Values& byTime) {
            rates.linearize(state[n_], &state[0], jacobian_.data());
            matrix.clear();
            std::copy(jacobian_.begin(), jacobian_.end(), matrix.data().begin());
            byTime.clear();
        };
        method_.do_step(std::make_pair(field, linearize), from_, 0.0, to_, step.size, error_);
        std::copy_n(to_.begin(), n_, step.to.begin());
        std::copy_n(error_.begin(), n_, step.error.begin());
        rates.evaluate(step.time + step.size, step.to.data(), step.toRates.data());
        fitCubics();
        addInterpolationError(rates, step);
    }

    void interpolate(const Step& /*step*/, double* coefficients) override {
        std::copy(cubics_.begin(), cubics_.end(), coefficients);
    }

private:
    /// The method's own estimate covers only the end of a step, where a stiff variable is right for
    /// any size. The defect halfway, damped as in the method, estimates the dense output's error.
    void addInterpolationError(Rates& rates, Step& step) {
        namespace ublas = boost::numeric::ublas;
        // Of a cubic's terms, in its value and in its slope halfway.
        constexpr std::array inValue{1.0, 0.5, 0.25, 0.125};
        constexpr std::array inSlope{1.0, 1.0, 0.75};
        Vector middle{};
        Vector slope{};
        Values defect(n_);
        Matrix damping(n_, n_);
        for (std::size_t i = 0; i < n_; ++i)
            middle[i] =
                std::inner_product(inValue.begin(), inValue.end(), &cubics_[terms * i], 0.0);
        rates.evaluate(step.time + step.size / 2, middle.data(), slope.data());
        for (std::size_t i = 0; i < n_; ++i) {
            const double rise =
                std::inner_product(inSlope.begin(), inSlope.end(), &cubics_[terms * i + 1], 0.0);
            defect[i] = (rise - step.size * slope[i]) / 4;
            for (std::size_t j = 0; j < n_; ++j)
                damping(i, j) = (i == j ? 1 : 0) - step.size / 4 * jacobian_[i * (n_ + 1) + j];
        }
        ublas::permutation_matrix<std::size_t> pivots(n_);
        ublas::lu_factorize(damping, pivots);
        ublas::lu_substitute(damping, pivots, defect);
        for (std::size_t i = 0; i < n_; ++i)
            step.error[i] = std::abs(step.error[i]) + std::abs(defect[i]);
    }

    /// Odeint's dense output is a cubic, so its values at the thirds give it back exactly.
    void fitCubics() {
        constexpr std::array<std::array<double, 3>, 3> weights{
            {{9, -4.5, 1}, {-22.5, 18, -4.5}, {13.5, -13.5, 4.5}}};
        double* coefficients = cubics_.data();
        method_.prepare_dense_output();
        method_.calc_state(1.0 / 3, sample_, from_, 0.0, to_, 1.0);
        method_.calc_state(2.0 / 3, error_, from_, 0.0, to_, 1.0);
        for (std::size_t i = 0; i < n_; ++i) {
            const double first = sample_[i] - from_[i];
            const double second = error_[i] - from_[i];
            const double whole = to_[i] - from_[i];
            *coefficients++ = from_[i];
            for (const auto& [ofFirst, ofSecond, ofWhole] : weights)
                *coefficients++ = ofFirst * first + ofSecond * second + ofWhole * whole;
            *coefficients++ = 0;
        }
    }

    static constexpr std::size_t terms = 5; ///< of a dense-output segment
    using Method = boost::numeric::odeint::rosenbrock4<double>;
    using Values = Method::state_type;
    using Matrix = Method::matrix_type;

    std::size_t n_;
    Method method_;
    Values from_;
    Values to_;
    Values error_;
    Values sample_;
    std::vector<double> jacobian_;
    std::vector<double> cubics_;
};

} // namespace

std::unique_ptr<Stepper> makeRosenbrock(int dimension) {
    return std::make_unique<Rosenbrock>(dimension);
}

} // namespace ecophase
