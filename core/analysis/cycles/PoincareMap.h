#pragma once

#include "core/analysis/cycles/Cycles.h"

namespace ecophase {

/// One variable at a return to a section, against its value at the return before.
struct PoincareMap {
    int variable = 0;
    std::string section; ///< in words
    Range range;
    Paths graph;
    Path samples; ///< in place of a graph, where the next value depends on more than this one
    std::vector<double> iterates; ///< the successive returns of one orbit, for the cobweb
    std::vector<std::pair<double, bool>> fixedPoints; ///< each with whether it is stable
    std::string note;                                 ///< why there is no map
};

/// `section` is a mode's name, a line such as "y = 1.5", or empty to let one be chosen.
PoincareMap findPoincareMap(const System& system, const std::string& section,
                            const std::optional<State>& start, const std::vector<Cycle>& cycles,
                            const CycleSearch& search);

} // namespace ecophase
