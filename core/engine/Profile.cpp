#include "core/engine/Profile.h"

#include "core/base/Translation.h"
#include "core/engine/Series.h"

#include <algorithm>

namespace ecophase {

namespace {

/// The graph is sampled evenly; its maximum and its crossings are then refined by halving.
struct ProfileSettings {
    int samples = 400;
    int maximumHalvings = 30;
    int crossingHalvings = 40;
    double closedGap = 0.01;   ///< at a crossing, as a share of the change between two samples
    double headroom = 0.15;    ///< above the maximum, as a share of the span of the values
    std::size_t extremes = 40; ///< one in this many values at each end may lie off the axis
};
constexpr ProfileSettings profiling;

/// An expression as a function of the one name that it varies.
auto functionOf(const System& system, const std::string& expression, const std::string& name,
                const State& state, double time) {
    return [values = system.bind(system.model->compile(expression, system.regime, name)), &state,
            time](double argument) mutable {
        values.setInput(0, argument);
        values.run(time, state.data());
        return Point{argument, values[0]};
    };
}

} // namespace

Profile profileOf(const System& system, const std::string& expression, const NamedRange& against,
                  const State& state, double time) {
    auto at = functionOf(system, expression, against.name, state, time);
    double low = std::numeric_limits<double>::infinity();
    Profile profile{.state = state, .argument = against.range, .maximum = {0, -low}};
    for (int k = 0; k <= profiling.samples; ++k) {
        const Point point =
            profile.graph.emplace_back(at(against.range.fromUnit(1.0 * k / profiling.samples)));
        if (isPlottable(point.y)) {
            low = std::min(low, point.y);
            profile.maximum = point.y > profile.maximum.y ? point : profile.maximum;
        }
    }
    if (low > profile.maximum.y)
        return {.note = tr("The expression has no value at this point.")};
    for (int halvings = 0; halvings < profiling.maximumHalvings; ++halvings) {
        const double step = std::ldexp(against.range.span() / profiling.samples, -halvings);
        for (const double argument : {profile.maximum.x - step, profile.maximum.x + step})
            if (const Point point = at(argument); against.range.contains(argument) &&
                                                  point.y > profile.maximum.y &&
                                                  isPlottable(point.y))
                profile.maximum = point;
    }
    profile.values =
        paddedRange(low, profile.maximum.y + profiling.headroom * (profile.maximum.y - low));
    Evaluator actual = system.bind(system.model->compile(against.name, system.regime));
    actual.run(time, state.data());
    if (at(actual[0]).isFinite())
        profile.actual = at(actual[0]);
    return profile;
}

void addBeside(Profile& profile, const System& system, const std::string& expression,
               const std::string& beside, const std::string& against, double time) {
    auto first = functionOf(system, expression, against, profile.state, time);
    auto second = functionOf(system, beside, against, profile.state, time);
    const auto gap = [&](double argument) { return first(argument).y - second(argument).y; };
    // Without the extremes, so that a pole does not flatten the crossings.
    std::vector<double> heights;
    for (const Point point : profile.graph)
        if (isPlottable(point.y))
            heights.push_back(point.y);
    if (heights.empty())
        return;
    std::ranges::sort(heights);
    Range hull = paddedRange(heights[heights.size() / profiling.extremes],
                             heights[heights.size() - 1 - heights.size() / profiling.extremes]);
    for (int k = 0; k <= profiling.samples; ++k) {
        Range step{profile.graph[std::max(k - 1, 0)].x, profile.graph[k].x};
        const Point point = profile.beside.emplace_back(second(step.high));
        if (isPlottable(point.y))
            hull = {std::min(hull.low, point.y), std::max(hull.high, point.y)};
        if (!(gap(step.low) * gap(step.high) < 0))
            continue;
        const double jump = std::abs(gap(step.low) - gap(step.high));
        for (int halvings = 0; halvings < profiling.crossingHalvings; ++halvings)
            (gap(step.low) * gap(step.fromUnit(0.5)) > 0 ? step.low : step.high) =
                step.fromUnit(0.5);
        // The sign changes at a pole too, but there the gap does not close.
        if (std::abs(gap(step.low)) < profiling.closedGap * jump)
            profile.crossings.push_back(second(step.low));
    }
    profile.values = hull;
}

} // namespace ecophase
