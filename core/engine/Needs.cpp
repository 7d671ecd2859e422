#include "core/engine/Needs.h"

namespace ecophase {

void Needs::add(const Needs& more) {
    const auto merge = [](auto& tasks, const auto& others) {
        for (const auto task : others)
            if (std::ranges::count(tasks, task) == 0)
                tasks.push_back(task);
    };
    merge(inPlane, more.inPlane);
    merge(fromEquilibria, more.fromEquilibria);
    merge(fromOrbits, more.fromOrbits);
    studies.insert(more.studies.begin(), more.studies.end());
    series = series || more.series;
    space = space || more.space;
}

} // namespace ecophase
