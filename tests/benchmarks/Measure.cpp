#include "tests/benchmarks/Measure.h"

#include "core/base/Text.h"

#include <QApplication>
#include <QFile>
#include <QTemporaryDir>
#include <algorithm>
#include <chrono>
#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ecophase::benchmarks {
namespace {

void printRow(const QString& what, double value, const QString& unit, const std::string& target) {
    std::cout << "| " << what.toStdString() << " | " << formatNumber(value, value < 1000 ? 3 : 6)
              << unit.toStdString() << " | " << target << " |\n"
              << std::flush;
}

} // namespace

double millisecondsOf(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
        .count();
}

double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.at(static_cast<std::size_t>(share * (countOf(values) - 1)));
}

std::vector<double> raceOf(const std::vector<std::function<void()>>& works, int rounds) {
    std::vector<std::vector<double>> times(works.size());
    for (int round = 0; round < rounds; ++round)
        for (std::size_t k = 0; k < works.size(); ++k)
            times[k].push_back(millisecondsOf(works[k]));
    std::vector<double> medians;
    medians.reserve(times.size());
    for (const std::vector<double>& own : times)
        medians.push_back(quantile(own, 0.5));
    return medians;
}

void reportAtMost(const QString& what, double value, double target, const QString& unit) {
    printRow(what, value, unit,
             "≤ " + formatNumber(target) + (value <= target ? "" : ", **missed**"));
}

void reportAtLeast(const QString& what, double value, double target, const QString& unit) {
    printRow(what, value, unit,
             "≥ " + formatNumber(target) + (value >= target ? "" : ", **missed**"));
}

void report(const QString& what, double value, const QString& unit) {
    printRow(what, value, unit, "");
}

double megabytesOf(const QString& key, const QString& process) {
    QFile status("/proc/" + process + "/status");
    if (!status.open(QIODevice::ReadOnly))
        throw std::runtime_error("Memory cannot be measured without /proc.");
    return QString(status.readAll()).section(key + ':', 1).section("kB", 0, 0).toDouble() * 1024e-6;
}

void releaseFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

double peakMegabytesOf(const std::function<void()>& work) {
    releaseFreedMemory(); // Or else it would be used again unseen.
    QFile marks("/proc/self/clear_refs");
    if (!marks.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || marks.write("5") != 1)
        throw std::runtime_error("The mark of peak memory cannot be reset.");
    const double before = megabytesOf("VmRSS");
    work();
    return megabytesOf("VmHWM") - before;
}

} // namespace ecophase::benchmarks

/// Runs the groups that are named, or all.
int main(int argc, char** argv) {
    using namespace ecophase::benchmarks;
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().mid(1);
    std::cout << "| work | measured | target |\n| --- | --- | --- |\n";
    try {
        for (const auto& [name, measure] : {std::pair{"frames", &measureFrames},
                                            {"spirals", &measureSpirals},
                                            {"page", &measurePage},
                                            {"dragging", &measureDragging},
                                            {"responsiveness", &measureResponsiveness},
                                            {"orbit", &measureOrbit},
                                            {"ensemble", &measureEnsemble},
                                            {"studies", &measureStudies},
                                            {"start", &measureStart},
                                            {"scaling", &measureScaling},
                                            {"memory", &measureMemory},
                                            {"growth", &measureGrowth},
                                            {"chance", &measureStochasticRuns},
                                            {"generations", &measureGenerations},
                                            {"fit", &measureFit}})
            if (wanted.isEmpty() || wanted.contains(name))
                measure();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
