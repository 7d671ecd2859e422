#pragma once

#include "core/base/Lists.h"
#include "core/expression/Operator.h"

#include <array>
#include <optional>
#include <span>
#include <unordered_map>

namespace ecophase {

/// A node's position in its graph. Operands always come before the nodes that use them.
using NodeId = int;
constexpr NodeId noNode = -1;

struct Node {
    Op op = Op::Constant;
    std::array<NodeId, 3> operands{noNode, noNode, noNode};
    int index = 0; ///< which variable, parameter or input
    double value = 0;
    bool changes = false; ///< depends on more than parameters and numbers
};

/// Expressions with every common subexpression stored once, simplified by exact rules only.
class Graph {
public:
    NodeId constant(double value);
    NodeId leaf(Op op, int index = 0);
    NodeId delayed(int variable, NodeId lag);
    NodeId make(Op op, NodeId a, NodeId b = noNode, NodeId c = noNode);

    NodeId add(NodeId a, NodeId b) { return make(Op::Add, a, b); }
    NodeId subtract(NodeId a, NodeId b) { return make(Op::Subtract, a, b); }
    NodeId multiply(NodeId a, NodeId b) { return make(Op::Multiply, a, b); }
    NodeId divide(NodeId a, NodeId b) { return make(Op::Divide, a, b); }
    NodeId negate(NodeId a) { return make(Op::Negate, a); }
    NodeId select(NodeId condition, NodeId a, NodeId b) {
        return make(Op::Select, condition, a, b);
    }

    /// By value, since making a node may move the others.
    [[nodiscard]] Node operator[](NodeId id) const { return nodes_[id]; }
    [[nodiscard]] int size() const { return static_cast<int>(nodes_.size()); }
    [[nodiscard]] bool isConstant(NodeId id, double value) const;

    /// All that `roots` are computed from, themselves included, operands first.
    [[nodiscard]] std::vector<NodeId> reachable(std::span<const NodeId> roots) const;
    [[nodiscard]] bool uses(std::span<const NodeId> roots, Op op) const;

    /// Gives a node's replacement, or `noNode` to keep it. The node's operands are already new.
    using Replacement = std::function<NodeId(NodeId, const Node&)>;
    std::vector<NodeId> rewrite(std::span<const NodeId> roots, const Replacement& replacement);

private:
    struct NodeHash {
        std::size_t operator()(const Node& node) const;
    };
    struct SameNode {
        bool operator()(const Node& a, const Node& b) const;
    };

    NodeId intern(const Node& node);
    NodeId simplified(Op op, NodeId a, NodeId b, NodeId c);
    NodeId simplifiedPower(NodeId base, double exponent);
    NodeId simplifiedSign(NodeId operand);

    std::vector<Node> nodes_;
    std::unordered_map<Node, NodeId, NodeHash, SameNode> ids_;
};

} // namespace ecophase
