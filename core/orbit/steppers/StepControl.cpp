#include "core/orbit/steppers/StepControl.h"

#include <algorithm>
#include <limits>

namespace ecophase {
namespace {

/// A step is stiff if its size times the spectral radius of the Jacobian is above what accuracy
/// alone would allow. The radius comes from the power method.
struct StiffnessSettings {
    int warmUp = 4;             ///< rounds that only turn the vector
    int counted = 8;            ///< rounds that measure its growth
    double skew = 0.37;         ///< between the entries of the first vector, so that it is generic
    double accuracyMargin = 25; ///< times the product that the tolerance suggests
};
constexpr StiffnessSettings stiffness;

} // namespace

void StepControl::useEquations(const Equations& equations) {
    for (int i = 0; i < dimension_; ++i)
        isPopulation_[i] = equations.vanishesAtZero(i);
}

void StepControl::observe(const Vector& state) {
    double largest = 0;
    for (int i = 0; i < dimension_; ++i) {
        peak_[i] = std::max(peak_[i], std::abs(state[i]));
        largest = std::max(largest, peak_[i]);
    }
    const double common =
        std::max(stepControl.shareOfLargestPeak * largest, stepControl.smallestSize);
    for (int i = 0; i < dimension_; ++i)
        floor_[i] = isPopulation_[i] ? stepControl.smallestPopulation
                                     : std::max(stepControl.shareOfOwnPeak * peak_[i], common);
}

double StepControl::measure(const Step& step, const Vector& deviation) const {
    double worst = 0;
    for (int i = 0; i < dimension_; ++i) {
        if (!std::isfinite(step.to[i] + step.toRates[i] + deviation[i]))
            return std::numeric_limits<double>::infinity();
        const double size = std::max({std::abs(step.from[i]), std::abs(step.to[i]), floor_[i]});
        worst = std::max(worst, std::abs(deviation[i]) / size);
    }
    return worst / tolerance_;
}

double StepControl::firstStep(const Vector& state, const Vector& rates, double duration) const {
    double size = stepControl.longestFirstStep * duration;
    for (int i = 0; i < dimension_; ++i)
        if (state[i] != 0 && rates[i] != 0)
            size = std::min(size, stepControl.firstChange * std::abs(state[i] / rates[i]));
    return std::max(size, stepControl.shortestStep * duration);
}

bool StepControl::isStiff(Rates& rates, double time, const Vector& state, double size,
                          int order) const {
    std::vector<double> jacobian(static_cast<std::size_t>(dimension_) * (dimension_ + 1));
    rates.linearize(time, state.data(), jacobian.data());
    Vector direction{};
    for (int i = 0; i < dimension_; ++i)
        direction[i] = 1 + stiffness.skew * i;
    double growthOfNorm = 1;
    for (int round = 0; round < stiffness.warmUp + stiffness.counted; ++round) {
        Vector image{};
        double length = 0;
        for (int i = 0; i < dimension_; ++i) {
            for (int j = 0; j < dimension_; ++j)
                image[i] += size * jacobian[i * (dimension_ + 1) + j] * direction[j];
            length += std::abs(image[i]);
        }
        if (!std::isnormal(length))
            return false;
        for (int i = 0; i < dimension_; ++i)
            direction[i] = image[i] / length;
        growthOfNorm *= round < stiffness.warmUp ? 1 : length;
    }
    // An explicit step that is limited by accuracy stays well below this.
    const double threshold =
        std::min(0.5 * order, stiffness.accuracyMargin * std::pow(tolerance_, 1.0 / order));
    return std::pow(growthOfNorm, 1.0 / stiffness.counted) > threshold;
}

} // namespace ecophase
