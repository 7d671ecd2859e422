#include "core/analysis/attractors/FirstView.h"
#include "core/analysis/charts/Basins.h"
#include "core/analysis/continuation/Diagram.h"
#include "core/document/Presets.h"
#include "core/orbit/Ensemble.h"
#include "tests/benchmarks/Measure.h"
#include "tests/benchmarks/Workload.h"
#include "tests/support/Presets.h"
#include "ui/plots/Catalogue.h"

#include <QElapsedTimer>

namespace ecophase::benchmarks {
namespace {

StudyRequest requestOf(const std::string& study, const std::string& name,
                       const std::string& sceneName) {
    const LoadedDocument preset = loadPreset(name);
    const Scene& scene = preset.document.scene(sceneName);
    return studyNamed(study).request(resolveScene(preset.model, scene, defaultView(preset.model)),
                                     scene);
}

Frame portraitOf(const LoadedDocument& preset, int orbits, double duration) {
    Scene scene{.duration = duration};
    scene.starts.emplace();
    for (const State& start : startsInARow(orbits))
        scene.starts->push_back({{{"x", start[0] / 2}, {"y", 0.8}}});
    return computeFrame(preset.model, scene, {.threads = 1});
}

/// The bare numbers of the orbits: each step's times and quartics, and the points that are drawn.
double megabytesIn(const Portrait& portrait) {
    std::size_t numbers = 0;
    for (const StartOrbitsPointer& followed : portrait.starts) {
        const Track& track = *followed->legs.at(0).inPlane;
        numbers +=
            track.orbit->trajectory.size() * (3 + DenseSegment::terms * track.orbit->start.size());
        for (const Track::Arc& arc : track.arcs)
            for (const Path& path : *arc.paths)
                numbers += 2 * path.size();
    }
    return 1e-6 * static_cast<double>(numbers * sizeof(double));
}

/// Runs the whole study, and gives the milliseconds until its first report.
double firstPictureOf(const std::string& name, const StudyRequest& request) {
    QElapsedTimer timer;
    timer.start();
    std::optional<double> first;
    const auto note = [&](const StudyResult&, double) {
        first = first.value_or(1e-6 * static_cast<double>(timer.nsecsElapsed()));
    };
    studyNamed(name).run(request, {0, {}, note});
    return first.value_or(std::nan(""));
}

} // namespace

void measureStudies() {
    const StudyRequest basins = requestOf("basins", "herd-allee", "bistability");
    std::vector<double> firsts;
    const double whole = raceOf({[&] { firsts.push_back(firstPictureOf("basins", basins)); }})[0];
    reportAtMost("`herd-allee` basins, 256×256, first picture", quantile(firsts, 0.5), 50, " ms");
    reportAtMost("the same, complete", whole, 500, " ms");
    for (const auto& [name, scene] : {std::pair{"nash-migration", "cases"},
                                      {"herd-allee", "fold"},
                                      {"sqrt-refuge", "hopf"},
                                      {"fear-delay", "hopf-tau2"}}) {
        const Scope request(testing::resolvedPreset(name, {}, scene), 1);
        reportAtMost(
            QString("equilibrium diagram, `%1`").arg(name),
            raceOf({[&] { traceEquilibria(request.system, request.view, request.sweeps[0]); }})[0],
            100, " ms");
    }
    const LoadedDocument preset = loadPreset("rosenzweig-macarthur");
    const Scene swept{.vary = {{"K", {2, 10}}, {"m", {0.1, 0.9}}}};
    const ResolvedScene resolved = resolveScene(preset.model, swept, Box(2));
    const auto raceStudy = [&](const std::string& name) {
        const StudyRequest request = studyNamed(name).request(resolved, swept);
        firsts.clear();
        return raceOf({[&] { firsts.push_back(firstPictureOf(name, request)); }})[0];
    };
    reportAtMost("`rosenzweig-macarthur` diagram with its cycles", raceStudy("diagram"), 100,
                 " ms");
    reportAtMost("its map, 64×64", raceStudy("map"), 1000, " ms");
    reportAtMost("the first picture of that", quantile(firsts, 0.5), 100, " ms");
}

void measureScaling() {
    const System system(compileModel(typedModel));
    const auto scale = [](const QString& what, const std::function<void(int)>& work) {
        // Or else the small work would run in freed pages, and only the large pay for fresh ones.
        const std::vector<double> times =
            raceOf({releaseFreedMemory, [&] { work(1); }, releaseFreedMemory, [&] { work(10); }});
        reportAtMost("ten times the " + what, times[3] / times[1], 12, "×");
    };
    const LoadedDocument preset = loadPreset("lotka-volterra");
    scale("orbits in a portrait", [&](int factor) { portraitOf(preset, 100 * factor, 20); });
    scale("time span of a portrait", [&](int factor) { portraitOf(preset, 20, 100.0 * factor); });
    scale("orbits in an ensemble", [&](int factor) {
        integrateEnds(system, startsInARow(512 * factor), {.duration = span}, 1);
    });
    StudyRequest basins = requestOf("basins", "herd-allee", "bistability");
    scale("cells of basins", [&](int factor) {
        basins.grid = static_cast<int>(std::lround(100 * std::sqrt(factor)));
        studyNamed("basins").run(basins, {1, {}, {}});
    });
}

void measureMemory() {
    const auto compare = [](const QString& what, const std::function<double()>& work) {
        double result = 0;
        report(what + ": rise of memory", peakMegabytesOf([&] { result = work(); }), " MB");
        report("the numbers in its result", result, " MB");
    };
    const LoadedDocument preset = loadPreset("lotka-volterra");
    portraitOf(preset, 2, 1); // Brings in the code, which would count as memory.
    compare("a portrait of 1,000 orbits",
            [&] { return megabytesIn(*portraitOf(preset, 1000, 20).portrait); });
    compare("a portrait of 20 orbits to t = 1,000",
            [&] { return megabytesIn(*portraitOf(preset, 20, 1000).portrait); });
    const System system(compileModel(typedModel));
    const std::vector<State> starts = startsInARow(1024);
    for (const double duration : {span, 10 * span})
        report(QString("the ends of 1,024 orbits at t = %1: rise of memory").arg(duration),
               peakMegabytesOf([&] { integrateEnds(system, starts, {.duration = duration}, 1); }),
               " MB");
    StudyRequest request = requestOf("basins", "herd-allee", "bistability");
    request.grid = 1024;
    compare("basins of 1024×1024 cells", [&] {
        const Basins basins = std::any_cast<Basins>(studyNamed("basins").run(request, {1, {}, {}}));
        return 1e-6 * static_cast<double>(std::span(basins.raster.cells).size_bytes());
    });
}

} // namespace ecophase::benchmarks
