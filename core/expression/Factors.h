#pragma once

#include "core/expression/Graph.h"

namespace ecophase {

/// Expressions whose zeros together are the zeros of `root`: x and 1 - y for x - x y.
/// Each can be traced alone, so crossing branches stay sharp and a square keeps its root.
std::vector<NodeId> vanishingFactors(Graph& graph, NodeId root);

} // namespace ecophase
