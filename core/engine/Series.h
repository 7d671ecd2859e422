#pragma once

#include "core/analysis/plane/Track.h"
#include "core/document/ResolvedScene.h"
#include "core/orbit/OrbitReader.h"

namespace ecophase {

/// Expressions against time, in unit coordinates.
struct TimeSeries {
    struct Curve {
        int expression = 0;
        bool isSelected = true;
        SharedPaths paths;
        OrbitPointer orbit;
    };
    struct Band {
        Range time;
        Phase phase;
    };
    /// The strip takes the top of the plot, from this share of its height.
    static constexpr double stripBottom = 0.85;

    Range time;
    Range values;
    std::vector<Curve> curves;
    std::vector<Band> strip; ///< of the selected orbit
    /// If the expressions are apart: the values of each, and the part of the height that it takes.
    std::vector<std::pair<Range, Range>> lanes;

    /// Where a value of one of the expressions shows, from 0 at the bottom to 1 at the top.
    [[nodiscard]] double heightOf(int expression, double value) const;
};

TimeSeries seriesOf(const ResolvedScene& resolved, const std::vector<OrbitPointer>& selected,
                    const std::vector<OrbitPointer>& others, const std::stop_token& stop = {});

/// One expression along an orbit that is not smooth.
Path heldPathOf(const TimeSeries& series, int expression, const Orbit& orbit, OrbitReader& reader);

/// Whether a value is finite, and small enough for an axis to hold it.
inline bool isPlottable(double value) {
    constexpr double largest = 1e99;
    return std::abs(value) < largest;
}

/// A little more than from `low` to `high`, and never empty.
Range paddedRange(double low, double high);

} // namespace ecophase
