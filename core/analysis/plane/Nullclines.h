#pragma once

#include "core/analysis/plane/PlaneFunction.h"

#include <stop_token>

namespace ecophase {

struct Nullcline {
    int variable = 0;
    Paths paths;
};

/// Where the rate of each of the plane's variables is 0. Each factor of a rate is traced alone,
/// axes are tested directly, and a zero with no change of sign is found as the floor of a valley.
std::vector<Nullcline> findNullclines(const System& system, const Plane& plane,
                                      const std::stop_token& stop = {});

/// Why they are left out, or nothing if they are not.
std::string whyNoNullclines(const System& system, const Plane& plane);

} // namespace ecophase
