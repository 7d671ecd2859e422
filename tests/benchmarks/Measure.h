#pragma once

#include <QString>
#include <functional>
#include <vector>

namespace ecophase::benchmarks {

double millisecondsOf(const std::function<void()>& work);
double quantile(std::vector<double> values, double share);

/// The median time of each piece of work. They take turns, so that a busy spell of the machine
/// slows all alike.
std::vector<double> raceOf(const std::vector<std::function<void()>>& works, int rounds = 9);

/// Each prints one row of the table, with its verdict.
void reportAtMost(const QString& what, double value, double target, const QString& unit);
void reportAtLeast(const QString& what, double value, double target, const QString& unit);
void report(const QString& what, double value, const QString& unit);

/// A line of /proc/PROCESS/status, such as "VmRSS", in megabytes.
double megabytesOf(const QString& key, const QString& process = "self");
void releaseFreedMemory();
/// How far resident memory rises during `work`.
double peakMegabytesOf(const std::function<void()>& work);

void measureFrames();
void measurePage();
void measureSpirals();
void measureDragging();
void measureResponsiveness();
void measureStart();
void measureGrowth();
void measureOrbit();
void measureEnsemble();
void measureStudies();
void measureScaling();
void measureMemory();
void measureStochasticRuns();
void measureGenerations();
void measureFit();

} // namespace ecophase::benchmarks
