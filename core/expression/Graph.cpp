#include "core/expression/Graph.h"

#include "core/base/Errors.h"
#include "core/base/Limits.h"

#include <algorithm>
#include <bit>

namespace ecophase {

std::size_t Graph::NodeHash::operator()(const Node& node) const {
    auto hash = std::bit_cast<std::uint64_t>(node.value);
    for (const int part : {static_cast<int>(node.op), node.index, node.operands[0],
                           node.operands[1], node.operands[2]})
        hash = (hash ^ hash >> 29U ^ static_cast<std::uint32_t>(part)) * 0x9E3779B97F4A7C15ULL;
    return hash;
}

bool Graph::SameNode::operator()(const Node& a, const Node& b) const {
    return a.op == b.op && a.operands == b.operands && a.index == b.index &&
           std::bit_cast<std::uint64_t>(a.value) == std::bit_cast<std::uint64_t>(b.value);
}

NodeId Graph::intern(const Node& node) {
    if (size() >= limits::graphNodes)
        throw InputError(tr("With its functions and derivatives written out, the model has more "
                            "than the limit of %1 operations.",
                            {limits::graphNodes}));
    const auto [entry, isNew] = ids_.try_emplace(node, size());
    if (isNew)
        nodes_.push_back(node);
    return entry->second;
}

NodeId Graph::constant(double value) {
    return intern({.value = value + 0.0});
}

NodeId Graph::leaf(Op op, int index) {
    return intern({.op = op, .index = index, .changes = op != Op::Parameter});
}

NodeId Graph::delayed(int variable, NodeId lag) {
    if (isConstant(lag, 0))
        return leaf(Op::Variable, variable);
    return intern({Op::Delayed, {lag, noNode, noNode}, variable, 0, true});
}

bool Graph::isConstant(NodeId id, double value) const {
    return nodes_[id].op == Op::Constant && nodes_[id].value == value;
}

NodeId Graph::make(Op op, NodeId a, NodeId b, NodeId c) {
    if ((op == Op::Add || op == Op::Multiply) && a > b)
        std::swap(a, b);
    Node node{op, {a, b, c}};
    std::array<double, 3> values{};
    bool allConstant = true;
    for (int i = 0; i < operandCount(op); ++i) {
        const Node& operand = nodes_[node.operands[i]];
        node.changes = node.changes || operand.changes;
        allConstant = allConstant && operand.op == Op::Constant;
        values[i] = operand.value;
    }
    if (allConstant)
        return constant(apply(op, values[0], values[1], values[2]));
    const NodeId simpler = simplified(op, a, b, c);
    return simpler != noNode ? simpler : intern(node);
}

NodeId Graph::simplified(Op op, NodeId a, NodeId b, NodeId c) {
    switch (op) {
    case Op::Negate: return nodes_[a].op == Op::Negate ? nodes_[a].operands[0] : noNode;
    case Op::Add: return isConstant(a, 0) ? b : isConstant(b, 0) ? a : noNode;
    case Op::Subtract: return isConstant(b, 0) ? a : isConstant(a, 0) ? negate(b) : noNode;
    case Op::Multiply:
        if (isConstant(a, 0) || isConstant(b, 1))
            return a;
        return isConstant(b, 0) || isConstant(a, 1) ? b : noNode;
    case Op::Divide: return isConstant(a, 0) || isConstant(b, 1) ? a : noNode;
    case Op::Power:
        return nodes_[b].op == Op::Constant ? simplifiedPower(a, nodes_[b].value) : noNode;
    case Op::Sign: return simplifiedSign(a);
    case Op::IsPositive:
    case Op::IsNegative:
        if (nodes_[a].op != Op::Negate)
            return noNode;
        return make(op == Op::IsPositive ? Op::IsNegative : Op::IsPositive, nodes_[a].operands[0]);
    case Op::Select:
        if (b == c)
            return b;
        if (nodes_[a].op == Op::IsZero)
            return select(nodes_[a].operands[0], c, b);
        if (nodes_[a].op == Op::Constant && !std::isnan(nodes_[a].value))
            return nodes_[a].value != 0 ? b : c;
        return noNode;
    default: return noNode;
    }
}

NodeId Graph::simplifiedPower(NodeId base, double exponent) {
    constexpr double largestMultipliedOut = 8;
    if (exponent == 0.5)
        return make(Op::Sqrt, base);
    if (exponent != std::floor(exponent) || std::abs(exponent) > largestMultipliedOut)
        return noNode;
    NodeId result = constant(1);
    for (int i = 0; i < std::abs(exponent); ++i)
        result = multiply(result, base);
    return exponent < 0 ? divide(constant(1), result) : result;
}

// x > y and y > x must give the same switching manifold.
NodeId Graph::simplifiedSign(NodeId operand) {
    const Node node = nodes_[operand];
    if (node.op == Op::Negate)
        return negate(make(Op::Sign, node.operands[0]));
    if (node.op == Op::Subtract && node.operands[0] > node.operands[1])
        return negate(make(Op::Sign, subtract(node.operands[1], node.operands[0])));
    return noNode;
}

std::vector<NodeId> Graph::reachable(std::span<const NodeId> roots) const {
    std::vector<bool> needed(nodes_.size());
    for (const NodeId root : roots)
        needed[root] = true;
    std::vector<NodeId> result;
    for (NodeId id = size() - 1; id >= 0; --id) {
        if (!needed[id])
            continue;
        result.push_back(id);
        for (int i = 0; i < operandCount(nodes_[id].op); ++i)
            needed[nodes_[id].operands[i]] = true;
    }
    std::ranges::reverse(result);
    return result;
}

bool Graph::uses(std::span<const NodeId> roots, Op op) const {
    return std::ranges::any_of(reachable(roots), [&](NodeId id) { return nodes_[id].op == op; });
}

std::vector<NodeId> Graph::rewrite(std::span<const NodeId> roots, const Replacement& replacement) {
    std::vector<NodeId> renamed(nodes_.size(), noNode);
    for (const NodeId id : reachable(roots)) {
        Node node = nodes_[id];
        for (int i = 0; i < operandCount(node.op); ++i)
            node.operands[i] = renamed[node.operands[i]];
        NodeId result = replacement(id, node);
        if (result == noNode && node.operands == nodes_[id].operands)
            result = id;
        else if (result == noNode && node.op == Op::Delayed)
            result = delayed(node.index, node.operands[0]);
        else if (result == noNode)
            result = make(node.op, node.operands[0], node.operands[1], node.operands[2]);
        renamed[id] = result;
    }
    return transformed(roots, [&](NodeId root) { return renamed[root]; });
}

} // namespace ecophase
