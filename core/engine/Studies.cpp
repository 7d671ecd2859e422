#include "core/engine/Studies.h"

#include "core/analysis/FirstView.h"

namespace ecophase {
namespace {

/// A variable that nobody gave a range gets one that serves the whole sweep.
Box viewOverSweeps(const StudyRequest& request, const std::stop_token& stop) {
    Box view = request.view;
    if (std::ranges::count(request.isGuessed, true) == 0)
        return view;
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
    return view;
}

template <typename Result>
Job<Result> narrowed(const Job<StudyResult>& job) {
    Job<Result> own{job.threads, job.stop, {}};
    if (job.onProgress)
        own.onProgress = [&job](const Result& partial, double share) {
            job.report(partial, share);
        };
    return own;
}

} // namespace

bool isShown(Study study, const Scene& scene) {
    switch (study) {
    case Study::Cycles: return scene.shows(Layer::Cycles);
    case Study::Basins: return scene.shows(Layer::Basins) && scene.shows(Plot::Phase);
    case Study::ReturnMap: return scene.shows(Plot::Return);
    case Study::Diagram: return scene.shows(Plot::Bifurcation);
    case Study::Map: break;
    }
    return scene.shows(Plot::Map);
}

StudyRequest requestFor(Study study, const Setup& setup, const Scene& scene) {
    StudyRequest request{.study = study,
                         .system = setup.system,
                         .view = setup.view,
                         .plane = setup.plane,
                         .duration = setup.duration};
    request.system.regime.mode = 0;
    request.plane.time = 0;
    request.grid = study == Study::Basins ? 256 : 64;
    if (study == Study::Cycles && scene.shows(Plot::Space))
        request.space = SpaceView::of(setup, scene);
    if (study == Study::ReturnMap) {
        request.section = scene.section;
        if (scene.selected >= 0 && scene.selected < countOf(setup.launches))
            request.start = setup.launches[scene.selected].state;
    }
    if (study != Study::Diagram && study != Study::Map)
        return request;
    const int count = study == Study::Map ? 2 : 1;
    if (countOf(setup.sweeps) < count)
        throw InputError(count == 1 ? "The model has no parameter to vary."
                                    : "A map needs two parameters.");
    request.sweeps.assign(setup.sweeps.begin(), setup.sweeps.begin() + count);
    request.isGuessed = setup.isGuessed;
    for (const Sweep& sweep : request.sweeps)
        request.system.parameters[sweep.parameter] = sweep.range.low;
    return request;
}

StudyResult runStudy(const StudyRequest& request, double tolerance, const Job<StudyResult>& job) {
    const System& system = request.system;
    const CycleSearch search{viewOverSweeps(request, job.stop), request.plane.rest,
                             request.duration, job.stop};
    if (request.study == Study::Map)
        return findParameterMap(system, {request.sweeps[0], request.sweeps[1]}, search,
                                request.grid, narrowed<ParameterMap>(job));
    if (request.study == Study::Diagram) {
        Diagram diagram = traceEquilibria(system, search.view, request.sweeps[0], job.stop);
        job.report(diagram, 0.2);
        traceCycles(system, search, diagram, narrowed<Diagram>(job));
        return diagram;
    }
    Cycles cycles = findCycles(system, search);
    if (request.study == Study::Basins)
        return findBasins(system, request.plane, cycles.found, search, request.grid, tolerance,
                          narrowed<Basins>(job));
    if (request.study == Study::ReturnMap)
        return findReturnMap(system, request.section, request.start, cycles.found, search);
    TrackedCycles tracked{std::move(cycles), {}, request.space, {}};
    for (const Cycle& cycle : tracked.cycles.found) {
        tracked.tracks.push_back(trackOf(cycle.orbit, request.plane, job.stop, cycle.firstTime()));
        if (request.space)
            tracked.spaceTracks.push_back(
                trackOf(cycle.orbit, projectionOf(*request.space), job.stop, cycle.firstTime()));
    }
    return tracked;
}

Frame computeFrame(const ModelPointer& model, const Scene& scene, Precision precision,
                   const std::stop_token& stop) {
    Frame frame{Composer(precision).compose(model, scene, Composer::Effort::Full, stop), {}};
    if (!frame.portrait)
        return frame;
    if (!frame.portrait->problem.empty())
        throw InputError(frame.portrait->problem);
    for (int index = 0; index < studyCount && !stop.stop_requested(); ++index) {
        const auto study = static_cast<Study>(index);
        if (!isShown(study, scene))
            continue;
        const StudyRequest request = requestFor(study, frame.portrait->setup, scene);
        frame.findings[index] = {Finding::Status::Done,
                                 std::make_shared<const StudyResult>(runStudy(
                                     request, precision.tolerance, {precision.threads, stop, {}})),
                                 false,
                                 1,
                                 {}};
    }
    return frame;
}

} // namespace ecophase
