#include "core/engine/Series.h"
#include "core/analysis/plane/Sampling.h"

namespace ecophase {
namespace {

struct SeriesSettings {
    double reach = 50;                ///< in views; values further out do not widen the axis
    int mostSegments = 5000;          ///< of an orbit, that are sampled for its range
    double lowestLogarithmic = 1e-90; ///< well inside what a range can hold
    double lowestLogarithmicTop = 10 * lowestLogarithmic;
    double fromZero = 0.6;           ///< the axis starts at 0 if low is below this share of high
    double margin = 0.06;            ///< of an axis, as a share of the span of its values
    double marginAtZero = 0.3;       ///< the share of that margin which is kept below 0
    double constant = 1e-9;          ///< values that differ by this share of their size are one,
    double constantMargin = 0.1;     ///< and get this share of it as their margin
    double laneGap = 0.12;           ///< between two lanes, as a share of one
    double laneOverflow = 0.05;      ///< a curve is cut this far outside its lane
    double mostBands = 3000;         ///< across the strip of modes or regions
    double shortestHold = 1.0 / 400; ///< of the width; a shorter one is not drawn as a stair
};
constexpr SeriesSettings seriesLayout;

/// The values worth showing. A variable that runs far out of its view does not flatten the rest.
Range valueRange(const ResolvedScene& resolved, OrbitReader& reader,
                 const std::vector<OrbitPointer>& orbits, std::optional<int> only = {}) {
    double low = escapeSize;
    double high = -escapeSize;
    for (int e = only.value_or(0); e <= only.value_or(countOf(resolved.series) - 1); ++e) {
        if (const int match = indexOf(resolved.comparison.quantities(), resolved.series[e]);
            match >= 0) {
            for (const double value : resolved.comparison.observed(match)) {
                low = std::fmin(low, value);
                high = std::fmax(high, value);
            }
        }
        const int variable = indexOf(resolved.system.model->variableNames(), resolved.series[e]);
        for (const OrbitPointer& orbit : orbits) {
            const double reach = orbit->end.reason == EndReason::Escaped ? 1 : seriesLayout.reach;
            const int stride = 1 + orbit->trajectory.size() / seriesLayout.mostSegments;
            for (int k = 0; k < orbit->trajectory.size(); k += stride) {
                const DenseSegment segment = orbit->trajectory[k];
                for (const double time :
                     {segment.start, (segment.start + segment.end) / 2, segment.end}) {
                    const double value = reader.value(e, *orbit, segment, time);
                    if (isPlottable(value) &&
                        (variable < 0 ||
                         Range{resolved.view[variable].low, resolved.view[variable].high}.contains(
                             value, reach))) {
                        low = std::min(low, value);
                        high = std::max(high, value);
                    }
                }
            }
        }
    }
    if (low > high)
        return {0, 1};
    const Range shown = resolved.view[resolved.plane.vertical];
    if (shown.logarithmic && high > 0)
        return {std::max(low > 0 ? low / 2 : shown.low, seriesLayout.lowestLogarithmic),
                2 * std::max(high, seriesLayout.lowestLogarithmicTop), true};
    return paddedRange(!only && low > 0 && low < seriesLayout.fromZero * high ? 0 : low, high);
}

void addBands(const Orbit& orbit, TimeSeries& series) {
    const double narrowest = series.time.span() / seriesLayout.mostBands;
    const std::size_t first = series.strip.size();
    for (int k = 0; k < orbit.trajectory.size(); ++k) {
        const DenseSegment segment = orbit.trajectory[k];
        const double a = orbit.timeAt(segment.start);
        const double b = orbit.timeAt(segment.end);
        if (series.strip.size() == first || (series.strip.back().phase != segment.phase &&
                                             series.strip.back().time.span() > narrowest))
            series.strip.push_back({{a, a}, segment.phase});
        TimeSeries::Band& band = series.strip.back();
        // A band too narrow to see gives way to what follows it.
        band = {{std::min({band.time.low, a, b}), std::max({band.time.high, a, b})}, segment.phase};
    }
}

} // namespace

Range paddedRange(double low, double high) {
    const double size = std::max(std::abs(low), std::abs(high));
    const double margin = high - low > seriesLayout.constant * size
                              ? seriesLayout.margin * (high - low)
                          : size > 0 ? seriesLayout.constantMargin * size
                                     : 1;
    const Range range{low == 0 && high > 0 ? -seriesLayout.marginAtZero * margin : low - margin,
                      high + margin};
    return range.isUsable() ? range : Range{-1, 1};
}

double TimeSeries::heightOf(int expression, double value) const {
    if (lanes.empty())
        return values.toUnit(value);
    const auto& [own, part] = lanes[expression];
    // What has run out of its lane must not pass for another expression.
    return own.contains(value, seriesLayout.laneOverflow) ? part.fromUnit(own.toUnit(value))
                                                          : std::nan("");
}

Path heldPathOf(const TimeSeries& series, int expression, const Orbit& orbit, OrbitReader& reader) {
    Path path;
    for (int k = 0; k < orbit.trajectory.size(); ++k) {
        const DenseSegment segment = orbit.trajectory[k];
        const Point point{
            series.time.toUnit(orbit.timeAt(segment.start)),
            series.heightOf(expression, reader.value(expression, orbit, segment, segment.start))};
        if (point.isFinite() && orbit.motion == Motion::Jagged && !path.empty() &&
            point.x - path.back().x > seriesLayout.shortestHold)
            path.push_back({point.x, path.back().y});
        if (point.isFinite())
            path.push_back(point);
    }
    return path;
}

TimeSeries seriesOf(const ResolvedScene& resolved, const std::vector<OrbitPointer>& selected,
                    const std::vector<OrbitPointer>& others, const std::stop_token& stop) {
    std::vector<OrbitPointer> orbits = others;
    orbits.insert(orbits.end(), selected.begin(), selected.end());
    OrbitReader reader(resolved.system, resolved.series);
    const double begin = resolved.comparison.data ? resolved.comparison.data->times().front() : 0;
    TimeSeries series{{begin, begin + resolved.duration}, valueRange(resolved, reader, orbits)};
    if (!selected.empty())
        series.time = {selected[0]->startTime, selected[0]->startTime};
    for (const OrbitPointer& orbit : orbits)
        series.time = {std::min(series.time.low, orbit->timeAt(resolved.duration)),
                       std::max(series.time.high, orbit->timeAt(resolved.duration))};
    if (!series.time.isUsable())
        series.time = {0, resolved.duration};
    for (const OrbitPointer& orbit : selected)
        addBands(*orbit, series);
    const Model& model = *resolved.system.model;
    const double top =
        model.modeNames().empty() && model.regionNames().empty() ? 1 : TimeSeries::stripBottom;
    if (top < 1)
        series.values.high = series.values.fromUnit(1 / top);
    const int count = countOf(resolved.series);
    for (int e = 0; e < count && resolved.seriesApart; ++e)
        series.lanes.emplace_back(
            valueRange(resolved, reader, orbits, e),
            Range{top * (count - e - 1) / count, top * (count - e - seriesLayout.laneGap) / count});
    for (std::size_t o = 0; o < orbits.size(); ++o) {
        const Orbit& orbit = *orbits[o];
        for (int e = 0; e < countOf(resolved.series); ++e) {
            if (orbit.motion != Motion::Smooth) {
                series.curves.push_back({e, o >= others.size(),
                                         share({heldPathOf(series, e, orbit, reader)}), orbits[o]});
                continue;
            }
            CurveSampler sampler;
            DenseSegment segment;
            const auto curve = [&](double elapsed) {
                return Point{series.time.toUnit(orbit.timeAt(elapsed)),
                             series.heightOf(e, reader.value(e, orbit, segment, elapsed))};
            };
            for (int k = 0; k < orbit.trajectory.size() && !stop.stop_requested(); ++k) {
                segment = orbit.trajectory[k];
                sampler.add(curve, segment.start, segment.end);
            }
            series.curves.push_back(
                {e, o >= others.size(), share(sampler.takeVisibleParts()), orbits[o]});
        }
    }
    return series;
}

} // namespace ecophase
