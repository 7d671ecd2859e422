#include "ui/plots/Ticks.h"

#include "core/base/Notation.h"
#include "core/base/Text.h"

#include <algorithm>

namespace ecophase {

namespace {

double roundStepNear(double step) {
    const double decade = std::pow(10.0, std::floor(std::log10(step)));
    return decade * std::ranges::min({1.0, 2.0, 2.5, 5.0, 10.0}, {},
                                     [&](double each) { return std::abs(each - step / decade); });
}

std::vector<double> multiplesIn(double low, double high, double step) {
    const double slack = 1e-9;
    std::vector<double> multiples;
    for (int k = 0; std::ceil(low / step - slack) + k <= high / step + slack; ++k)
        multiples.push_back((std::ceil(low / step - slack) + k) * step);
    return multiples;
}

} // namespace

std::vector<double> ticksIn(const Range& range, int count) {
    if (!range.isUsable())
        return {};
    if (!range.logarithmic || range.high <= 50 * range.low) {
        const double step = roundStepNear((range.high - range.low) / count);
        // Values above 100 may be years, which should not be halved.
        return multiplesIn(range.low, range.high, step == 2.5 && range.low > 100 ? 2 : step);
    }
    const double low = std::log10(range.low);
    const double high = std::log10(range.high);
    const double step = std::max(1.0, std::floor(roundStepNear((high - low) / count)));
    return transformed(multiplesIn(low, high, step), [](double k) { return std::pow(10.0, k); });
}

Tick tickAt(double value) {
    // With no more digits than it needs, a million and more is written with a power of ten.
    int digits = 6;
    while (parseNumber(formatNumber(value, digits)) != parseNumber(formatNumber(value, 13)))
        ++digits;
    return {value, prettyNumber(value, digits)};
}

} // namespace ecophase
