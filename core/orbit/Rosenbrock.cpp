// Compiled as C++17, because uBLAS in Boost 1.74 is not valid C++20.

// uBLAS would otherwise throw from its self-checks on the ill-conditioned matrices of stiff models.
#define BOOST_UBLAS_NDEBUG

#include "core/orbit/Stepper.h"

#include <boost/numeric/odeint/stepper/rosenbrock4.hpp>

#include <algorithm>
#include <vector>

namespace ecophase {
namespace {

/// Time is carried as the last variable, which avoids Odeint's doubtful coefficient for ∂f/∂t.
class Rosenbrock final : public Stepper {
public:
    explicit Rosenbrock(int dimension)
        : n_(dimension), from_(n_ + 1), to_(n_ + 1), error_(n_ + 1), sample_(n_ + 1),
          jacobian_(n_ * (n_ + 1)) {}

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
    }

    // Odeint's dense output is a cubic, so its values at the thirds give it back exactly.
    void interpolate(const Step&, double* coefficients) override {
        method_.prepare_dense_output();
        method_.calc_state(1.0 / 3, sample_, from_, 0.0, to_, 1.0);
        method_.calc_state(2.0 / 3, error_, from_, 0.0, to_, 1.0);
        for (std::size_t i = 0; i < n_; ++i) {
            const double first = sample_[i] - from_[i];
            const double second = error_[i] - from_[i];
            const double whole = to_[i] - from_[i];
            *coefficients++ = from_[i];
            *coefficients++ = 9 * first - 4.5 * second + whole;
            *coefficients++ = -22.5 * first + 18 * second - 4.5 * whole;
            *coefficients++ = 13.5 * first - 13.5 * second + 4.5 * whole;
            *coefficients++ = 0;
        }
    }

private:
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
};

} // namespace

std::unique_ptr<Stepper> makeRosenbrock(int dimension) {
    return std::make_unique<Rosenbrock>(dimension);
}

} // namespace ecophase
