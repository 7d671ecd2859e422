#include "core/analysis/plane/Track.h"
#include "core/analysis/plane/Sampling.h"

#include <numbers>

namespace ecophase {
namespace {

/// Distances are in the unit coordinates of the plot.
struct TrackSettings {
    double onTheFrame = 1e-6; ///< a point this far outside is on the edge
    std::array<double, 4> arrowheads{0.11, 0.5, 1.05, 1.7}; ///< along the orbit
    double distinctMarks = 0.006; ///< marks of switches that are nearer would hide each other
    std::size_t mostMarks = 300;
    std::size_t mostJumps = 3000;
    int mostDots = 20'000;
    int mostJoined = 400;    ///< dots; lines between more would hide them,
    int firstJoined = 12;    ///< so only the first are joined
    double wholeTurn = 0.99; ///< an axis wraps if an angle's period is this share of it
    double wrapSamples = 4;  ///< per unit of a segment's length, in the search for where it wraps
    double mostWrapSamples = 200;
};
constexpr TrackSettings tracking;

/// Arrowheads stand at growing distances from the start, so that a spiral is not crowded.
class ArrowheadPlacer {
public:
    explicit ArrowheadPlacer(Track& track) : track_(track) {}

    void walk(const Path& path, Phase phase) {
        for (std::size_t i = 1; i < path.size(); ++i) {
            const Point step = path[i] - path[i - 1];
            const double length = step.length();
            while (next_ < tracking.arrowheads.size() &&
                   travelled_ + length > tracking.arrowheads[next_]) {
                track_.arrowheads.push_back(
                    {path[i - 1] + step * ((tracking.arrowheads[next_++] - travelled_) / length),
                     step * track_.orbit->direction});
                track_.arrowheadPhases.push_back(phase);
            }
            travelled_ += length;
        }
    }

private:
    Track& track_;
    std::size_t next_ = 0;
    double travelled_ = 0;
};

void markEvents(Track& track, const Projection& projection) {
    Paths jumps;
    for (const Event& event : track.orbit->events) {
        const Point point = projection(event.state.data(), event.time);
        if (event.kind == Event::Kind::Reset && jumps.size() < tracking.mostJumps)
            clipPath({projection(event.before.data(), event.time), point}, unitSquare, jumps);
        if (!unitSquare.grown(tracking.onTheFrame).contains(point) ||
            event.time == track.orbit->startTime)
            continue;
        if (event.kind == Event::Kind::Extinction)
            track.extinctions.push_back(point);
        else if (event.kind != Event::Kind::Reset && event.kind != Event::Kind::Switch &&
                 track.switches.size() < tracking.mostMarks &&
                 (track.switches.empty() ||
                  (track.switches.back() - point).length() > tracking.distinctMarks))
            track.switches.push_back(point);
    }
    track.jumps = share(std::move(jumps));
}

/// Of an orbit that holds each state. In a cobweb it steps between the graph and the diagonal.
Track joined(OrbitPointer orbit, const Projection& projection, double from, bool isCobweb) {
    Track track{.orbit = std::move(orbit)};
    const Trajectory& trajectory = track.orbit->trajectory;
    const bool isDotted = track.orbit->motion == Motion::Dotted;
    Path line;
    for (int k = 0; k < trajectory.size() && countOf(track.dots) < tracking.mostDots; ++k) {
        const DenseSegment segment = trajectory[k];
        if (segment.start < from)
            continue;
        const Point point =
            projection(segment.state(segment.start).data(), track.orbit->timeAt(segment.start));
        const Point dot = isCobweb && !line.empty() ? Point{line.back().x, point.y} : point;
        if (isDotted && unitSquare.grown(tracking.onTheFrame).contains(dot) &&
            !(isCobweb && line.empty()))
            track.dots.push_back(dot);
        if (isCobweb && !line.empty())
            line.push_back(dot);
        line.push_back(point);
    }
    if (isDotted && countOf(line) > (isCobweb ? 2 : 1) * tracking.mostJoined)
        line.resize(isCobweb ? 2 * tracking.mostJoined : tracking.firstJoined);
    Paths parts;
    clipPath(line, unitSquare.grown(tracking.onTheFrame), parts);
    ArrowheadPlacer placer(track);
    for (const Path& part : isDotted ? parts : Paths{})
        placer.walk(part, {});
    track.arcs.push_back({{}, share(std::move(parts))});
    markEvents(track, projection);
    return track;
}

/// The whole turns that bring `point` into the plot.
Point turnsOff(Point point, Point turn) {
    return {turn.x > 0 ? turn.x * std::floor(point.x / turn.x) : 0,
            turn.y > 0 ? turn.y * std::floor(point.y / turn.y) : 0};
}

/// `place(segment, elapsed)` gives a point in the plot. An axis with a `turn` wraps round.
template <typename Place>
Track traced(OrbitPointer orbit, const Place& place, const std::stop_token& stop, double from,
             Point turn = {}) {
    Track track{.orbit = std::move(orbit)};
    const Trajectory& trajectory = track.orbit->trajectory;
    std::vector<std::pair<Phase, Paths>> groups;
    ArrowheadPlacer placer(track);
    CurveSampler sampler;
    DenseSegment segment;
    const auto finishStretch = [&] {
        auto group = std::ranges::find(groups, segment.phase, &std::pair<Phase, Paths>::first);
        if (group == groups.end())
            group = groups.insert(group, {segment.phase, {}});
        for (Path& part : sampler.takeVisibleParts()) {
            placer.walk(part, segment.phase);
            group->second.push_back(std::move(part));
        }
    };
    Point shift;
    const auto curve = [&](double elapsed) { return place(segment, elapsed) - shift; };
    for (int k = 0; k < trajectory.size() && !stop.stop_requested(); ++k) {
        const DenseSegment next = trajectory[k];
        if (!sampler.empty() && (next.phase != segment.phase || next.afterJump))
            finishStretch();
        segment = next;
        if (segment.end <= from)
            continue;
        const double begin = std::max(segment.start, from);
        sampler.add(curve, begin, segment.end);
        // A segment that crosses an edge is drawn again on the other side.
        const int parts =
            turn.x > 0 || turn.y > 0
                ? 2 + static_cast<int>(std::min(tracking.wrapSamples *
                                                    (curve(segment.end) - curve(begin)).length(),
                                                tracking.mostWrapSamples))
                : -1;
        for (int part = 0; part <= parts; ++part) {
            const Point own =
                turnsOff(place(segment, std::lerp(begin, segment.end, 1.0 * part / parts)), turn);
            if ((own - shift).length() > 0) {
                finishStretch();
                shift = own;
                sampler.add(curve, begin, segment.end);
            }
        }
    }
    if (!sampler.empty())
        finishStretch();
    for (auto& [phase, paths] : groups)
        if (!paths.empty())
            track.arcs.push_back({phase, share(std::move(paths))});
    return track;
}

} // namespace

Point SpaceView::projectUnit(const std::array<double, 3>& unit) const {
    constexpr double radian = std::numbers::pi / 180;
    constexpr double scale = 0.56;
    constexpr double middle = 0.52; // of the height
    const double x = unit[0] - 0.5;
    const double y = unit[1] - 0.5;
    const double across = x * std::cos(azimuth * radian) + y * std::sin(azimuth * radian);
    const double away = y * std::cos(azimuth * radian) - x * std::sin(azimuth * radian);
    const double up =
        (unit[2] - 0.5) * std::cos(elevation * radian) + away * std::sin(elevation * radian);
    return {0.5 + scale * across, middle + scale * up};
}

Point SpaceView::project(const double* state, double time) const {
    std::array<double, 3> unit{};
    for (std::size_t k = 0; k < unit.size(); ++k) {
        unit[k] = ranges[k].toUnit(axes[k] == timeAxis ? time : state[axes[k]]);
        if (!(unit[k] > -tracking.onTheFrame && unit[k] < 1 + tracking.onTheFrame))
            return {std::nan(""), 0};
    }
    return projectUnit(unit);
}

Projection projectionOf(const Plane& plane) {
    return [plane](const double* state, double time) {
        return plane.toUnit(
            {plane.horizontal == timeAxis ? time : state[plane.horizontal], state[plane.vertical]});
    };
}

Projection projectionOf(const SpaceView& space) {
    return [space](const double* state, double time) { return space.project(state, time); };
}

Track trackOf(OrbitPointer orbit, const Plane& plane, const std::stop_token& stop, double from) {
    if (orbit->motion != Motion::Smooth)
        return joined(std::move(orbit), projectionOf(plane), from, plane.isCobweb());
    const auto place = [&plane, &source = *orbit](const DenseSegment& segment, double elapsed) {
        const double share = (elapsed - segment.start) / segment.step;
        return plane.toUnit({plane.horizontal == timeAxis
                                 ? source.timeAt(elapsed)
                                 : segment.valueAtShare(plane.horizontal, share),
                             segment.valueAtShare(plane.vertical, share)});
    };
    // A view of more than one turn shows the orbit unrolled.
    const auto inUnits = [](double turn, const Range& range) {
        return turn > tracking.wholeTurn * range.span() ? turn / range.span() : 0;
    };
    Track track = traced(std::move(orbit), place, stop, from,
                         {inUnits(plane.turns.x, plane.x), inUnits(plane.turns.y, plane.y)});
    markEvents(track, projectionOf(plane));
    return track;
}

Track trackOf(OrbitPointer orbit, const Projection& projection, const std::stop_token& stop,
              double from) {
    if (orbit->motion != Motion::Smooth)
        return joined(std::move(orbit), projection, from, false);
    const auto place = [&projection, &source = *orbit](const DenseSegment& segment,
                                                       double elapsed) {
        std::array<double, limits::variables> state;
        for (int i = 0; i < segment.dimension; ++i)
            state[i] = segment.value(i, elapsed);
        return projection(state.data(), source.timeAt(elapsed));
    };
    Track track = traced(std::move(orbit), place, stop, from);
    markEvents(track, projection);
    return track;
}

std::optional<State> stateAt(const Orbit& orbit, double time) {
    const double elapsed = (time - orbit.startTime) * orbit.direction;
    if (elapsed == 0)
        return orbit.start;
    if (elapsed < 0 || elapsed > orbit.trajectory.end())
        return std::nullopt;
    return orbit.trajectory.segmentAt(elapsed).state(elapsed);
}

} // namespace ecophase
