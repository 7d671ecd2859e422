#pragma once

#include "core/model/System.h"

#include <stop_token>

namespace ecophase {

/// The parameter over whose range the equilibria change most often in number or stability, judged
/// at a few values; the first of equals.
int mostEventfulParameter(const System& system, const Box& view, const std::vector<Range>& ranges,
                          const std::stop_token& stop = {});

} // namespace ecophase
