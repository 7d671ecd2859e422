#include "core/analysis/attractors/Traps.h"
#include "core/analysis/charts/Basins.h"
#include "core/numerics/Linear.h"
#include "core/orbit/Ensemble.h"
#include "tests/benchmarks/Measure.h"
#include "tests/benchmarks/Rivals.h"
#include "tests/benchmarks/Workload.h"
#include "ui/files/Files.h"

#include <QProcess>
#include <QTemporaryDir>

namespace ecophase::benchmarks {
namespace {

std::vector<State> compiledEnds(const std::vector<State>& starts, double tolerance) {
    std::vector<State> ends;
    ends.reserve(starts.size());
    for (const State& start : starts)
        ends.push_back(compiledEnd(start, span, tolerance));
    return ends;
}

/// Odeint or XPPAUT on a row of starts.
struct Rival {
    QString name;
    bool isXppaut = false;
    double target = 1; ///< how many times faster we mean to be
    double tolerance = defaultTolerance;
    std::vector<State> ends;
    std::vector<double> times;

    void run(const std::vector<State>& starts) {
        if (isXppaut)
            ends = xppautEnds(firstPrey, countOf(starts), span, tolerance, times.emplace_back());
        else
            times.push_back(millisecondsOf([&] { ends = compiledEnds(starts, tolerance); }));
    }
};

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

/// The same tolerance means different errors. This moves the rival's until its error is a little
/// above ours, so that it does no work for accuracy that we lack.
void matchAccuracy(Rival& rival, const std::vector<State>& starts, const std::vector<State>& ours) {
    for (int round = 0; round < 20; ++round) {
        rival.run(starts);
        rival.times.clear();
        const double ratio = errorRatio(starts, ours, rival.ends);
        if (ratio >= 0.8 && ratio <= 1)
            return;
        rival.tolerance *= std::pow(ratio / 0.9, 0.7);
    }
    throw std::runtime_error("No tolerance gives " + rival.name.toStdString() + " our accuracy.");
}

/// Throws unless `ours` are on average at least as close to the truth as `theirs`.
void requireAccuracy(const QString& rival, const std::vector<State>& starts,
                     const std::vector<State>& ours, const std::vector<State>& theirs) {
    const double ratio = errorRatio(starts, ours, theirs);
    reportAtMost("its error, over that of " + rival, ratio, 1, "×");
    if (!(ratio <= 1))
        throw std::runtime_error("The comparison is not at equal accuracy.");
}

QByteArray outputOf(const QStringList& arguments) {
    QProcess process;
    process.start(ECOPHASE_PROGRAM, arguments);
    process.waitForFinished();
    return process.readAllStandardOutput();
}

std::vector<State> endsInCsv(const QByteArray& csv) {
    std::vector<State> ends;
    for (const QByteArray& line : csv.trimmed().split('\n').mid(1))
        ends.push_back({line.split(',').value(2).toDouble(), line.split(',').value(3).toDouble()});
    return ends;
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
    Rival odeint{"Odeint"};
    matchAccuracy(odeint, starts, ours);
    const std::vector<double> times = raceOf({typed, [&] { odeint.run(starts); }}, 31);
    reportAtMost("one typed orbit, time over that of compiled Odeint", times[0] / times[1], 2.5,
                 "×");
    requireAccuracy(odeint.name, starts, ours, odeint.ends);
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
        csv = outputOf({"orbit", folder.filePath("model.txt"), "--time", "200", "--ends-only",
                        "--threads", "1"});
    };
    // With no attractor to catch them, the basins' orbits run the whole time and are watched on the
    // way.
    const OrbitOptions options{.duration = span, .keepTrajectory = false};
    const Traps traps(system, {{0, 7}, {0, 5}}, {});
    command();
    const std::vector<State> ours = endsInCsv(csv);
    std::array<Rival, 4> rivals{Rival{"Odeint at 1e-8", false, 2},
                                {"XPPAUT at 1e-8", true, 15},
                                {"Odeint at equal accuracy", false, 2},
                                {"XPPAUT at equal accuracy", true, 15}};
    for (Rival& rival : std::span(rivals).last(2))
        matchAccuracy(rival, starts, ours);
    const auto onThreads = [&](int threads) {
        return [&, threads] { integrateEnds(system, starts, options, threads); };
    };
    const auto runRivals = [&] {
        for (Rival& rival : rivals)
            rival.run(starts);
    };
    const std::vector<double> times = raceOf(
        {command, [&] { findFates(system, traps, starts, options, {}); }, onThreads(1), runRivals},
        15);
    for (const auto& [way, time] :
         {std::pair{QString("`orbit --ends-only`, whole process"), times[0]},
          {"in basins", times[1]},
          {"the solver alone", times[2]}}) {
        report("1,024 orbits, " + way, time, " ms");
        for (const Rival& rival : rivals)
            reportAtLeast("faster than " + rival.name, quantile(rival.times, 0.5) / time,
                          rival.target, "×");
    }
    report("`ecophase --version`, whole process", raceOf({[] { outputOf({"--version"}); }}, 15)[0],
           " ms");
    const std::vector<double> threaded = raceOf({onThreads(1), onThreads(2)}, 101);
    reportAtLeast("two threads, faster than one", threaded[0] / threaded[1], 1.8, "×");
    for (const Rival& rival : rivals)
        requireAccuracy(rival.name, starts, ours, rival.ends);
}

} // namespace ecophase::benchmarks
