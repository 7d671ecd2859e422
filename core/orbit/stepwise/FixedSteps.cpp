#include "core/numerics/Linear.h"
#include "core/orbit/stepwise/HeldPath.h"
#include "core/orbit/stepwise/Stepwise.h"

namespace ecophase {

Orbit takeFixedSteps(const System& system, const State& start, const OrbitOptions& options,
                     const std::stop_token& stop) {
    Evaluator field = system.bind(system.equations().field());
    HeldPath path(system, start, options, Motion::Dotted, stop);
    const auto slopeAt = [&](double ahead, const State& along) {
        field.run(path.modelTime() + ahead, movedAlong(path.state, ahead, along).data());
        return field.outputs();
    };
    while (!path.hasEnded()) {
        if (path.horizon() <= path.time()) {
            if (path.passHorizon())
                field.setParameters(path.parameters());
        } else if (path.mayStep()) {
            const double end = path.nextGridTime(options.step);
            const double size = end - path.time();
            State slope = slopeAt(0, path.state);
            if (options.method == FixedMethod::Heun) {
                slope = between(slope, slopeAt(size, slope), 0.5);
            } else if (options.method == FixedMethod::Rk4) {
                const State second = slopeAt(size / 2, slope);
                const State third = slopeAt(size / 2, second);
                slope = between(between(slope, slopeAt(size, third), 0.5),
                                between(second, third, 0.5), 2.0 / 3);
            }
            const State next = movedAlong(path.state, size, slope);
            path.holdUntil(end);
            path.moveTo(next.data());
        }
    }
    return path.finish();
}

} // namespace ecophase
