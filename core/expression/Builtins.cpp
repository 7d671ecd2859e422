#include "core/expression/Builtins.h"

#include <bit>
#include <numbers>

namespace ecophase {
namespace {

using Arguments = std::span<const NodeId>;

NodeId buildMin(Graph& g, NodeId a, NodeId b) {
    return g.select(buildBinary(g, ">", a, b), b, a);
}

NodeId buildMax(Graph& g, NodeId a, NodeId b) {
    return g.select(buildBinary(g, "<", a, b), b, a);
}

std::map<std::string, Builtin> makeBuiltins() {
    std::map<std::string, Builtin> all;
    const std::map<std::string, Op> direct{
        {"sqrt", Op::Sqrt}, {"√", Op::Sqrt},    {"exp", Op::Exp},   {"ln", Op::Ln},
        {"log", Op::Ln},    {"sin", Op::Sin},   {"cos", Op::Cos},   {"tan", Op::Tan},
        {"asin", Op::Asin}, {"acos", Op::Acos}, {"atan", Op::Atan}, {"sinh", Op::Sinh},
        {"cosh", Op::Cosh}, {"tanh", Op::Tanh}, {"sign", Op::Sign}, {"floor", Op::Floor}};
    for (const auto& entry : direct)
        all[entry.first] = {
            1, [op = entry.second](Graph& g, Arguments x) { return g.make(op, x[0]); }};
    all["log10"] = {1, [](Graph& g, Arguments x) {
                        return g.divide(g.make(Op::Ln, x[0]), g.constant(std::numbers::ln10));
                    }};
    all["atan2"] = {2, [](Graph& g, Arguments x) { return g.make(Op::Atan2, x[0], x[1]); }};
    all["abs"] = {1, [](Graph& g, Arguments x) {
                      return g.select(buildBinary(g, "<", x[0], g.constant(0)), g.negate(x[0]),
                                      x[0]);
                  }};
    all["heav"] = {1,
                   [](Graph& g, Arguments x) { return buildBinary(g, ">=", x[0], g.constant(0)); }};
    all["min"] = {2, [](Graph& g, Arguments x) { return buildMin(g, x[0], x[1]); }};
    all["max"] = {2, [](Graph& g, Arguments x) { return buildMax(g, x[0], x[1]); }};
    all["clamp"] = {
        3, [](Graph& g, Arguments x) { return buildMin(g, buildMax(g, x[0], x[1]), x[2]); }};
    all["mod"] = {2, [](Graph& g, Arguments x) {
                      const NodeId turns = g.make(Op::Floor, g.divide(x[0], x[1]));
                      return g.subtract(x[0], g.multiply(x[1], turns));
                  }};
    all["if"] = {3,
                 [](Graph& g, Arguments x) { return g.select(buildTruth(g, x[0]), x[1], x[2]); }};
    return all;
}

bool isTruthValue(const Graph& graph, NodeId id, int depth = 0) {
    constexpr int deepestLook = 12;
    const Node node = graph[id];
    if (node.op == Op::Select && depth < deepestLook)
        return isTruthValue(graph, node.operands[1], depth + 1) &&
               isTruthValue(graph, node.operands[2], depth + 1);
    return node.op == Op::IsPositive || node.op == Op::IsNegative || node.op == Op::IsZero ||
           graph.isConstant(id, 0) || graph.isConstant(id, 1);
}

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
    auto choices = transformed(values, [&](double value) { return graph.constant(value); });
    for (; !isClear.empty(); isClear.pop_back()) {
        for (std::size_t i = 0; i < choices.size(); i += 2)
            choices[i / 2] = graph.select(isClear.back(), choices[i],
                                          choices[std::min(i + 1, choices.size() - 1)]);
        choices.resize((choices.size() + 1) / 2);
    }
    return choices[0];
}

} // namespace

const std::map<std::string, Builtin>& builtins() {
    static const std::map<std::string, Builtin> all = makeBuiltins();
    return all;
}

NodeId buildTruth(Graph& graph, NodeId value) {
    return isTruthValue(graph, value) ? value : buildBinary(graph, "!=", value, graph.constant(0));
}

NodeId buildBinary(Graph& graph, const std::string& op, NodeId a, NodeId b) {
    static const std::map<std::string, Op> arithmetic{{"+", Op::Add},
                                                      {"-", Op::Subtract},
                                                      {"*", Op::Multiply},
                                                      {"/", Op::Divide},
                                                      {"^", Op::Power}};
    if (const auto found = arithmetic.find(op); found != arithmetic.end())
        return graph.make(found->second, a, b);
    if (op == "and")
        return graph.select(buildTruth(graph, a), buildTruth(graph, b), graph.constant(0));
    if (op == "or")
        return graph.select(buildTruth(graph, a), graph.constant(1), buildTruth(graph, b));
    const NodeId side = graph.make(Op::Sign, graph.subtract(a, b));
    const Op test = op == ">" || op == "<="   ? Op::IsPositive
                    : op == "<" || op == ">=" ? Op::IsNegative
                                              : Op::IsZero;
    const NodeId result = graph.make(test, side);
    return op == "<=" || op == ">=" || op == "!=" ? graph.make(Op::IsZero, result) : result;
}

NodeId buildInterpolation(Graph& graph, std::span<const double> values, Range domain, NodeId at) {
    const auto intervals = static_cast<double>(values.size() - 1);
    const NodeId position = graph.divide(graph.subtract(at, graph.constant(domain.low)),
                                         graph.constant(domain.span() / intervals));
    const std::array bounded{position, graph.constant(0.5), graph.constant(intervals - 0.5)};
    const NodeId interval = graph.make(Op::Floor, builtins().at("clamp").build(graph, bounded));
    const NodeId from = pickValue(graph, values.first(values.size() - 1), interval);
    const NodeId to = pickValue(graph, values.subspan(1), interval);
    return graph.add(from,
                     graph.multiply(graph.subtract(to, from), graph.subtract(position, interval)));
}

} // namespace ecophase
