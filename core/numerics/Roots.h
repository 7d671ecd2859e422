#pragma once

#include <algorithm>
#include <cmath>

namespace ecophase {

/// The function is at least 0 at `inside`, and below 0 or undefined at `outside`.
struct Bracket {
    double inside = 0;
    double outside = 0;
    double insideValue = 0;
    double outsideValue = 0;

    [[nodiscard]] double width() const { return std::abs(outside - inside); }
    /// The end at which the function is nearer to 0.
    [[nodiscard]] double best() const { return -outsideValue < insideValue ? outside : inside; }
};

/// The Illinois variant of regula falsi. See Dowell and Jarratt (1971), BIT 11, 168.
struct IllinoisSettings {
    int mostIterations = 200;
    int checkEvery = 4;    ///< iterations between checks of progress
    double stalled = 0.25; ///< a bracket that has kept this share of its width since is bisected
};
constexpr IllinoisSettings illinois;

/// Narrows `bracket` to `width` by the Illinois method, with bisection whenever that stalls.
/// Unlike a library's root finder it also closes in on jumps and on the edge of a domain.
template <typename Function>
Bracket narrowBracket(Function&& function, Bracket bracket, double width) {
    double insideWeight = bracket.insideValue;
    double outsideWeight = bracket.outsideValue;
    double earlierWidth = bracket.width();
    int lastMoved = 0;
    for (int i = 1; i <= illinois.mostIterations && bracket.width() > width; ++i) {
        double share = insideWeight / (insideWeight - outsideWeight);
        if (!std::isfinite(outsideWeight + insideWeight) ||
            (i % illinois.checkEvery == 0 && bracket.width() > illinois.stalled * earlierWidth))
            share = 0.5;
        if (i % illinois.checkEvery == 0)
            earlierWidth = bracket.width();
        const double margin = 0.5 * width / bracket.width();
        share = share > margin ? std::min(share, 1 - margin) : margin;
        double trial = bracket.inside + share * (bracket.outside - bracket.inside);
        if (trial == bracket.inside || trial == bracket.outside)
            trial = 0.5 * (bracket.inside + bracket.outside);
        if (trial == bracket.inside || trial == bracket.outside)
            break;
        const double value = function(trial);
        if (value >= 0) {
            bracket.inside = trial;
            bracket.insideValue = insideWeight = value;
            outsideWeight *= lastMoved > 0 ? 0.5 : 1;
            lastMoved = 1;
        } else {
            bracket.outside = trial;
            bracket.outsideValue = outsideWeight = value;
            insideWeight *= lastMoved < 0 ? 0.5 : 1;
            lastMoved = -1;
        }
    }
    return bracket;
}

/// A bracket from two arguments at which a function has opposite signs.
inline Bracket bracketOf(double a, double valueAtA, double b, double valueAtB) {
    return valueAtA >= 0 ? Bracket{a, b, valueAtA, valueAtB} : Bracket{b, a, valueAtB, valueAtA};
}

} // namespace ecophase
