#pragma once

// Also compiled as C++17, with Rosenbrock.cpp.

#include "core/base/Limits.h"

#include <algorithm>
#include <array>
#include <memory>

namespace ecophase {

/// A state without allocation; only the model's first entries count.
using Vector = std::array<double, limits::variables>;

/// Copies little more than the entries in use, which is faster for a small model.
inline void copyState(const Vector& from, Vector& to, int dimension) {
    constexpr int few = 4;
    std::copy_n(from.begin(), few, to.begin());
    if (dimension > few)
        std::copy_n(from.begin() + few, dimension - few, to.begin() + few);
}

struct PlainField;

/// The smooth right-hand side that holds during one step.
class Rates {
public:
    virtual ~Rates() = default;
    virtual void evaluate(double time, const double* state, double* rates) = 0;
    /// Row-major derivatives by the variables, then by time in one more column.
    virtual void linearize(double time, const double* state, double* jacobian) = 0;
    /// A quicker way to `evaluate`, or null.
    [[nodiscard]] virtual const PlainField* plain() const = 0;
};

struct Step {
    double time = 0;
    double size = 0;
    Vector from{};
    Vector fromRates{};
    Vector to{};
    Vector toRates{};
    Vector error{};
};

/// Takes single steps. Judging and sizing them is the caller's business.
class Stepper {
public:
    virtual ~Stepper() = default;
    /// Fills `to`, `toRates` and `error`.
    virtual void attempt(Rates& rates, Step& step) = 0;
    /// The last attempt as five coefficients for each variable, in the share of the step.
    virtual void interpolate(const Step& step, double* coefficients) = 0;
};

constexpr int dormandPrinceOrder = 5;
constexpr int rosenbrockOrder = 4;
std::unique_ptr<Stepper> makeDormandPrince(int dimension);
std::unique_ptr<Stepper> makeRosenbrock(int dimension);

} // namespace ecophase
