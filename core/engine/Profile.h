#pragma once

#include "core/document/ResolvedScene.h"

namespace ecophase {

/// An expression as one name in it varies, with everything else as it is at one state.
struct Profile {
    State state;
    Range argument;
    Range values;
    Path graph;
    Point maximum;
    std::optional<Point> actual; ///< at the value that the name really has
    std::string note;
    Path beside;    ///< the graph of a second expression
    Path crossings; ///< of the two graphs
};

Profile profileOf(const System& system, const std::string& expression, const NamedRange& against,
                  const State& state, double time);

void addBeside(Profile& profile, const System& system, const std::string& expression,
               const std::string& beside, const std::string& against, double time);

} // namespace ecophase
