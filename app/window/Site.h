#pragma once

#include "app/Invocation.h"

namespace ecophase {

/// A page for each built-in model, and an index with their pictures.
void runSite(const Invocation& invocation);

} // namespace ecophase
