#include "core/orbit/steppers/StepControl.h"

#include <algorithm>
#include <limits>

namespace ecophase {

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
    const double common = std::max(shareOfLargestPeak * largest, smallestSize);
    for (int i = 0; i < dimension_; ++i)
        floor_[i] =
            isPopulation_[i] ? smallestPopulation : std::max(shareOfOwnPeak * peak_[i], common);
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
    double size = longestFirstStep * duration;
    for (int i = 0; i < dimension_; ++i)
        if (state[i] != 0 && rates[i] != 0)
            size = std::min(size, 0.01 * std::abs(state[i] / rates[i]));
    return std::max(size, shortestStep * duration);
}

bool StepControl::isStiff(Rates& rates, double time, const Vector& state, double size,
                          int order) const {
    constexpr int warmUp = 4;
    constexpr int counted = 8;
    std::vector<double> jacobian(static_cast<std::size_t>(dimension_) * (dimension_ + 1));
    rates.linearize(time, state.data(), jacobian.data());
    // The spectral radius, by the power method.
    Vector direction{};
    for (int i = 0; i < dimension_; ++i)
        direction[i] = 1 + 0.37 * i;
    double stretch = 1;
    for (int round = 0; round < warmUp + counted; ++round) {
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
        stretch *= round < warmUp ? 1 : length;
    }
    // An explicit step that is limited by accuracy stays well below this.
    const double threshold = std::min(0.5 * order, 25 * std::pow(tolerance_, 1.0 / order));
    return std::pow(stretch, 1.0 / counted) > threshold;
}

} // namespace ecophase
