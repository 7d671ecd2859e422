#include "core/studies/Study.h"

#include "core/analysis/attractors/FirstView.h"
#include "core/base/TableRow.h"

namespace ecophase {

namespace studies {

static std::vector<const Study*> table() {
    // clang-format off
    return {
        ECOPHASE_ROW(Study, cycles),
        ECOPHASE_ROW(Study, returnMap),
        ECOPHASE_ROW(Study, basins),
        ECOPHASE_ROW(Study, diagram),
        ECOPHASE_ROW(Study, map),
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
    return choiceOf(name, names, "study");
}

const Study& studyNamed(const std::string& name) {
    return *allStudies()[studyIndex(name)];
}

SpaceView spaceViewOf(const Setup& setup, const Scene& scene) {
    const std::array<int, 3>& axes = setup.spaceAxes;
    return {axes,
            {setup.rangeOf(axes[0]), setup.rangeOf(axes[1]), setup.rangeOf(axes[2])},
            scene.azimuth,
            scene.elevation};
}

StudyRequest basicRequest(const Setup& setup) {
    StudyRequest request{.system = setup.system,
                         .view = setup.view,
                         .plane = setup.plane,
                         .duration = setup.duration};
    request.system.regime.mode = 0;
    request.plane.time = 0;
    return request;
}

StudyRequest sweptRequest(const Setup& setup, int count) {
    if (countOf(setup.sweeps) < count)
        throw InputError(count == 1 ? "The model has no parameter to vary."
                                    : "A map needs two parameters.");
    StudyRequest request = basicRequest(setup);
    request.sweeps.assign(setup.sweeps.begin(), setup.sweeps.begin() + count);
    request.isGuessed = setup.isGuessed;
    for (const Sweep& sweep : request.sweeps)
        request.system.parameters[sweep.parameter] = sweep.range.low;
    return request;
}

CycleSearch searchFor(const StudyRequest& request, const std::stop_token& stop) {
    CycleSearch search{request.view, request.plane.rest, request.duration, stop};
    if (std::ranges::count(request.isGuessed, true) == 0)
        return search;
    Box& view = search.view;
    bool isFirst = true;
    for (const double unit : {0.02, 0.27, 0.51, 0.76, 0.99}) {
        System system = request.system;
        for (const Sweep& sweep : request.sweeps)
            system.parameters[sweep.parameter] = sweep.range.fromUnit(unit);
        const Box own = firstView(system, system.starts(), request.duration, stop);
        for (std::size_t i = 0; i < view.size(); ++i)
            if (request.isGuessed[i])
                view[i] = isFirst ? own[i]
                                  : Range{std::min(view[i].low, own[i].low),
                                          std::max(view[i].high, own[i].high)};
        isFirst = false;
    }
    return search;
}

} // namespace ecophase
