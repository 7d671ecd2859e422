#pragma once

#include "core/expression/Lanes.h"

#include <functional>
#include <optional>
#include <vector>

namespace ecophase {

/// Event location: finds where in a step the first of several watched values falls below 0.
class CrossingFinder {
public:
    struct Watches {
        int count = 0;
        /// Writes all watched values at a share of the step.
        std::function<void(double share, double* values)> at;
        /// The same at several shares at once, or false if it cannot.
        std::function<bool(const FewLanes& shares, FewLanes* values)> atEach;
    };

    struct Crossing {
        double share = 0; ///< just past the crossing
        int watch = 0;
        bool throughZero = true; ///< false at a pole or at the edge of a domain
    };

    std::optional<Crossing> find(const Watches& watches);
    /// Whether the last step was too long for one quartic to follow the values.
    [[nodiscard]] bool wasCoarse() const { return coarse_; }

private:
    void sample(const FewLanes& shares);
    std::optional<Crossing> scan(double from, double to, int depth);
    Crossing locate(int watch, double from, double fromValue, double to, double toValue);

    const Watches* watches_ = nullptr;

    int halvingsLeft_ = 0;
    bool coarse_ = false;
    std::vector<FewLanes> samples_;
    std::vector<double> scratch_;
};

} // namespace ecophase
