#include "core/expression/Derivative.h"

namespace ecophase {
namespace {

/// The derivative of node `id` by its operand number `which`.
NodeId partial(Graph& g, NodeId id, int which) {
    const Node node = g[id];
    const NodeId a = node.operands[0];
    const NodeId b = node.operands[1];
    const NodeId one = g.constant(1);
    const auto square = [&](NodeId x) { return g.multiply(x, x); };
    switch (node.op) {
    case Op::Negate: return g.constant(-1);
    case Op::Sqrt: return g.divide(g.constant(0.5), id);
    case Op::Exp: return id;
    case Op::Ln: return g.divide(one, a);
    case Op::Sin: return g.make(Op::Cos, a);
    case Op::Cos: return g.negate(g.make(Op::Sin, a));
    case Op::Tan: return g.add(one, square(id));
    case Op::Asin:
    case Op::Acos:
        return g.divide(g.constant(node.op == Op::Asin ? 1 : -1),
                        g.make(Op::Sqrt, g.subtract(one, square(a))));
    case Op::Atan: return g.divide(one, g.add(one, square(a)));
    case Op::Sinh: return g.make(Op::Cosh, a);
    case Op::Cosh: return g.make(Op::Sinh, a);
    case Op::Tanh: return g.subtract(one, square(id));
    case Op::Magnitude: return g.make(Op::Sign, a);
    case Op::Add: return one;
    case Op::Subtract: return g.constant(which == 0 ? 1 : -1);
    case Op::Multiply: return which == 0 ? b : a;
    case Op::Divide: return which == 0 ? g.divide(one, b) : g.negate(g.divide(id, b));
    case Op::Power:
        if (which == 0)
            return g.multiply(b, g.make(Op::Power, a, g.subtract(b, one)));
        return g.select(id, g.multiply(id, g.make(Op::Ln, a)), id);
    case Op::Atan2: return g.divide(which == 0 ? b : g.negate(a), g.add(square(a), square(b)));
    default: return g.constant(0);
    }
}

/// Carries a quantity from the leaves to `roots`. `atLeaf` starts it; `atNode` combines operands.
template <typename AtLeaf, typename AtNode>
std::vector<NodeId> propagate(Graph& graph, std::span<const NodeId> roots, AtLeaf atLeaf,
                              AtNode atNode) {
    std::vector<NodeId> carried(graph.size(), noNode);
    for (const NodeId id : graph.reachable(roots)) {
        const Node node = graph[id];
        if (node.op <= Op::Delayed)
            carried[id] = atLeaf(id, node);
        else if (node.op == Op::Select)
            carried[id] = graph.select(node.operands[0], carried[node.operands[1]],
                                       carried[node.operands[2]]);
        else if (node.op >= Op::Sign && node.op <= Op::IsZero)
            carried[id] = graph.constant(0);
        else
            carried[id] = atNode(id, node, carried);
    }
    return transformed(roots, [&](NodeId root) { return carried[root]; });
}

} // namespace

std::vector<NodeId> differentiate(Graph& graph, std::span<const NodeId> roots, const Seed& seed) {
    const NodeId zero = graph.constant(0);
    const auto atLeaf = [&](NodeId id, const Node& node) {
        const NodeId rate = seed(id, node);
        return rate == noNode ? zero : rate;
    };
    const auto chainRule = [&](NodeId id, const Node& node, const std::vector<NodeId>& rates) {
        if (node.op == Op::Subtract)
            return graph.subtract(rates[node.operands[0]], rates[node.operands[1]]);
        NodeId total = zero;
        for (int i = 0; i < operandCount(node.op); ++i)
            if (const NodeId rate = rates[node.operands[i]]; rate != zero)
                total = graph.add(total, graph.multiply(partial(graph, id, i), rate));
        return total;
    };
    return propagate(graph, roots, atLeaf, chainRule);
}

std::vector<NodeId> differentiate(Graph& graph, std::span<const NodeId> roots, NodeId leaf,
                                  bool withDelayed) {
    const Node target = graph[leaf];
    return differentiate(graph, roots, [&](NodeId id, const Node& node) {
        const bool follows = withDelayed && target.op == Op::Variable && node.op == Op::Delayed &&
                             node.index == target.index;
        return id == leaf || follows ? graph.constant(1) : noNode;
    });
}

std::vector<NodeId> jacobianOf(Graph& graph, std::span<const NodeId> roots, int variables,
                               bool withDelayed) {
    std::vector<NodeId> result(roots.size() * variables);
    for (int j = 0; j < variables; ++j) {
        const auto column = differentiate(graph, roots, graph.leaf(Op::Variable, j), withDelayed);
        for (std::size_t i = 0; i < roots.size(); ++i)
            result[i * variables + j] = column[i];
    }
    return result;
}

std::vector<NodeId> roundingBounds(Graph& graph, std::span<const NodeId> roots) {
    const NodeId zero = graph.constant(0);
    const auto atLeaf = [&](NodeId id, const Node&) { return graph.make(Op::Magnitude, id); };
    const auto atNode = [&](NodeId id, const Node& node, const std::vector<NodeId>& bounds) {
        NodeId total = graph.make(Op::Magnitude, id);
        const int counted = node.op == Op::Power ? 1 : operandCount(node.op);
        for (int i = 0; i < counted; ++i) {
            const NodeId bound = bounds[node.operands[i]];
            const NodeId term =
                graph.multiply(graph.make(Op::Magnitude, partial(graph, id, i)), bound);
            // An exact 0 under a root has an infinite slope but no error.
            const bool steep = node.op == Op::Sqrt || node.op == Op::Power;
            total = graph.add(total, steep ? graph.select(node.operands[0], term, zero) : term);
        }
        return total;
    };
    return propagate(graph, roots, atLeaf, atNode);
}

} // namespace ecophase
