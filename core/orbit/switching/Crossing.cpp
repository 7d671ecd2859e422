#include "core/orbit/switching/Crossing.h"

#include "core/numerics/Roots.h"

#include <array>
#include <numbers>

namespace ecophase {
namespace {

/// Two shares of a step that differ by this part are neighbouring doubles.
constexpr double neighbouringShares = 4e-16;

constexpr int deepest = 36;
constexpr int mostStretches = 400;
constexpr double halfRoot = std::numbers::sqrt2 / 2;
constexpr int nodeCount = 5;
/// Spare lanes repeat the last.
constexpr FewLanes nodes{{0, (1 - halfRoot) / 2, 0.5, (1 + halfRoot) / 2, 1, 1, 1, 1}};

struct Verdict {
    bool fits = false;
    bool isPlain = false; ///< the samples' signs tell the whole story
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
    const bool fits = c3 + c4 <= 0.1 * (c1 + c2) || c1 + c2 + c3 + c4 <= 0.01 * mean;
    const bool isClear = mean >= c1 + c2 + 3 * c3 + 5 * c4;
    const bool isMonotonic = c1 > 4.5 * c2 + 12 * c3 + 32 * c4;
    return {fits, fits && (isClear || isMonotonic)};
}

} // namespace

std::optional<CrossingFinder::Crossing> CrossingFinder::find(const Watches& watches) {
    watches_ = &watches;

    stretchesLeft_ = mostStretches;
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
    if (!isPlain && depth < deepest && --stretchesLeft_ > 0) {
        const double middle = (from + to) / 2;
        const std::optional<Crossing> early = scan(from, middle, depth + 1);
        return early ? early : scan(middle, to, depth + 1);
    }
    // Values that no halving can follow are rounding noise; a shorter step would not help.
    coarse_ = coarse_ && stretchesLeft_ > 0;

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
        narrowBracket(value, {from, to, fromValue, toValue}, neighbouringShares * to);
    return {bracket.outside, watch, -bracket.outsideValue <= fromValue - toValue};
}

} // namespace ecophase
