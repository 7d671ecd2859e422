#pragma once

#include "core/base/Range.h"
#include "core/expression/Graph.h"

#include <map>
#include <string>

namespace ecophase {

struct Builtin {
    int arity = 1;
    std::function<NodeId(Graph&, std::span<const NodeId>)> build;
};

/// The built-in functions, by name.
const std::map<std::string, Builtin>& builtins();

/// The node for a binary operator in its plain spelling.
NodeId buildBinary(Graph& graph, const std::string& op, NodeId a, NodeId b);
/// 1 where `value` is not 0, else 0.
NodeId buildTruth(Graph& graph, NodeId value);

/// The broken line through two or more `values` that are spread evenly over `domain`, at `at`.
/// Beyond the ends it goes on straight. However many values there are, it has three switches.
NodeId buildInterpolation(Graph& graph, std::span<const double> values, Range domain, NodeId at);

} // namespace ecophase
