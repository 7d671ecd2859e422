#include "core/orbit/stepwise/RandomGenerator.h"

#include "core/orbit/Orbit.h"

namespace ecophase {

std::uint64_t seedOfRun(int seed, int start, int run) {
    std::uint64_t mixed = 0;
    for (const int part : {seed, start, run})
        mixed = LightEngine(mixed + static_cast<std::uint64_t>(part))();
    return mixed;
}

} // namespace ecophase
