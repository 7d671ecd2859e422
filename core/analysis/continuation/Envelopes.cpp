#include "core/analysis/continuation/Diagram.h"
#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/base/Parallel.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

/// Cycles whose extents differ by this share of the view are one.
constexpr double sameExtent = 2e-3;
/// The shortest step by simulation, as a share of the sweep.
constexpr double shortestSimulated = 4e-3;
/// How near a special point cycles are sought, as a share of the sweep.
constexpr double besideHopf = 1e-4;
/// Seeds keep this share of the sweep from its ends.
constexpr double offTheEnds = 0.004;

struct Member {
    double unit = 0; ///< the parameter, in units of its range
    Cycle cycle;
};

double gapBetween(const Box& a, const Box& b, const Box& view) {
    double largest = 0;
    for (std::size_t i = 0; i < view.size(); ++i) {
        // What happens far outside the view need not be followed in small steps.
        const auto shown = [&](double value) {
            return std::clamp((value - view[i].low) / view[i].span(), -0.1, 1.1);
        };
        largest = std::max({largest, std::abs(shown(a[i].low) - shown(b[i].low)),
                            std::abs(shown(a[i].high) - shown(b[i].high))});
    }
    return largest;
}

Box pointBox(const State& state) {
    Box box;
    for (const double value : state)
        box.push_back({value, value});
    return box;
}

class EnvelopeTracer {
public:
    EnvelopeTracer(const System& system, CycleSearch search, Diagram& diagram)
        : system_(system), search_(std::move(search)), diagram_(diagram) {
        search_.spentSteps = &spentSteps_;
    }

    /// A chaotic attractor holds no end of unstable cycles.
    [[nodiscard]] bool isExhausted() const { return spentSteps_ > 20'000'000; }

    [[nodiscard]] System systemAt(double unit) const {
        return system_.with(diagram_.sweep.parameter, diagram_.sweep.range.fromUnit(unit));
    }

    void trace(const Member& seed) {
        if (isTraced(seed) || isExhausted())
            return;
        std::vector<Member> members{seed};
        for (const double way : {-1.0, 1.0}) {
            std::ranges::reverse(members);
            follow(members, way);
        }
        std::ranges::sort(members, {}, &Member::unit);
        Envelope envelope{seed.cycle.stable, {}, {}, {}};
        for (const Member& member : members) {
            envelope.values.push_back(diagram_.sweep.range.fromUnit(member.unit));
            envelope.extents.push_back(member.cycle.extent);
            envelope.periods.push_back(member.cycle.period);
        }
        markEnd(members.front(), envelope, true);
        markEnd(members.back(), envelope, false);
        diagram_.envelopes.push_back(std::move(envelope));
    }

private:
    [[nodiscard]] bool isTraced(const Member& seed) const {
        const double value = diagram_.sweep.range.fromUnit(seed.unit);
        return std::ranges::any_of(diagram_.envelopes, [&](const Envelope& known) {
            for (std::size_t k = 0; k < known.values.size() && known.stable == seed.cycle.stable;
                 ++k) {
                const std::size_t next = std::min(k + 1, known.values.size() - 1);
                if (known.values[k] <= value && value <= known.values[next])
                    return gapBetween(known.extents[k], seed.cycle.extent, search_.view) <=
                           1.5 * gapBetween(known.extents[k], known.extents[next], search_.view) +
                               sameExtent;
            }
            return false;
        });
    }

    [[nodiscard]] std::optional<Cycle> continued(const std::vector<Member>& members,
                                                 double unit) const {
        const Member& last = members.back();
        const System system = systemAt(unit);
        if (system.isDelayed() || !last.cycle.section)
            return cycleFrom(system, last.cycle.state, search_);
        Section section = *last.cycle.section;
        State guess = last.cycle.state;
        if (members.size() > 1) {
            const Member& before = members[members.size() - 2];
            guess = between(before.cycle.state, guess,
                            (unit - before.unit) / (last.unit - before.unit));
        }
        // The section moves with the equilibrium that the cycle surrounds, or with the cycle.
        if (section.kind == Section::Kind::Ray) {
            section.origin =
                ZeroFinder(system, search_.view, 0).solve(section.origin).value_or(section.origin);
        } else if (section.kind == Section::Kind::Plane) {
            const int laps = section.laps;
            section =
                planeAcross(system.in({section.mode, system.regime.region}), guess, search_.view);
            section.laps = laps;
        } else if (const auto entry = firstReturn(system, section, section.coordinatesOf(guess),
                                                  search_.limits(tolerance::exactOrbit))) {
            section.origin = entry->state;
        }
        return solveCycle(system, section, section.coordinatesOf(guess), search_);
    }

    /// Extends `members`, whose last one is the nearest, until steps of any length fail.
    void follow(std::vector<Member>& members, double way) const {
        constexpr int budget = 300;
        constexpr double longest = 0.02;
        const bool bySimulation = !members.back().cycle.section;
        const double shortest = bySimulation ? shortestSimulated : tolerance::sameSolution;
        double step = bySimulation ? longest : longest / 16;
        bool mayGrow = true;
        for (int i = 0;
             i < budget && step > shortest && !isExhausted() && !search_.stop.stop_requested();
             ++i) {
            const Cycle& last = members.back().cycle;
            const double unit = std::clamp(members.back().unit + way * step, 0.0, 1.0);
            if (unit == members.back().unit)
                return;
            std::optional<Cycle> next = continued(members, unit);
            const bool fits =
                next && next->stable == last.stable &&
                std::abs(next->period / last.period - 1) < 0.3 &&
                gapBetween(next->extent, last.extent, search_.view) < (bySimulation ? 0.1 : 0.025);
            if (fits) {
                next->orbit.reset();
                members.push_back({unit, std::move(*next)});
            }
            step = std::min(longest, step * (!fits ? 0.4 : mayGrow ? 1.6 : 1));
            mayGrow = fits;
        }
    }

    void markEnd(const Member& end, Envelope& envelope, bool isFirst) {
        const Range& range = diagram_.sweep.range;
        const bool bySimulation = !end.cycle.section;
        if (end.unit <= 0 || end.unit >= 1)
            return;
        for (Bifurcation& point : diagram_.points) {
            const double apart = std::abs(range.toUnit(point.value) - end.unit);
            if (point.kind == Bifurcation::Kind::Hopf &&
                apart < (bySimulation ? 0.04 : tolerance::onTracedCurve) &&
                gapBetween(pointBox(point.state), end.cycle.extent, search_.view) <
                    (bySimulation ? 0.15 : 0.01)) {
                const auto extend = [isFirst](auto& list, const auto& item) {
                    list.insert(isFirst ? list.begin() : list.end(), item);
                };
                extend(envelope.values, point.value);
                extend(envelope.extents, pointBox(point.state));
                extend(envelope.periods, 2 * std::acos(-1.0) / point.omega);
                return;
            }
            if (point.kind == Bifurcation::Kind::CycleEnd && apart < besideHopf &&
                std::abs(end.cycle.multiplier - 1) < 0.1) {
                point.kind = Bifurcation::Kind::CycleFold;
                return;
            }
        }
        const double value = range.fromUnit(end.unit);
        if (isExhausted())
            return;
        if (bySimulation)
            diagram_.notes.push_back("Beyond " + formatNumber(value, 4) +
                                     ", orbits did not settle on the cycle in time.");
        else
            diagram_.points.push_back({Bifurcation::Kind::CycleEnd, value, end.cycle.state, 0, {}});
    }

    const System& system_;
    CycleSearch search_;
    std::int64_t spentSteps_ = 0;
    Diagram& diagram_;
};

} // namespace

void traceCycles(const System& system, const CycleSearch& search, Diagram& diagram,
                 const Job<Diagram>& job) {
    constexpr int samples = 13;
    if (system.model->dependsOnTime())
        return;
    std::vector<double> units;
    units.reserve(samples);
    for (int k = 0; k < samples; ++k)
        units.push_back(offTheEnds + 0.992 * k / (samples - 1));
    for (const Bifurcation& point : diagram.points)
        for (const double offset : {-30 * besideHopf, -besideHopf, besideHopf, 30 * besideHopf})
            if (const double unit = diagram.sweep.range.toUnit(point.value) + offset;
                point.lyapunov && unit > 0 && unit < 1)
                units.push_back(unit);
    EnvelopeTracer tracer(system, search, diagram);
    std::vector<Cycles> seeds(units.size());
    forEachInParallel(
        countOf(units), job.threads,
        [&](int k) { seeds[k] = findCycles(tracer.systemAt(units[k]), search); }, job.stop);
    for (int k = 0; k < countOf(units) && !job.stopped(); ++k) {
        const std::size_t before = diagram.envelopes.size();
        for (const Cycle& cycle : seeds[k].found)
            tracer.trace({units[k], cycle});
        if (diagram.envelopes.size() > before)
            job.report(diagram, 0.5 + 0.5 * k / countOf(units));
    }
    if (tracer.isExhausted())
        diagram.notes.emplace_back(
            "The budget for following cycles ran out; some are left out or cut short.");
    if (tracer.systemAt(1).isDelayed() ||
        (system.dimension() > 2 && system.model->modeNames().empty()))
        diagram.notes.push_back(seeds[samples - 1].note);
    std::ranges::stable_sort(diagram.points, {}, &Bifurcation::value);
}

} // namespace ecophase
