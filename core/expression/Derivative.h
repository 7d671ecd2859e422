#pragma once

#include "core/expression/Graph.h"

namespace ecophase {

/// The rate of change of a leaf or delayed value, or `noNode` if it is held still.
using Seed = std::function<NodeId(NodeId, const Node&)>;

/// Exact derivatives of `roots` within each smooth branch: a discontinuity contributes nothing.
std::vector<NodeId> differentiate(Graph& graph, std::span<const NodeId> roots, const Seed& seed);
/// By one leaf. A variable's delayed values move with it if `withDelayed` is set.
std::vector<NodeId> differentiate(Graph& graph, std::span<const NodeId> roots, NodeId leaf,
                                  bool withDelayed = true);
/// Row-major derivatives of `roots` by each of the first `variables` variables.
std::vector<NodeId> jacobianOf(Graph& graph, std::span<const NodeId> roots, int variables,
                               bool withDelayed = true);

/// First-order bounds on the rounding error of `roots`, in units of the machine epsilon.
/// They tell a true zero from cancellation, whatever the scale of the model.
std::vector<NodeId> roundingBounds(Graph& graph, std::span<const NodeId> roots);

} // namespace ecophase
