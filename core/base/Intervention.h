#pragma once

#include <vector>

namespace ecophase {

/// Something that is done to one orbit at one moment.
struct Intervention {
    enum class Kind {
        Move, ///< a variable jumps to `value`
        Cull, ///< a variable loses the share `value`
        Set,  ///< a parameter has `value` from then on
    };

    double time = 0; ///< the model's
    Kind kind = Kind::Move;
    int index = 0; ///< of the variable or the parameter
    double value = 0;

    bool operator==(const Intervention&) const = default;
};

/// In the order of time.
using Interventions = std::vector<Intervention>;

} // namespace ecophase
