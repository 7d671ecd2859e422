#include "core/orbit/Listing.h"

#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {
namespace {

/// A row this close to the end of a step, as a share of the time, belongs to the next.
constexpr double atTheEnd = 1e-14;

class OrbitLister {
public:
    /// An orbit `isHeld` unless its motion is smooth.
    OrbitLister(const System& system, const State& start, double startTime, int direction,
                bool isHeld, std::optional<double> step, std::vector<double>& rows)
        : system_(system), startTime_(startTime), direction_(direction), isHeld_(isHeld),
          step_(step), rows_(rows) {
        rows_.push_back(startTime);
        rows_.insert(rows_.end(), start.begin(), start.end());
    }

    void add(const DenseSegment& segment) {
        constexpr int digits = 15; // So that the third step of 0.1 is listed as 0.3.
        // A count of individuals starts at a whole number.
        if (isHeld_ && segment.start == 0 && !segment.afterJump)
            std::ranges::copy(segment.state(0), rows_.begin() + 1);
        if (!step_ && (segment.afterJump || (isHeld_ && segment.start > 0)))
            addRow(segment, segment.start);
        if (!step_ && !isHeld_ && segment.end > segment.start)
            addRow(segment, segment.end);
        while (step_ && (listed_ + 1) * *step_ < segment.end * (1 - atTheEnd))
            addRow(segment, parseNumber(formatNumber(++listed_ * *step_, digits)).value_or(0));
    }

    void finish(const OrbitEnd& end) {
        const std::size_t last = rows_.size() - end.state.size() - 1;
        if (rows_[last] == end.time)
            rows_.resize(last);
        rows_.push_back(end.time);
        rows_.insert(rows_.end(), end.state.begin(), end.state.end());
    }

private:
    void addRow(const DenseSegment& segment, double elapsed) {
        rows_.push_back(startTime_ + direction_ * elapsed);
        for (int i = 0; i < segment.dimension; ++i) {
            const double value = segment.value(i, elapsed);
            rows_.push_back(system_.isNonnegative(i) ? std::max(value, 0.0) : value);
        }
    }

    const System& system_;
    double startTime_;
    int direction_;
    bool isHeld_;
    std::optional<double> step_;
    std::vector<double>& rows_;
    double listed_ = 0;
};

} // namespace

std::vector<double> listedRows(const System& system, const Orbit& orbit) {
    std::vector<double> rows;
    OrbitLister lister(system, orbit.start, orbit.startTime, orbit.direction,
                       orbit.motion != Motion::Smooth, {}, rows);
    for (int k = 0; k < orbit.trajectory.size(); ++k)
        lister.add(orbit.trajectory[k]);
    lister.finish(orbit.end);
    return rows;
}

Orbit listOrbit(const System& system, const State& start, OrbitOptions options,
                std::optional<double> step, std::vector<double>& rows) {
    const bool isHeld =
        dynamicsOf(system).motion() != Motion::Smooth || options.seed || options.method;
    OrbitLister lister(system, start, options.startTime, options.backward ? -1 : 1, isHeld, step,
                       rows);
    options.keepTrajectory = false;
    options.onSegment = [&](const DenseSegment& segment) {
        lister.add(segment);
        return true;
    };
    Orbit orbit = integrate(system, start, options);
    lister.finish(orbit.end);
    return orbit;
}

} // namespace ecophase
