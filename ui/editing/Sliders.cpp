#include "ui/editing/Sliders.h"

#include "ui/editing/Edits.h"

#include <algorithm>

namespace ecophase {

std::vector<std::string> slidersToShow(const Model& model, const Scene& scene) {
    std::vector<std::string> names = scene.presented;
    for (const NamedRange& varied : scene.vary)
        if (scene.presented.empty())
            names.push_back(varied.name);
    for (const std::string& name : model.parameterNames())
        if (scene.presented.empty() && names.size() < 2 && indexOf(names, name) < 0)
            names.push_back(name);
    return names;
}

double valueAtPosition(const Range& range, int position, int positions) {
    const double value = range.fromUnit(1.0 * position / positions);
    return std::clamp(edits::tidied(value, range.slope(value) / positions), range.low, range.high);
}

int positionOfValue(const Range& range, double value, int positions) {
    return static_cast<int>(
        std::lround(positions * std::fmin(std::fmax(range.toUnit(value), 0), 1)));
}

Range stepRange(const Workbench& bench) {
    const double duration =
        bench.portrait() != nullptr ? bench.portrait()->resolved.duration : defaultDuration;
    return {duration / 5000, duration / 10, true};
}

} // namespace ecophase
