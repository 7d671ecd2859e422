#pragma once

#include "core/studies/Study.h"

namespace ecophase {

struct ExponentsRequest {
    Scope scope;
    State start;
    bool operator==(const ExponentsRequest&) const = default;
};

} // namespace ecophase
