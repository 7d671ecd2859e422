#include "core/engine/Profile.h"

#include "core/base/Translation.h"
#include "core/engine/Series.h"

#include <algorithm>

namespace ecophase {

namespace {

constexpr int samples = 400;

} // namespace

Profile profileOf(const System& system, const std::string& expression, const NamedRange& against,
                  const State& state, double time) {
    Evaluator function =
        system.bind(system.model->compile(expression, system.regime, against.name));
    const auto at = [&](double argument) {
        function.setInput(0, argument);
        function.run(time, state.data());
        return Point{argument, function[0]};
    };
    Profile profile{.state = state, .argument = against.range, .maximum = {0, -1e100}};
    double low = 1e100;
    for (int k = 0; k <= samples; ++k) {
        const Point point =
            profile.graph.emplace_back(at(against.range.fromUnit(1.0 * k / samples)));
        if (std::abs(point.y) < 1e99) {
            low = std::min(low, point.y);
            profile.maximum = point.y > profile.maximum.y ? point : profile.maximum;
        }
    }
    if (low > profile.maximum.y)
        return {.note = tr("The expression has no value at this point.")};
    for (int halvings = 0; halvings < 30; ++halvings) {
        const double step = std::ldexp(against.range.span() / samples, -halvings);
        for (const double argument : {profile.maximum.x - step, profile.maximum.x + step})
            if (const Point point = at(argument);
                against.range.contains(argument) && point.y > profile.maximum.y && point.y < 1e99)
                profile.maximum = point;
    }
    profile.values = paddedRange(low, profile.maximum.y + 0.15 * (profile.maximum.y - low));
    Evaluator actual = system.bind(system.model->compile(against.name, system.regime));
    actual.run(time, state.data());
    if (at(actual[0]).isFinite())
        profile.actual = at(actual[0]);
    return profile;
}

void addBeside(Profile& profile, const System& system, const std::string& expression,
               const std::string& beside, const std::string& against, double time) {
    std::array functions{system.bind(system.model->compile(expression, system.regime, against)),
                         system.bind(system.model->compile(beside, system.regime, against))};
    const auto at = [&](int which, double argument) {
        functions.at(which).setInput(0, argument);
        functions.at(which).run(time, profile.state.data());
        return functions.at(which)[0];
    };
    const auto gap = [&](double argument) { return at(0, argument) - at(1, argument); };
    // Without the extremes, so that a pole does not flatten the crossings.
    std::vector<double> heights;
    for (const Point point : profile.graph)
        if (std::abs(point.y) < 1e99)
            heights.push_back(point.y);
    if (heights.empty())
        return;
    std::ranges::sort(heights);
    Range hull = paddedRange(heights[heights.size() / 40],
                             heights[heights.size() - 1 - heights.size() / 40]);
    for (int k = 0; k <= samples; ++k) {
        Range step{profile.graph[std::max(k - 1, 0)].x, profile.graph[k].x};
        const Point point = profile.beside.emplace_back(Point{step.high, at(1, step.high)});
        if (std::abs(point.y) < 1e99)
            hull = {std::min(hull.low, point.y), std::max(hull.high, point.y)};
        if (!(gap(step.low) * gap(step.high) < 0))
            continue;
        const double jump = std::abs(gap(step.low) - gap(step.high));
        for (int halvings = 0; halvings < 40; ++halvings)
            (gap(step.low) * gap(step.fromUnit(0.5)) > 0 ? step.low : step.high) =
                step.fromUnit(0.5);
        // The sign changes at a pole too, but there the gap does not close.
        if (std::abs(gap(step.low)) < 0.01 * jump)
            profile.crossings.push_back({step.low, at(1, step.low)});
    }
    profile.values = hull;
}

} // namespace ecophase
