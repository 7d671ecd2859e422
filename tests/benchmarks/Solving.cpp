#include "core/analysis/Basins.h"
#include "core/analysis/Diagram.h"
#include "core/analysis/Linear.h"
#include "core/document/Files.h"
#include "core/document/Presets.h"
#include "core/engine/Studies.h"
#include "core/orbit/Ensemble.h"
#include "tests/benchmarks/Measure.h"
#include "tests/benchmarks/Rivals.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

namespace ecophase::benchmarks {
namespace {

constexpr const char* typedModel =
    "x' = x(1 - x/K) - F y; y' = F y - m y; F = x/(1 + x); K = 6; m = 0.6; nonnegative x, y";
constexpr double span = 200;
constexpr Range firstPrey{0.5, 5.5};

std::vector<State> startsInARow(int count) {
    std::vector<State> starts;
    starts.reserve(count);
    for (int k = 0; k < count; ++k)
        starts.push_back({firstPrey.fromUnit(k / (count - 1.0)), 1});
    return starts;
}

std::vector<State> compiledEnds(const std::vector<State>& starts, double tolerance) {
    std::vector<State> ends;
    ends.reserve(starts.size());
    for (const State& start : starts)
        ends.push_back(compiledEnd(start, span, tolerance));
    return ends;
}

/// The mean error of `ours` over that of `theirs`.
double errorRatio(const std::vector<State>& starts, const std::vector<State>& ours,
                  const std::vector<State>& theirs) {
    const std::vector<State> truth = compiledEnds(starts, 1e-13);
    const auto totalError = [&](const std::vector<State>& ends) {
        double sum = 0;
        for (std::size_t k = 0; k < truth.size(); ++k)
            sum += distance(ends.at(k), truth[k]);
        return sum;
    };
    return totalError(ours) / totalError(theirs);
}

/// Throws unless `ours` are on average at least as close to the truth as `theirs`.
void requireAccuracy(const QString& rival, const std::vector<State>& starts,
                     const std::vector<State>& ours, const std::vector<State>& theirs) {
    const double ratio = errorRatio(starts, ours, theirs);
    reportAtMost("its error, over that of " + rival, ratio, 1, "×");
    if (!(ratio <= 1))
        throw std::runtime_error("The comparison is not at equal accuracy.");
}

std::vector<State> endsInCsv(const QByteArray& csv) {
    std::vector<State> ends;
    for (const QByteArray& line : csv.trimmed().split('\n').mid(1))
        ends.push_back({line.split(',').value(2).toDouble(), line.split(',').value(3).toDouble()});
    return ends;
}

StudyRequest requestOf(Study study, const std::string& name, const std::string& sceneName) {
    const LoadedDocument preset = loadPreset(name);
    const Scene& scene = preset.document.scene(sceneName);
    return requestFor(study, resolveScene(preset.model, scene, defaultView(preset.model)), scene);
}

} // namespace

void measureOrbit() {
    const System system(compileModel(typedModel));
    const std::vector<State> starts = startsInARow(64);
    std::vector<State> ours(starts.size());
    const auto typed = [&] {
        for (std::size_t k = 0; k < starts.size(); ++k)
            ours[k] =
                integrate(system, starts[k], {.duration = span, .keepTrajectory = false}).end.state;
    };
    typed();
    // The same tolerance means different errors, so Odeint gets the one that brings it just short
    // of ours.
    const double tolerance =
        1.05 * defaultTolerance * errorRatio(starts, ours, compiledEnds(starts, defaultTolerance));
    std::vector<State> theirs;
    const std::vector<double> times =
        raceOf({typed, [&] { theirs = compiledEnds(starts, tolerance); }}, 31);
    reportAtMost("one typed orbit, time over that of compiled Odeint", times[0] / times[1], 2.5,
                 "×");
    requireAccuracy("Odeint", starts, ours, theirs);
}

void measureEnsemble() {
    constexpr int count = 1024;
    const System system(compileModel(typedModel));
    const std::vector<State> starts = startsInARow(count);
    const QTemporaryDir folder;
    std::string text = typedModel;
    for (const State& start : starts)
        text += "\nstart x = " + formatNumber(start[0]) + ", y = 1";
    writeFile(folder.filePath("model.txt"), QByteArray::fromStdString(text));
    QByteArray csv;
    const auto command = [&] {
        QProcess process;
        process.start(ECOPHASE_PROGRAM, {"orbit", folder.filePath("model.txt"), "--time", "200",
                                         "--ends-only", "--threads", "1"});
        process.waitForFinished();
        csv = process.readAllStandardOutput();
    };
    // With no attractor to catch them, the basins' orbits run the whole time and are // watched on
    // the way.
    const OrbitOptions options{.duration = span, .keepTrajectory = false};
    const Traps traps(system, {{0, 7}, {0, 5}}, {}, {}, span);
    std::vector<State> compiled;
    std::vector<State> fromXppaut;
    std::vector<double> xppautTimes;
    const std::vector<double> times =
        raceOf({[&] { compiled = compiledEnds(starts, defaultTolerance); }, command,
                [&] { findFates(system, traps, starts, options, {}); },
                [&] { integrateEnds(system, starts, options, 1); },
                [&] { integrateEnds(system, starts, options, 2); },
                [&] {
                    fromXppaut = xppautEnds(firstPrey, count, span, defaultTolerance,
                                            xppautTimes.emplace_back());
                }});
    const double xppaut = quantile(xppautTimes, 0.5);
    for (const auto& [way, time] :
         {std::pair{QString("`orbit --ends-only`, whole process"), times[1]},
          {"in basins", times[2]},
          {"the solver alone", times[3]}}) {
        report("1,024 orbits, " + way, time, " ms");
        reportAtLeast("faster than compiled Odeint", times[0] / time, 2, "×");
        reportAtLeast("faster than XPPAUT", xppaut / time, 15, "×");
    }
    reportAtLeast("two threads, faster than one", times[3] / times[4], 1.8, "×");
    requireAccuracy("Odeint", starts, endsInCsv(csv), compiled);
    requireAccuracy("XPPAUT", starts, endsInCsv(csv), fromXppaut);
}

void measureStudies() {
    const StudyRequest basins = requestOf(Study::Basins, "herd-allee", "bistability");
    std::vector<double> firsts;
    const double whole = raceOf({[&] {
        QElapsedTimer timer;
        timer.start();
        std::optional<double> first;
        runStudy(basins, defaultTolerance,
                 {0, {}, [&](const StudyResult&, double) {
                      first = first.value_or(1e-6 * static_cast<double>(timer.nsecsElapsed()));
                  }});
        firsts.push_back(first.value_or(std::nan("")));
    }})[0];
    reportAtMost("`herd-allee` basins, 256×256, first picture", quantile(firsts, 0.5), 50, " ms");
    reportAtMost("the same, complete", whole, 500, " ms");
    for (const auto& [name, scene] : {std::pair{"nash-migration", "cases"},
                                      {"herd-allee", "fold"},
                                      {"sqrt-refuge", "hopf"},
                                      {"fear-delay", "hopf-tau2"}}) {
        const StudyRequest request = requestOf(Study::Diagram, name, scene);
        reportAtMost(
            QString("equilibrium diagram, `%1`").arg(name),
            raceOf({[&] { traceEquilibria(request.system, request.view, request.sweeps[0]); }})[0],
            100, " ms");
    }
}

void measureScaling() {
    const System system(compileModel(typedModel));
    const auto scale = [](const QString& what, const std::function<void(int)>& work) {
        const std::vector<double> times = raceOf({[&] { work(1); }, [&] { work(10); }});
        reportAtMost("ten times the " + what, times[1] / times[0], 12, "×");
    };
    const LoadedDocument preset = loadPreset("lotka-volterra");
    const auto portrait = [&](int orbits, double duration) {
        Scene scene{.duration = duration};
        scene.starts.emplace();
        for (const State& start : startsInARow(orbits))
            scene.starts->push_back({{{"x", start[0] / 2}, {"y", 0.8}}});
        computeFrame(preset.model, scene, {.threads = 1});
    };
    scale("orbits in a portrait", [&](int factor) { portrait(100 * factor, 20); });
    scale("time span of a portrait", [&](int factor) { portrait(20, 100.0 * factor); });
    scale("orbits in an ensemble", [&](int factor) {
        integrateEnds(system, startsInARow(512 * factor), {.duration = span}, 1);
    });
    StudyRequest basins = requestOf(Study::Basins, "herd-allee", "bistability");
    scale("cells of basins", [&](int factor) {
        basins.grid = static_cast<int>(std::lround(100 * std::sqrt(factor)));
        runStudy(basins, defaultTolerance, {1, {}, {}});
    });
}

} // namespace ecophase::benchmarks
