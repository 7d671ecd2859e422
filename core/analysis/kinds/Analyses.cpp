#include "core/analysis/kinds/Analyses.h"

namespace ecophase {

const Analyses& analysesOf(const Dynamics& dynamics) {
    for (const Analyses* analyses : {&flowAnalyses(), &mapAnalyses()})
        if (analyses->serves(dynamics))
            return *analyses;
    throw InputError(tr(Dynamics::unavailable));
}

} // namespace ecophase
