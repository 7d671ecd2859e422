#pragma once

#include "core/document/import/xppaut/OdeFile.h"

namespace ecophase {

/// Writes out each `sum`, `shift`, `del_shft` and use of a `special` in the formulas of `file`.
void writeOutNetworks(OdeFile& file);

} // namespace ecophase
