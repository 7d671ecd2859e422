#pragma once

#include "core/base/Range.h"
#include "core/expression/Graph.h"

namespace ecophase {

/// The broken line through two or more `values` that are spread evenly over `domain`, at `at`.
/// Beyond the ends it goes on straight. However many values there are, it has three switches.
NodeId buildInterpolation(Graph& graph, std::span<const double> values, Range domain, NodeId at);

} // namespace ecophase
