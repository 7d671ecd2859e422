#pragma once

#include "core/model/System.h"
#include "core/orbit/steppers/Stepper.h"

#include <bit>

namespace ecophase {

/// Judges steps. The error is relative for each variable, so a model works at any scale and a
/// population keeps its digits however small it gets.
class StepControl {
public:
    /// The error is relative down to this size for a variable whose rate vanishes with it.
    static constexpr double smallestPopulation = 1e-290;
    /// For other variables it is relative down to these shares of their own peak and of the
    /// largest peak of any variable; below that their rates are rounding noise.
    static constexpr double shareOfOwnPeak = 1e-6;
    static constexpr double shareOfLargestPeak = 1e-9;
    static constexpr double smallestSize = 1e-30;
    /// The first step lies between these shares of the time span, and one after an event is at
    /// least the second share of the time so far.
    static constexpr double longestFirstStep = 1e-3;
    static constexpr double shortestStep = 1e-10;
    /// Stands for a time of 0, as a share of the time span.
    static constexpr double negligibleTime = 1e-30;
    /// Steps aim this far below the tolerance, so that it roughly bounds the error of a whole
    /// orbit.
    static constexpr double safety = 0.77;

    StepControl(int dimension, double tolerance) : dimension_(dimension), tolerance_(tolerance) {}

    void useEquations(const Equations& equations);
    /// Called with every accepted state.
    void observe(const Vector& state);

    /// `deviation` over the step in units of the tolerance; infinite if anything is not finite.
    [[nodiscard]] double measure(const Step& step, const Vector& deviation) const;
    /// The factor for the next step's size after an error of `measured`, which grows as that size
    /// to the power `order`.
    [[nodiscard]] static double growth(double measured, int order) {
        // A float's bits are nearly its logarithm. That gives the root to a few percent, which is
        // ample here, at a fraction of the cost of pow, and in vector lanes too.
        constexpr float bitsOfOne = 0x3F800000;
        const auto bits =
            static_cast<float>(std::bit_cast<std::int32_t>(static_cast<float>(measured)));
        const float root = bitsOfOne - (bits - bitsOfOne) * (1 / static_cast<float>(order));
        const double ideal = safety * std::bit_cast<float>(static_cast<std::int32_t>(root));
        return ideal < 0.2 ? 0.2 : ideal > 4 ? 4 : ideal;
    }
    [[nodiscard]] double firstStep(const Vector& state, const Vector& rates, double duration) const;
    /// Whether an explicit step of `size` and `order` is held back by the fastest decay rather than
    /// by accuracy.
    [[nodiscard]] bool isStiff(Rates& rates, double time, const Vector& state, double size,
                               int order) const;

private:
    int dimension_;
    double tolerance_;
    std::array<bool, limits::variables> isPopulation_{};
    Vector peak_{};
    Vector floor_{};
};

} // namespace ecophase
