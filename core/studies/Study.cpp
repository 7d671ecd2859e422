#include "core/studies/Study.h"

#include "core/analysis/attractors/FirstView.h"
#include "core/base/TableRow.h"
#include "core/numerics/Scale.h"

namespace ecophase {

namespace studies {

static std::vector<const Study*> table() {
    // clang-format off
    return {
        ECOPHASE_ROW(Study, cycles),
        ECOPHASE_ROW(Study, poincareMap),
        ECOPHASE_ROW(Study, basins),
        ECOPHASE_ROW(Study, diagram),
        ECOPHASE_ROW(Study, parameterChart),
        ECOPHASE_ROW(Study, exponents),
        ECOPHASE_ROW(Study, measures),
        ECOPHASE_ROW(Study, uncertainty),
        ECOPHASE_ROW(Study, stochastic),
        ECOPHASE_ROW(Study, words),
        ECOPHASE_ROW(Study, wordChart),
    };
    // clang-format on
}

} // namespace studies

const std::vector<const Study*>& allStudies() {
    static const std::vector<const Study*> all = studies::table();
    return all;
}

int studyIndex(const std::string& name) {
    static const std::vector<std::string> names = namesOf(allStudies());
    return choiceOf(name, names, translatable("study"));
}

const Study& studyNamed(std::string_view name) {
    return *allStudies()[studyIndex(std::string(name))];
}

SpaceView spaceViewOf(const ResolvedScene& resolved, const Scene& scene) {
    const std::array<int, 3>& axes = resolved.spaceAxes;
    return {axes,
            {resolved.rangeOf(axes[0]), resolved.rangeOf(axes[1]), resolved.rangeOf(axes[2])},
            scene.azimuth,
            scene.elevation};
}

OrbitOptions startingAt(const InitialCondition& initial, OrbitOptions options) {
    options.startTime = initial.time;
    options.interventions = initial.interventions;
    options.isFresh = true;
    return options;
}

Scope::Scope(const ResolvedScene& resolved, int sweepCount)
    : system(resolved.system), view(resolved.view), isGuessed(resolved.isGuessed),
      plane(resolved.plane), duration(resolved.isDurationGuessed ? 0 : resolved.duration) {
    if (countOf(resolved.sweeps) < sweepCount)
        throw InputError(sweepCount == 1 ? tr("The model has no parameter to vary.")
                                         : tr("A map needs two parameters."));
    system.regime.mode = 0;
    plane.time = 0;
    sweeps.assign(resolved.sweeps.begin(), resolved.sweeps.begin() + sweepCount);
    for (const Sweep& sweep : sweeps)
        system.parameters[sweep.parameter] = sweep.range.low;
}

CycleSearch Scope::search(const std::stop_token& stop) const {
    CycleSearch search{view, plane.rest, duration, stop};
    if (std::ranges::count(isGuessed, true) == 0 && system.model->duration()) {
        search.duration = std::max(search.duration, *system.model->duration());
        return search;
    }
    // Of the unit square of the sweeps; the first three serve a single sweep.
    constexpr std::array<std::array<double, 2>, 5> corners{
        {{0.02, 0.02}, {0.51, 0.51}, {0.99, 0.99}, {0.02, 0.99}, {0.99, 0.02}}};
    Box hull;
    std::vector<double> durations;
    for (std::size_t k = 0; k < 1 + 2 * sweeps.size(); ++k) {
        System corner = system;
        for (std::size_t s = 0; s < sweeps.size(); ++s)
            corner = corner.at(sweeps[s], corners[k][s]);
        const Framing own = defaultFraming(corner, stop);
        hull = k == 0 ? own.view : hullOf(hull, own.view);
        durations.push_back(own.duration);
    }
    for (std::size_t i = 0; i < hull.size(); ++i)
        search.view[i] = isGuessed[i] ? hull[i] : search.view[i];
    std::ranges::sort(durations);
    search.duration = std::max(search.duration, durations[durations.size() / 2]);
    return search;
}

} // namespace ecophase
