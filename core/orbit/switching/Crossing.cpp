#include "core/orbit/switching/Crossing.h"

#include "core/numerics/Roots.h"

#include <array>
#include <numbers>

namespace ecophase {
namespace {

/// Each value is sampled at five Chebyshev points. An interval is halved until the quartic through
/// the samples fits, and is either clear of 0 or monotonic. So a dip between two samples and two
/// crossings in one step are found. A spike that leaves no trace in any sample is missed. The
/// nearest standard method is in Boyd (2013), SIAM Review 55, 375.
struct EventLocationSettings {
    int deepest = 36;       ///< halvings of one interval
    int mostHalvings = 400; ///< in one step
    double width = 4e-16;   ///< relative, of a located root's bracket: neighbouring doubles
    // c1 to c4 are the sizes of the Chebyshev coefficients. The weights allow for an inexact fit.
    double tail = 0.1;                 ///< it fits if c3 + c4 is below this share of c1 + c2,
    double flat = 0.01;                ///< or if all four are below this share of the mean
    std::array<double, 2> clear{3, 5}; ///< weights of c3 and c4 against the mean
    std::array<double, 3> monotonic{4.5, 12, 32}; ///< weights of c2 to c4 against c1
};
constexpr EventLocationSettings eventLocation;

constexpr double halfRoot = std::numbers::sqrt2 / 2;
constexpr int nodeCount = 5;
/// Spare lanes repeat the last.
constexpr FewLanes nodes{{0, (1 - halfRoot) / 2, 0.5, (1 + halfRoot) / 2, 1, 1, 1, 1}};

struct Verdict {
    bool fits = false;
    bool isPlain = false; ///< every crossing shows in the samples' signs
};

Verdict judge(const FewLanes& v) {
    const double ends = (v[4] + v[0]) / 2;
    const double inner = v[3] + v[1];
    const double outerRise = (v[4] - v[0]) / 4;
    const double innerRise = halfRoot * (v[3] - v[1]) / 2;
    const double mean = (ends + inner + v[2]) / 4;
    const double c1 = std::abs(outerRise + innerRise);
    const double c2 = std::abs(ends - v[2]) / 2;
    const double c3 = std::abs(outerRise - innerRise);
    const double c4 = std::abs(ends - inner + v[2]) / 4;
    const bool fits =
        c3 + c4 <= eventLocation.tail * (c1 + c2) || c1 + c2 + c3 + c4 <= eventLocation.flat * mean;
    const bool isClear =
        mean >= c1 + c2 + eventLocation.clear[0] * c3 + eventLocation.clear[1] * c4;
    const auto [w2, w3, w4] = eventLocation.monotonic;
    const bool isMonotonic = c1 > w2 * c2 + w3 * c3 + w4 * c4;
    return {fits, fits && (isClear || isMonotonic)};
}

} // namespace

std::optional<CrossingFinder::Crossing> CrossingFinder::find(const Watches& watches) {
    watches_ = &watches;

    halvingsLeft_ = eventLocation.mostHalvings;
    coarse_ = false;
    if (scratch_.size() < static_cast<std::size_t>(watches.count)) {
        samples_.resize(watches.count);
        scratch_.resize(watches.count);
    }
    return scan(0, 1, 0);
}

void CrossingFinder::sample(const FewLanes& shares) {
    if (watches_->atEach(shares, samples_.data()))
        return;
    for (int node = 0; node < nodeCount; ++node) {
        watches_->at(shares[node], scratch_.data());
        for (int watch = 0; watch < watches_->count; ++watch)
            samples_[watch][node] = scratch_[watch];
    }
}

std::optional<CrossingFinder::Crossing> CrossingFinder::scan(double from, double to, int depth) {
    FewLanes shares;
    for (int node = 0; node < fewLaneCount; ++node)
        shares[node] = from + nodes[node] * (to - from);
    sample(shares);
    bool isPlain = true;
    for (int watch = 0; watch < watches_->count; ++watch) {
        const Verdict verdict = judge(samples_[watch]);
        isPlain = isPlain && verdict.isPlain;
        coarse_ = coarse_ || (depth == 0 && !verdict.fits);
    }
    if (!isPlain && depth < eventLocation.deepest && --halvingsLeft_ > 0) {
        const double middle = (from + to) / 2;
        const std::optional<Crossing> early = scan(from, middle, depth + 1);
        return early ? early : scan(middle, to, depth + 1);
    }
    // Values that no halving can follow are rounding noise; a shorter step would not help.
    coarse_ = coarse_ && halvingsLeft_ > 0;

    std::optional<Crossing> first;
    for (int watch = 0; watch < watches_->count; ++watch) {
        const FewLanes& values = samples_[watch];
        for (int node = 1; node < nodeCount; ++node) {
            if (values[node] >= 0)
                continue;
            const Crossing crossing =
                locate(watch, shares[node - 1], values[node - 1], shares[node], values[node]);
            if (!first || crossing.share < first->share)
                first = crossing;
            break;
        }
    }
    return first;
}

CrossingFinder::Crossing CrossingFinder::locate(int watch, double from, double fromValue, double to,
                                                double toValue) {
    if (!(fromValue >= 0))
        return {to, watch, false};
    const auto value = [&](double share) {
        watches_->at(share, scratch_.data());
        return scratch_[watch];
    };
    const Bracket bracket =
        narrowBracket(value, {from, to, fromValue, toValue}, eventLocation.width * to);
    return {bracket.outside, watch, -bracket.outsideValue <= fromValue - toValue};
}

} // namespace ecophase
