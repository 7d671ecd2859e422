#include "core/document/export/Targets.h"

#include "core/base/TableRow.h"

namespace ecophase {
namespace targets {

static std::vector<const Target*> table() {
    // clang-format off
    return {
        ECOPHASE_ROW(Target, latex),
        ECOPHASE_ROW(Target, r),
        ECOPHASE_ROW(Target, python),
        ECOPHASE_ROW(Target, ode),
    };
    // clang-format on
}

} // namespace targets

const std::vector<const Target*>& allTargets() {
    static const std::vector<const Target*> all = targets::table();
    return all;
}

std::vector<std::string> targetNames() {
    return namesOf(allTargets());
}

} // namespace ecophase
