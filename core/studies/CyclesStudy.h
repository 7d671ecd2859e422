#pragma once

#include "core/studies/Study.h"

namespace ecophase {

struct CyclesRequest {
    Scope scope;
    std::optional<SpaceView> space;
    int period = 0; ///< of the cycles of a map that are sought; 0 for all
    bool operator==(const CyclesRequest&) const = default;
};

} // namespace ecophase
