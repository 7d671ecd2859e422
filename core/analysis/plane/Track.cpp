#include "core/analysis/plane/Track.h"
#include "core/analysis/plane/Sampling.h"

namespace ecophase {
namespace {

/// Marks of switches nearer than this, in unit coordinates, would hide each other.
constexpr double distinctMarks = 0.006;

/// An arrowhead soon after the start, and more at growing distances, so that a spiral is not
/// crowded.
class ArrowheadPlacer {
public:
    explicit ArrowheadPlacer(Track& track) : track_(track) {}

    void walk(const Path& path, Phase phase) {
        for (std::size_t i = 1; i < path.size(); ++i) {
            const Point step = path[i] - path[i - 1];
            const double length = step.length();
            while (next_ < marks.size() && travelled_ + length > marks[next_]) {
                track_.arrowheads.push_back(
                    {path[i - 1] + step * ((marks[next_++] - travelled_) / length),
                     step * track_.orbit->direction});
                track_.arrowheadPhases.push_back(phase);
            }
            travelled_ += length;
        }
    }

private:
    static constexpr std::array marks{0.11, 0.5, 1.05, 1.7};
    Track& track_;
    std::size_t next_ = 0;
    double travelled_ = 0;
};

void markEvents(Track& track, const Projection& projection) {
    constexpr std::size_t mostMarks = 300;
    Paths jumps;
    for (const Event& event : track.orbit->events) {
        const Point point = projection(event.state.data(), event.time);
        if (event.kind == Event::Kind::Reset && jumps.size() < 10 * mostMarks)
            clipPath({projection(event.before.data(), event.time), point}, unitSquare, jumps);
        if (!unitSquare.grown(onTheFrame).contains(point) || event.time == track.orbit->startTime)
            continue;
        if (event.kind == Event::Kind::Extinction)
            track.extinctions.push_back(point);
        else if (event.kind != Event::Kind::Reset && event.kind != Event::Kind::Switch &&
                 track.switches.size() < mostMarks &&
                 (track.switches.empty() ||
                  (track.switches.back() - point).length() > distinctMarks))
            track.switches.push_back(point);
    }
    track.jumps = share(std::move(jumps));
}

/// Of an orbit that holds each state. In a cobweb it steps between the graph and the diagonal.
Track joined(OrbitPointer orbit, const Projection& projection, double from, bool isCobweb) {
    constexpr int mostJoined = 400;
    constexpr int mostDots = 20'000;
    Track track{.orbit = std::move(orbit)};
    const Trajectory& trajectory = track.orbit->trajectory;
    const bool isDotted = track.orbit->motion == Motion::Dotted;
    Path line;
    for (int k = 0; k < trajectory.size() && countOf(track.dots) < mostDots; ++k) {
        const DenseSegment segment = trajectory[k];
        if (segment.start < from)
            continue;
        const Point point =
            projection(segment.state(segment.start).data(), track.orbit->timeAt(segment.start));
        const Point dot = isCobweb && !line.empty() ? Point{line.back().x, point.y} : point;
        if (isDotted && unitSquare.grown(onTheFrame).contains(dot) && !(isCobweb && line.empty()))
            track.dots.push_back(dot);
        if (isCobweb && !line.empty())
            line.push_back(dot);
        line.push_back(point);
    }
    // Lines between thousands of dots would hide them.
    if (isDotted && countOf(line) > (isCobweb ? 2 : 1) * mostJoined)
        line.resize(isCobweb ? 2 * mostJoined : 12);
    Paths parts;
    clipPath(line, unitSquare.grown(onTheFrame), parts);
    ArrowheadPlacer placer(track);
    for (const Path& part : isDotted ? parts : Paths{})
        placer.walk(part, {});
    track.stretches.push_back({{}, share(std::move(parts))});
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
        const int parts = turn.x > 0 || turn.y > 0
                              ? 2 + static_cast<int>(std::min(
                                        4 * (curve(segment.end) - curve(begin)).length(), 200.0))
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
            track.stretches.push_back({phase, share(std::move(paths))});
    return track;
}

} // namespace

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
        return turn > 0.99 * range.span() ? turn / range.span() : 0;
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
