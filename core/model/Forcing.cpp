#include "core/model/Forcing.h"

#include "core/expression/Derivative.h"
#include "core/model/Switched.h"

#include <algorithm>
#include <numbers>

namespace ecophase {
namespace {

/// Rates a period apart agree to this share of their size, far above the rounding of a sine.
constexpr double repeats = 1e-9;

struct Waves {
    explicit Waves(const Equations& equations) {
        Graph graph = equations.graph();
        std::vector<NodeId> lengths;
        for (const NodeId id : graph.reachable(equations.dynamics())) {
            const Node node = graph[id];
            const bool isWave = node.op == Op::Sin || node.op == Op::Cos || node.op == Op::Tan;
            if (!isWave && node.op != Op::Floor)
                continue;
            const NodeId rate =
                differentiate(graph, {node.operands.data(), 1}, graph.leaf(Op::Time))[0];
            if (!graph[rate].changes && !graph.isConstant(rate, 0))
                lengths.push_back(
                    graph.divide(graph.constant(isWave ? 2 * std::numbers::pi : 1), rate));
        }
        periods = Program(graph, lengths, equations.dimension());
        dynamics = Program(graph, equations.dynamics(), equations.dimension());
    }

    Program periods;
    Program dynamics;
};

bool repeatsAfter(const System& system, double period) {
    const Evaluator times = system.bind(system.model->timetable());
    for (int k = 0; k < times.outputCount(); k += 2) {
        const double own = times[k + 1];
        if (!(own > 0) || times[k] > own || std::abs(std::remainder(period, own)) > repeats * own)
            return false;
    }
    for (int mode = 0; mode < system.model->modeCount(); ++mode) {
        Evaluator now = system.bind(
            system.model->equations({mode, system.regime.region}).derived<Waves>().dynamics);
        Evaluator later = now;
        State state(system.dimension());
        for (int k = 1; k <= 24; ++k) {
            for (int i = 0; i < system.dimension(); ++i)
                state[i] = 0.1 + std::fmod(0.7549 * k + 0.5698 * i, 1);
            const double time = std::fmod(0.618034 * k, 1) * period;
            now.run(time, state.data());
            later.run(time + (k % 2 == 0 ? 1 : 1 + k) * period, state.data());
            for (int i = 0; i < now.outputCount(); ++i)
                if (std::abs(now[i] - later[i]) >
                    repeats * k * (std::abs(now[i]) + std::abs(later[i])))
                    return false;
        }
    }
    return true;
}

} // namespace

Forcing forcingOf(const System& system) {
    constexpr int mostMultiples = 12;
    Forcing forcing;
    if (!system.model->dependsOnTime())
        return forcing;
    double longest = 0;
    for (int mode = 0; mode < system.model->modeCount(); ++mode) {
        const Waves& waves = system.model->equations({mode, system.regime.region}).derived<Waves>();
        for (const double period : system.bind(waves.periods).outputs()) {
            if (!std::isnormal(period))
                continue;
            longest = std::max(longest, std::abs(period));
            forcing.shortest = std::min(forcing.shortest, std::abs(period));
        }
    }
    const Evaluator times = system.bind(system.model->timetable());
    for (int k = 1; k < times.outputCount(); k += 2)
        longest = std::isfinite(times[k]) ? std::max(longest, times[k]) : longest;
    for (int multiple = 1; multiple <= mostMultiples && longest > 0 && !forcing.period; ++multiple)
        if (repeatsAfter(system, multiple * longest))
            forcing.period = multiple * longest;
    return forcing;
}

bool isHybrid(const System& system) {
    return !system.model->modeNames().empty() || !system.equations().transitions().empty();
}

bool isSmooth(const System& system) {
    return !isHybrid(system) && system.equations().derived<Switched>().count() == 0;
}

} // namespace ecophase
