#include "core/orbit/stepwise/Generations.h"

#include "core/expression/Derivative.h"
#include "core/model/Field.h"
#include "core/numerics/Scale.h"
#include "core/orbit/stepwise/HeldPath.h"
#include "core/orbit/stepwise/RandomGenerator.h"
#include "core/orbit/stepwise/Stepwise.h"

#include <algorithm>
#include <cmath>

namespace ecophase {

GenerationPrograms::GenerationPrograms(const Equations& equations) : graph(equations.graph()) {
    for (int i = 0; i < equations.dimension(); ++i)
        entries.emplace_back(i, 0);
    const auto placeOf = [&](int variable, int lag) {
        for (int ago = 1; ago <= lag; ++ago)
            if (std::ranges::count(entries, std::pair{variable, ago}) == 0)
                entries.emplace_back(variable, ago);
        return static_cast<int>(std::ranges::find(entries, std::pair{variable, lag}) -
                                entries.begin());
    };
    roots = graph.rewrite(equations.nextValues(), [&](NodeId, const Node& node) {
        return node.op == Op::Delayed
                   ? graph.leaf(
                         Op::Variable,
                         placeOf(node.index, static_cast<int>(graph[node.operands[0]].value)))
                   : noNode;
    });
    for (std::size_t k = roots.size(); k < entries.size(); ++k)
        roots.push_back(graph.leaf(Op::Variable, placeOf(entries[k].first, entries[k].second - 1)));
    next = Program(graph, roots, countOf(entries));
    jacobian = Program(graph, jacobianOf(graph, roots, countOf(entries)), countOf(entries));
    noises = Program(graph, equations.noises(), countOf(entries));
}

Generations::Generations(const System& system)
    : system_(system), programs_(system.equations().derived<GenerationPrograms>()),
      next_(system.bind(programs_.next)), jacobian_(system.bind(programs_.jacobian)),
      nonnegative_(nonnegativeVariables(system)) {}

void Generations::setParameters(const std::vector<double>& parameters) {
    system_.parameters = parameters;
    next_.setParameters(parameters);
    jacobian_.setParameters(parameters);
}

State Generations::extended(const State& start, double time) const {
    State state = start;
    if (size() == countOf(start))
        return state;
    Evaluator history = system_.bind(system_.model->history());
    for (const auto& [variable, lag] : std::span(programs_.entries).subspan(start.size())) {
        history.run(time - lag, start.data());
        state.push_back(history[variable]);
    }
    return state;
}

State Generations::steady(const State& state) const {
    return transformed(programs_.entries, [&](const auto& entry) { return state[entry.first]; });
}

Box Generations::extended(const Box& view) const {
    return linearBox(
        transformed(programs_.entries, [&](const auto& entry) { return view[entry.first]; }));
}

Matrix Generations::jacobian(const State& state, double time) {
    jacobian_.run(time, state.data());
    Matrix result(size(), size());
    for (int k = 0; k < size() * size(); ++k)
        result.entries[k] = jacobian_[k];
    return result;
}

Orbit iterate(const System& system, const State& start, const OrbitOptions& options,
              const std::stop_token& stop) {
    OrbitOptions whole = options;
    // An orbit that is read just after its last generation still ends there.
    whole.duration = std::floor(options.duration + HeldPath::sameTime);
    whole.pathResolution = 0; // Every generation is kept.
    Generations map(system);
    Evaluator noises = system.bind(map.programs().noises);
    RandomGenerator random(options.seed.value_or(0));
    HeldPath path(system, start, whole, Motion::Dotted, stop);
    State state = map.extended(start, options.startTime);
    for (double generation = 0; !path.hasEnded();) {
        if (path.horizon() < generation + 1) {
            if (path.horizon() > path.time())
                path.holdUntil(path.horizon());
            if (path.passHorizon()) {
                map.setParameters(path.parameters());
                noises.setParameters(path.parameters());
            }
        } else if (path.mayStep()) {
            std::ranges::copy(path.state, state.begin());
            if (options.seed)
                noises.run(options.startTime + generation, state.data());
            map.advanceFreely(state, options.startTime + generation);
            for (int i = 0; options.seed && i < noises.outputCount(); ++i)
                state[i] += noises[i] * random.normal();
            path.holdUntil(++generation);
            path.moveTo(state.data());
        }
    }
    return path.finish();
}

} // namespace ecophase
