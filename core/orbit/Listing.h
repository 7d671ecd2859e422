#pragma once

#include "core/orbit/Orbit.h"

namespace ecophase {

/// Lists an orbit as rows of a time and a state, one after another: at the ends of its steps, or
/// at the multiples of `step`. Without `step`, a jump is two rows with one time.
class OrbitLister {
public:
    /// An orbit `isHeld` unless its motion is smooth.
    OrbitLister(const System& system, const State& start, double startTime, int direction,
                bool isHeld, std::optional<double> step, std::vector<double>& rows);

    void add(const DenseSegment& segment) { isHeld_ ? addHeld(segment) : addSmooth(segment); }
    void finish(const OrbitEnd& end);

private:
    void addSmooth(const DenseSegment& segment);
    void addHeld(const DenseSegment& segment);
    void addRow(const DenseSegment& segment, double elapsed);

    const System& system_;
    double startTime_;
    int direction_;
    bool isHeld_;
    std::optional<double> step_;
    std::vector<double>& rows_;
    double listed_ = 0;
};

/// Follows an orbit and lists it on the way, so that no trajectory need be kept.
Orbit listOrbit(const System& system, const State& start, OrbitOptions options,
                std::optional<double> step, std::vector<double>& rows);

} // namespace ecophase
