#include "core/orbit/steppers/PlainField.h"

#include <boost/numeric/odeint/algebra/array_algebra.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

#include <algorithm>

namespace ecophase {
namespace {

/// A fixed size lets the compiler unroll Odeint's loops; spare entries stay 0.
template <std::size_t capacity>
class DormandPrince final : public Stepper {
public:
    explicit DormandPrince(int dimension) : dimension_(dimension) {}

    [[gnu::flatten]] void attempt(Rates& rates, Step& step) override {
        std::copy_n(step.from.begin(), capacity, from_.begin());
        std::copy_n(step.fromRates.begin(), capacity, fromRates_.begin());
        Values error;
        constexpr bool isFull = capacity <= 3;
        const PlainField* plain = rates.plain();
        const auto system = [&](const Values& state, Values& result, double time) {
            if constexpr (!isFull)
                result.fill(0);
            if (plain == nullptr ||
                !plain->evaluate(isFull ? capacity : dimension_, time, Values(state), result))
                rates.evaluate(time, state.data(), result.data());
        };
        method_.do_step(system, from_, fromRates_, step.time, to_, toRates_, step.size, error);
        std::copy_n(to_.begin(), capacity, step.to.begin());
        std::copy_n(toRates_.begin(), capacity, step.toRates.begin());
        std::copy_n(error.begin(), capacity, step.error.begin());
    }

    // The quartic through both ends, their slopes, and Odeint's dense output at the middle.
    void interpolate(const Step& step, double* coefficients) override {
        // Of `rise`, `bend` and `middle`, in the terms of degree 2 to 4.
        constexpr std::array<std::array<double, 3>, 3> weights{
            {{-5, 1, 16}, {14, -3, -32}, {-8, 2, 16}}};
        Values halfway;
        method_.calc_state(step.size / 2, halfway, Values{}, fromRates_, 0.0, to_, toRates_,
                           step.size);
        for (int i = 0; i < dimension_; ++i) {
            const double slope = step.size * fromRates_[i];
            const double rise = to_[i] - from_[i] - slope;
            const double bend = step.size * toRates_[i] - slope;
            const double middle = halfway[i] - slope / 2;
            *coefficients++ = from_[i];
            *coefficients++ = slope;
            for (const auto& [ofRise, ofBend, ofMiddle] : weights)
                *coefficients++ = ofRise * rise + ofBend * bend + ofMiddle * middle;
        }
    }

private:
    using Values = std::array<double, capacity>;

    int dimension_;
    boost::numeric::odeint::runge_kutta_dopri5<Values, double, Values, double,
                                               boost::numeric::odeint::array_algebra>
        method_;
    Values from_{};
    Values fromRates_{};
    Values to_{};
    Values toRates_{};
};

} // namespace

std::unique_ptr<Stepper> makeDormandPrince(int dimension) {
    constexpr int few = 4;
    constexpr int several = 16;
    if (dimension == 2)
        return std::make_unique<DormandPrince<2>>(dimension);
    if (dimension == 3)
        return std::make_unique<DormandPrince<3>>(dimension);
    if (dimension <= few)
        return std::make_unique<DormandPrince<few>>(dimension);
    if (dimension <= several)
        return std::make_unique<DormandPrince<several>>(dimension);
    return std::make_unique<DormandPrince<limits::variables>>(dimension);
}

} // namespace ecophase
