#pragma once

#include <cmath>
#include <string>
#include <vector>

namespace ecophase {

/// A value for each variable, in the model's order.
using State = std::vector<double>;

/// An interval of an axis or a slider.
struct Range {
    double low = 0;
    double high = 1;
    bool logarithmic = false;

    bool operator==(const Range&) const = default;

    [[nodiscard]] double span() const { return high - low; }
    /// 0 at `low` and 1 at `high`.
    [[nodiscard]] double toUnit(double value) const {
        return logarithmic ? std::log(value / low) / std::log(high / low) : (value - low) / span();
    }
    [[nodiscard]] double fromUnit(double unit) const {
        return logarithmic ? low * std::pow(high / low, unit) : low + unit * span();
    }
    /// The change of the value per unit, at `value`.
    [[nodiscard]] double slope(double value) const {
        return logarithmic ? value * std::log(high / low) : span();
    }
    [[nodiscard]] bool contains(double value, double margin = 0) const {
        const double unit = toUnit(value);
        return unit >= -margin && unit <= 1 + margin;
    }
    /// Whether it is wide enough to tell points apart and narrow enough to compute with.
    [[nodiscard]] bool isUsable() const {
        constexpr double largest = 1e100;
        constexpr double finest = 1e-11;
        return low < high && low >= (logarithmic ? 1 / largest : -largest) && high <= largest &&
               span() > 1 / largest && span() > finest * std::abs(high);
    }
};

/// Why a range that is not usable is not.
std::string describeUnusable(const Range& range);

/// A range for each variable.
using Box = std::vector<Range>;

} // namespace ecophase
