#include "core/analysis/maps/MapMethods.h"
#include "core/expression/Lanes.h"
#include "core/orbit/stepwise/Generations.h"

#include <algorithm>
#include <limits>

namespace ecophase {

namespace {

/// Makes the outputs the next state, held above `lowest`. It moves them in vectors as wide as the
/// evaluator's, since a load that spans two stores must wait for both.
ECOPHASE_VECTORIZED void feedBack(LaneEvaluator& lanes, const std::vector<double>& lowest,
                                  std::vector<Lanes>& next) {
    for (int i = 0; i < countOf(next); ++i) {
        const double least = lowest[i];
        const double* __restrict from = lanes[i].data();
        double* __restrict to = next[i].data();
        for (int lane = 0; lane < laneCount; ++lane)
            to[lane] = from[lane] < least ? least : from[lane];
    }
    for (int i = 0; i < countOf(next); ++i) {
        const double* __restrict from = next[i].data();
        double* __restrict to = lanes.variable(i).data();
        // The sum keeps this from becoming a call of memcpy.
        for (int lane = 0; lane < laneCount; ++lane)
            to[lane] = from[lane] + 0.0;
    }
}

} // namespace

std::vector<std::vector<double>> sweepOrbits(const System& system, int parameter,
                                             const std::vector<double>& values, const State& start,
                                             int generations, int kept,
                                             const std::stop_token& stop) {
    const int n = system.dimension();
    const Generations map(system);
    Graph graph = map.programs().graph;
    const std::vector<NodeId> roots =
        graph.rewrite(map.programs().roots, [&](NodeId, const Node& node) {
            return node.op == Op::Parameter && node.index == parameter ? graph.leaf(Op::Input, 0)
                                                                       : noNode;
        });
    LaneEvaluator lanes(system.bind(Program(graph, roots, map.size(), 1)));
    const State first = map.extended(start);
    std::vector<double> lowest(first.size(), -std::numeric_limits<double>::infinity());
    for (int i = 0; i < n; ++i)
        lowest[i] = system.isNonnegative(i) ? 0 : lowest[i];
    std::vector<Lanes> next(first.size());
    std::vector<std::vector<double>> result(n);
    for (std::vector<double>& own : result)
        own.resize(values.size() * kept);
    for (std::size_t from = 0; from < values.size() && !stop.stop_requested(); from += laneCount) {
        const std::size_t count = std::min<std::size_t>(laneCount, values.size() - from);
        for (std::size_t lane = 0; lane < laneCount; ++lane)
            lanes.input(0)[lane] = values[from + std::min(lane, count - 1)];
        for (int i = 0; i < map.size(); ++i)
            lanes.variable(i).fill(first[i]);
        for (int place = kept - generations; place < kept; ++place) {
            lanes.run();
            feedBack(lanes, lowest, next);
            for (int i = 0; place >= 0 && i < n; ++i)
                std::copy_n(next[i].begin(), count, &result[i][place * values.size() + from]);
        }
    }
    return result;
}

} // namespace ecophase
