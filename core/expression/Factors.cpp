#include "core/expression/Factors.h"

#include <algorithm>
#include <map>

namespace ecophase {
namespace {

/// A product, as the exponent of each base.
using Powers = std::map<NodeId, double>;

NodeId quotient(Graph& graph, const Powers& product, const Powers& divisor) {
    NodeId result = graph.constant(1);
    for (auto [base, exponent] : product) {
        if (const auto shared = divisor.find(base); shared != divisor.end())
            exponent -= shared->second;
        result = graph.multiply(result, graph.make(Op::Power, base, graph.constant(exponent)));
    }
    return result;
}

/// Takes what two terms or two branches share out of them.
Powers withCommonFactor(Graph& graph, NodeId id, const Powers& left, const Powers& right) {
    Powers common;
    for (const auto& [base, exponent] : left)
        if (const auto other = right.find(base);
            other != right.end() && exponent > 0 && other->second > 0 && graph[base].changes)
            common[base] = std::min(exponent, other->second);
    if (common.empty())
        return {{id, 1}};
    const Node node = graph[id];
    const NodeId a = quotient(graph, left, common);
    const NodeId b = quotient(graph, right, common);
    common[node.op == Op::Select ? graph.select(node.operands[0], a, b)
                                 : graph.make(node.op, a, b)] += 1;
    return common;
}

Powers powersOf(Graph& graph, NodeId id, const std::vector<Powers>& known) {
    constexpr std::size_t mostFactors = 32;
    const Node node = graph[id];
    const auto of = [&](int operand) -> const Powers& { return known[node.operands[operand]]; };
    if (!node.changes)
        return {{id, 1}};
    Powers result;
    switch (node.op) {
    case Op::Negate:
        result = of(0);
        result[graph.constant(-1)] += 1;
        return result;
    case Op::Multiply:
    case Op::Divide:
        result = of(0);
        for (const auto& [base, exponent] : of(1))
            result[base] += node.op == Op::Multiply ? exponent : -exponent;
        return result.size() <= mostFactors ? result : Powers{{id, 1}};
    case Op::Sqrt: return {{node.operands[0], 0.5}};
    case Op::Power:
        if (graph[node.operands[1]].op == Op::Constant)
            return {{node.operands[0], graph[node.operands[1]].value}};
        return {{id, 1}};
    case Op::Add:
    case Op::Subtract: return withCommonFactor(graph, id, of(0), of(1));
    case Op::Select: return withCommonFactor(graph, id, of(1), of(2));
    default: return {{id, 1}};
    }
}

} // namespace

std::vector<NodeId> vanishingFactors(Graph& graph, NodeId root) {
    std::vector<Powers> known(graph.size());
    for (const NodeId id : graph.reachable({&root, 1}))
        known[id] = powersOf(graph, id, known);
    std::vector<NodeId> factors;
    for (const auto& [base, exponent] : known[root])
        if (exponent > 0 && graph[base].changes)
            factors.push_back(base);
    return factors;
}

} // namespace ecophase
