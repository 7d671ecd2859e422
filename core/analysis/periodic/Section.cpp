#include "core/analysis/periodic/Section.h"

#include "core/model/Field.h"
#include "core/numerics/Linear.h"
#include "core/numerics/Roots.h"
#include "core/numerics/Scale.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// Poincaré maps by locating crossings on the dense output. See Parker and Chua (1989), Practical
/// Numerical Algorithms for Chaotic Systems, chapter 2.
struct SectionSettings {
    int eventsPerLap = 48;    ///< an orbit with more does not return
    double belowZero = 1e-12; ///< a start this far below 0 in a nonnegative variable counts as 0
    int retryBudget = 10;     ///< the factor on the steps for a stiff orbit or a crash
    double crash = 1e-13;     ///< a population that falls to this share of its start has crashed
    double extinct = 1e-300;  ///< unless it is below this
    // The axes of a section, in shares of the view.
    double newAxis = 1e-4;    ///< the least length of what is orthogonal to the others
    double newArrival = 1e-5; ///< the same for the offset of an arrival
    double strayEntry = 1e-3; ///< an entry below this share of that length is 0
    // The orbits that look for entries.
    double probeSpans = 4; ///< their duration, in units of the model's time scale
    int probeSteps = 3000;
    int eventsPerOrbit = 24;
    // The laps that make up a known period.
    int mostLaps = 32;
    double earliest = 0.95; ///< as a share of that period
    double latest = 1.1;
};
constexpr SectionSettings returns;

/// A Gram–Schmidt step: adds what is new in `direction` to `basis`, if it is longer than `least`.
void extendBasis(std::vector<State>& basis, State direction, double least) {
    for (const State& known : basis)
        direction = movedAlong(direction, -dot(direction, known), known);
    if (norm(direction) <= least)
        return;
    for (double& entry : direction)
        entry = std::abs(entry) < returns.strayEntry * least ? 0 : entry;
    basis.push_back(normalized(direction));
}

std::vector<double> turnsOf(const System& system) {
    const std::vector<double> turns = transformed(system.model->variables(), &Variable::period);
    return std::ranges::max(turns) > 0 ? turns : std::vector<double>();
}

bool isSameEvent(const Event& a, const Event& b) {
    return a.kind == b.kind && a.from == b.from && a.to == b.to;
}

/// Counts an orbit's passages through a plane or a ray.
class PassageCounter {
public:
    PassageCounter(const Section& section, int laps, bool startsOnIt)
        : section_(section), lapsLeft_(laps), way_(section.kind == Section::Kind::Plane ? 1 : 0),
          startsOnIt_(startsOnIt) {}

    std::optional<Return> look(const DenseSegment& segment) {
        const auto height = [&](double time) {
            double sum = 0;
            for (int i = 0; i < segment.dimension; ++i)
                sum += section_.normal[i] * (segment.value(i, time) - origin_[i]);
            return sum;
        };
        // The copy of the section that is nearest round an angle.
        bool hasMoved = false;
        for (int i = 0; i < countOf(section_.turns); ++i) {
            const double turn = section_.turns[i];
            const double laps =
                turn > 0 ? std::round((segment.value(i, segment.start) - origin_[i]) / turn) : 0;
            origin_[i] += laps * turn;
            hasMoved = hasMoved || laps != 0;
        }
        const double before =
            segment.afterJump || segment.start == 0 || hasMoved ? height(segment.start) : last_;
        last_ = height(segment.end);
        if (segment.start == 0 && startsOnIt_) {
            way_ = way_ != 0 ? way_ : last_ > 0 ? 1 : -1;
            return std::nullopt;
        }
        const int way = last_ >= 0 ? 1 : -1;
        if ((before >= 0) == (last_ >= 0) || way == -way_)
            return std::nullopt;
        const double time =
            narrowBracket(height, bracketOf(segment.start, before, segment.end, last_),
                          tolerance::fewUlps * segment.end)
                .best();
        const State state = segment.state(time);
        const std::vector<double> coordinates = section_.coordinatesOf(state);
        if ((section_.kind == Section::Kind::Ray && coordinates[0] <= 0) || --lapsLeft_ > 0)
            return std::nullopt;
        return Return{coordinates, state, time};
    }

private:
    const Section& section_;
    int lapsLeft_;
    int way_;
    bool startsOnIt_;
    double last_ = 0;
    State origin_ = section_.origin;
};

std::optional<Return> followToSection(const System& system, const Section& section, State start,
                                      bool startsOnIt, const ReturnSettings& limits,
                                      bool isRetry = false) {
    for (int i = 0; i < system.dimension(); ++i) {
        if (!std::isfinite(start[i]) || (system.isNonnegative(i) && start[i] < -returns.belowZero))
            return std::nullopt;
        start[i] = system.isNonnegative(i) ? std::max(start[i], 0.0) : start[i];
    }
    OrbitOptions options{.duration = limits.horizon,
                         .backward = section.backward,
                         .tolerance = limits.tolerance,
                         .stepBudget = limits.stepBudget,
                         .keepTrajectory = false};
    std::optional<Return> result;
    int laps = startsOnIt ? section.laps : 1;
    int eventsLeft = returns.eventsPerLap * laps;
    PassageCounter counter(section, laps, startsOnIt);
    if (startsOnIt)
        options.mode = section.mode;
    options.onEvent = [&](const Event& event) {
        if (section.kind == Section::Kind::Entry && event.time > 0 &&
            isSameEvent(event, section.event) && --laps == 0)
            result = {section.coordinatesOf(event.state), event.state, event.time};
        return !result && event.kind != Event::Kind::Extinction && --eventsLeft > 0;
    };
    if (section.kind == Section::Kind::Clock) {
        options.duration = laps * section.forcingPeriod;
        eventsLeft = limits::events;
    }
    options.onSegment = [&](const DenseSegment& segment) {
        if (section.kind == Section::Kind::Plane || section.kind == Section::Kind::Ray)
            result = counter.look(segment);
        const auto holds = [&segment](const Box& box) {
            for (int i = 0; i < countOf(box); ++i)
                if (segment.quartic(i)[0] < box[i].low || segment.quartic(i)[0] > box[i].high)
                    return false;
            return true;
        };
        return !result && holds(limits.bounds) && std::ranges::none_of(limits.sinks, holds);
    };
    const Orbit orbit = integrate(system, start, options, limits.stop);
    if (section.kind == Section::Kind::Clock && orbit.end.reason == EndReason::Time)
        result = {section.coordinatesOf(orbit.end.state), orbit.end.state, orbit.end.time};
    bool isRare = false;
    for (int i = 0; i < system.dimension(); ++i)
        isRare = isRare || (system.equations().vanishesAtZero(i) &&
                            std::abs(orbit.end.state[i]) < returns.crash * std::abs(start[i]) &&
                            std::abs(orbit.end.state[i]) > returns.extinct);
    if (orbit.end.reason != EndReason::Budget ||
        !(isRare || 2 * orbit.implicitSteps >= orbit.steps) || isRetry)
        return result;
    // At these tolerances, one turn of a relaxation oscillation takes many implicit steps, and so
    // does a crash of a population.
    ReturnSettings extended = limits;
    extended.stepBudget *= returns.retryBudget;
    return followToSection(system, section, start, startsOnIt, extended, true);
}

} // namespace

State Section::stateAt(const std::vector<double>& coordinates) const {
    State state = origin;
    for (std::size_t k = 0; k < axes.size(); ++k)
        state = movedAlong(std::move(state), coordinates[k], axes[k]);
    return state;
}

std::vector<double> Section::coordinatesOf(const State& state) const {
    State offset = movedAlong(state, -1, origin);
    for (std::size_t i = 0; i < turns.size(); ++i)
        offset[i] = turns[i] > 0 ? std::remainder(offset[i], turns[i]) : offset[i];
    return transformed(duals, [&](const State& dual) { return dot(dual, offset); });
}

void Section::span(const std::vector<State>& directions, const Box& view) {
    duals = transformed(directions, [&](const State& way) { return overSpans(view, way); });
    axes = directions;
    for (State& axis : axes)
        for (std::size_t i = 0; i < view.size(); ++i)
            axis[i] *= view[i].span();
}

Section rayFrom(const State& centre, int along, const Box& view) {
    Section ray{.kind = Section::Kind::Ray, .origin = centre, .normal = unitVector(2, 1 - along)};
    ray.span({unitVector(2, along)}, view);
    return ray;
}

Section clockOf(const System& system, const State& origin, double period, const Box& view) {
    Section clock{.kind = Section::Kind::Clock,
                  .origin = origin,
                  .mode = system.regime.mode,
                  .forcingPeriod = period,
                  .turns = turnsOf(system)};
    std::vector<State> axes(origin.size(), State(origin.size()));
    for (std::size_t i = 0; i < axes.size(); ++i)
        axes[i][i] = 1;
    clock.span(axes, view);
    return clock;
}

std::vector<EntrySection> findEntrySections(const System& system, const std::vector<State>& starts,
                                            const Box& view, double duration,
                                            const std::stop_token& stop) {
    const Box linear = linearBox(view);
    std::vector<EntrySection> entries;
    std::vector<std::vector<State>> states;
    for (const State& start : starts) {
        int count = 0;
        OrbitOptions options{.duration = returns.probeSpans * duration,
                             .stepBudget = returns.probeSteps,
                             .keepTrajectory = false};
        options.onEvent = [&](const Event&) { return ++count < returns.eventsPerOrbit; };
        const Orbit orbit = integrate(system, start, options, stop);
        const bool hasModes = !system.model->modeNames().empty();
        int mode = orbit.firstPhase.mode;
        for (const Event& event : orbit.events) {
            mode = event.kind == Event::Kind::Mode ? event.to : mode;
            const bool counts =
                event.kind == Event::Kind::Mode || (event.kind == Event::Kind::Reset && !hasModes);
            if (!counts || event.time == 0)
                continue;
            auto entry = std::ranges::find_if(entries, [&](const EntrySection& e) {
                return isSameEvent(e.section.event, event);
            });
            if (entry == entries.end()) {
                entry = entries.insert(entry, {{.kind = Section::Kind::Entry,
                                                .origin = event.state,
                                                .event = event,
                                                .mode = mode},
                                               {}});
                states.emplace_back();
            }
            states[entry - entries.begin()].push_back(event.state);
        }
    }
    for (std::size_t k = 0; k < entries.size(); ++k) {
        Section& section = entries[k].section;
        std::vector<State> basis;
        for (const State& state : states[k])
            extendBasis(basis,
                        movedAlong(toUnit(linear, state), -1, toUnit(linear, section.origin)),
                        returns.newArrival);
        section.span(basis, view);
        for (const State& state : states[k])
            entries[k].arrivals.push_back(section.coordinatesOf(state));
    }
    // Fewest variables in motion first: those give the plainest Poincaré map.
    std::ranges::stable_sort(entries, {}, [](const EntrySection& entry) {
        const std::vector<State>& axes = entry.section.axes;
        return std::pair(axes.size(), axes.empty() ? 0 : -std::ranges::count(axes[0], 0.0));
    });
    return entries;
}

std::optional<Return> firstReturn(const System& system, const Section& section,
                                  const std::vector<double>& coordinates,
                                  const ReturnSettings& limits) {
    return followToSection(system, section, section.stateAt(coordinates), true, limits);
}

std::optional<Return> firstArrival(const System& system, const Section& section, const State& start,
                                   const ReturnSettings& limits) {
    return followToSection(system, section, start, false, limits);
}

std::optional<Section> planeWithPeriod(const System& system, const State& state, double period,
                                       bool backward, const Box& view,
                                       const ReturnSettings& limits) {
    const int n = system.dimension();
    const State heading = overSpans(view, Field(system).rates(state));
    Section plane{.origin = state,
                  .normal = multiple(backward ? -1 : 1, overSpans(view, heading)),
                  .mode = system.regime.mode,
                  .backward = backward,
                  .turns = turnsOf(system)};
    std::vector<State> basis{normalized(heading)};
    for (int i = 0; i < n; ++i)
        extendBasis(basis, unitVector(n, i), returns.newAxis);
    plane.span({basis.begin() + 1, basis.end()}, view);
    for (; plane.laps <= returns.mostLaps && allFinite(plane.normal) && countOf(basis) == n;
         ++plane.laps) {
        const std::optional<Return> back =
            firstReturn(system, plane, std::vector<double>(plane.axes.size()), limits);
        if (!back || back->time > returns.latest * period)
            break;
        if (back->time > returns.earliest * period)
            return plane;
    }
    return std::nullopt;
}

} // namespace ecophase
