#pragma once

#include "core/model/System.h"
#include "core/orbit/steppers/Stepper.h"

#include <bit>

namespace ecophase {

/// See Hairer, Nørsett and Wanner (1993), Solving Ordinary Differential Equations I, section II.4.
struct StepControlSettings {
    // The error is relative down to these sizes, below which rates are rounding noise.
    double smallestPopulation = 1e-290; ///< for a variable whose rate vanishes with it
    double shareOfOwnPeak = 1e-6;       ///< for any other, the largest of these three
    double shareOfLargestPeak = 1e-9;   ///< among all variables
    double smallestSize = 1e-30;
    double longestFirstStep = 1e-3; ///< as a share of the time span
    double firstChange = 0.01;      ///< relative, of any variable in the first step
    double shortestStep = 1e-10;    ///< of the span at first; after an event, of the time so far
    double negligibleTime = 1e-30;  ///< stands for a time of 0, as a share of the span
    double safety = 0.77;     ///< so that the tolerance roughly bounds the error of a whole orbit
    double leastGrowth = 0.2; ///< from one step to the next
    double mostGrowth = 4;
    double arrivalReach = 1.01; ///< a step may be lengthened this much to end on its target
};
constexpr StepControlSettings stepControl;

/// Judges steps. The error is relative for each variable, so a model works at any scale and a
/// population keeps its digits however small it gets.
class StepControl {
public:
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
        const double ideal =
            stepControl.safety * std::bit_cast<float>(static_cast<std::int32_t>(root));
        return ideal < stepControl.leastGrowth  ? stepControl.leastGrowth
               : ideal > stepControl.mostGrowth ? stepControl.mostGrowth
                                                : ideal;
    }
    [[nodiscard]] double firstStep(const Vector& state, const Vector& rates, double duration) const;
    /// Whether stability, and not accuracy, limits an explicit step of `size` and `order`.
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
