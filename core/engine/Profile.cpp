#include "core/engine/Profile.h"

#include "core/engine/Series.h"

namespace ecophase {

Profile profileOf(const System& system, const std::string& expression, const NamedRange& against,
                  const State& state, double time) {
    constexpr int samples = 400;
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
        return {.note = "The expression has no value at this point."};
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

} // namespace ecophase
