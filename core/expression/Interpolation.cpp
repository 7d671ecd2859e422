#include "core/expression/Interpolation.h"

#include "core/expression/Builtins.h"

#include <bit>

namespace ecophase {
namespace {

/// `values[index]`, chosen bit by bit. The index is whole, so no choice is a switch of its own.
NodeId pickValue(Graph& graph, std::span<const double> values, NodeId index) {
    if (const Node node = graph[index]; node.op == Op::Constant)
        return std::isnan(node.value)
                   ? index
                   : graph.constant(values[static_cast<std::size_t>(node.value)]);
    std::vector<NodeId> isClear;
    for (std::size_t bit = std::bit_floor(values.size() - 1); bit > 0; bit /= 2) {
        const NodeId rest = graph.subtract(index, graph.constant(static_cast<double>(bit)));
        isClear.push_back(graph.make(Op::IsNegative, rest));
        index = graph.select(isClear.back(), index, rest);
    }
    std::vector<NodeId> choices;
    for (const double value : values)
        choices.push_back(graph.constant(value));
    for (; !isClear.empty(); isClear.pop_back()) {
        for (std::size_t i = 0; i < choices.size(); i += 2)
            choices[i / 2] = graph.select(isClear.back(), choices[i],
                                          choices[std::min(i + 1, choices.size() - 1)]);
        choices.resize((choices.size() + 1) / 2);
    }
    return choices[0];
}

} // namespace

NodeId buildInterpolation(Graph& graph, std::span<const double> values, Range domain, NodeId at) {
    const auto pieces = static_cast<double>(values.size() - 1);
    const NodeId position = graph.divide(graph.subtract(at, graph.constant(domain.low)),
                                         graph.constant(domain.span() / pieces));
    const std::array bounded{position, graph.constant(0.5), graph.constant(pieces - 0.5)};
    const NodeId piece = graph.make(Op::Floor, builtins().at("clamp").build(graph, bounded));
    const NodeId from = pickValue(graph, values.first(values.size() - 1), piece);
    const NodeId to = pickValue(graph, values.subspan(1), piece);
    return graph.add(from,
                     graph.multiply(graph.subtract(to, from), graph.subtract(position, piece)));
}

} // namespace ecophase
