#include "core/analysis/fitting/Fit.h"
#include "core/analysis/maps/MapMethods.h"
#include "core/document/Presets.h"
#include "core/orbit/stepwise/RandomGenerator.h"
#include "core/studies/Fitting.h"
#include "tests/benchmarks/Measure.h"

#include <QProcess>

#include <cmath>

namespace ecophase::benchmarks {

namespace {

constexpr double habitat = 20'000;
constexpr double spanOfRun = 30;

/// The same draws in the same order, so that it meets the same events.
int compiledGillespie(std::uint64_t seed) {
    RandomGenerator random(seed);
    double prey = 1.2 * habitat;
    double predators = habitat;
    int events = 0;
    for (double time = 0;; ++events) {
        const double eaten = prey + 1 / habitat * prey * predators;
        const double total = eaten + predators;
        time += random.exponential() / total;
        const double pick = random.uniform() * total;
        if (time >= spanOfRun)
            return events;
        if (pick < prey) {
            ++prey;
        } else if (pick < eaten) {
            --prey;
            ++predators;
        } else {
            --predators;
        }
    }
}

} // namespace

void measureStochasticRuns() {
    const System system = System(loadPreset("individuals").model).with(0, habitat);
    int ours = 0;
    int theirs = 0;
    const auto run = [&](double duration) {
        ours = integrate(system, {1.2 * habitat, habitat},
                         {.duration = duration,
                          .stepBudget = limits::stochasticEvents,
                          .keepTrajectory = false,
                          .seed = 1})
                   .steps;
    };
    const std::vector<double> times =
        raceOf({[&] { run(spanOfRun); }, [&] { theirs = compiledGillespie(1); }});
    report("one of Gillespie's events", 1e6 * times[0] / ours, " ns");
    reportAtLeast("their speed over a compiled loop's", times[1] / theirs / (times[0] / ours), 0.5,
                  "");
    report("ten times the events: rise of memory", peakMegabytesOf([&] { run(10 * spanOfRun); }),
           " MB");
}

void measureGenerations() {
    constexpr std::size_t count = 1000;
    const System system(compileModel("x(t+1) = r x (1 - x)\nr = 3"));
    std::vector<double> values(count);
    for (std::size_t k = 0; k < count; ++k)
        values[k] = 2.5 + 1.5 * static_cast<double>(k) / count;
    constexpr std::size_t kept = 200;
    std::vector<double> ours;
    std::vector<double> theirs(count * kept);
    const std::vector<double> times =
        raceOf({[&] { ours = sweepOrbits(system, 0, values, {0.3}, count, kept)[0]; },
                [&] {
                    for (std::size_t k = 0; k < count; ++k) {
                        double x = 0.3;
                        for (std::size_t generation = 0; generation < count; ++generation) {
                            x = values[k] * x * (1 - x);
                            if (generation >= count - kept)
                                theirs[k * kept + generation - (count - kept)] = x;
                        }
                    }
                }},
               25);
    for (std::size_t k = 0; k < ours.size(); ++k)
        if (ours[k] != theirs[k % count * kept + k / count])
            throw std::runtime_error("The orbit diagram differs from the compiled loop's.");
    report("an orbit diagram of 1,000 values by 1,000 generations", times[0], " ms");
    reportAtLeast("its speed over a compiled scalar loop's", times[1] / times[0], 1, "");
}

void measureFit() {
    const LoadedDocument preset = loadPreset("hare-lynx");
    const Scene& scene = preset.document.scene("by-hand");
    const FitProblem problem = fitProblemOf(resolveScene(preset.model, scene, Box(2)), scene);
    Fit fit;
    const double ours = raceOf({[&] { fit = fitToData(problem); }}, 15)[0];
    QProcess rival;
    rival.start("/usr/bin/python3", {"-B", ECOPHASE_SOURCE_DIR "/tests/peer/fit.py",
                                     ECOPHASE_SOURCE_DIR "/presets/hare-lynx.toml"});
    rival.waitForFinished(-1);
    const QList<QByteArray> answer = rival.readAllStandardOutput().trimmed().split(' ');
    if (!(std::abs(answer.value(1).toDouble() / fit.sumOfSquares - 1) < 1e-6))
        throw std::runtime_error("SciPy did not reach the same optimum. " +
                                 rival.readAllStandardError().toStdString());
    report("the hare–lynx fit", ours, " ms");
    reportAtLeast("its speed over SciPy's", answer[0].toDouble() / ours, 50, "");
}

} // namespace ecophase::benchmarks
