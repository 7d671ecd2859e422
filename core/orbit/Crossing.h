#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace ecophase {

/// Finds where in a step the first of several watched values falls below 0.
///
/// Each value is sampled at five Chebyshev points. A stretch is halved until the quartic through
/// the samples fits, and is either clear of 0 or monotonic. So a dip between two samples and two
/// crossings in one step are found. A spike that leaves no trace in any sample is missed.
class CrossingFinder {
public:
    /// Writes all watched values at a share of the step.
    using Watches = std::function<void(double share, double* values)>;

    struct Crossing {
        double share = 0; ///< just past the crossing
        int watch = 0;
        bool throughZero = true; ///< false at a pole or at the edge of a domain
    };

    std::optional<Crossing> find(const Watches& watches, int count);
    /// Whether the last step was too long for one quartic to follow the values.
    [[nodiscard]] bool wasCoarse() const { return coarse_; }

private:
    std::optional<Crossing> scan(double from, double to, int depth);
    Crossing locate(int watch, double from, double fromValue, double to, double toValue);

    const Watches* watches_ = nullptr;
    int count_ = 0;
    int stretchesLeft_ = 0;
    bool coarse_ = false;
    std::vector<double> samples_;
    std::vector<double> scratch_;
};

} // namespace ecophase
