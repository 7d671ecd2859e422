#include "core/analysis/cycles/PoincareMap.h"

#include "core/analysis/equilibria/Units.h"
#include "core/base/Translation.h"
#include "core/model/Forcing.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/dynamics/Dynamics.h"

namespace ecophase {
namespace {

/// How the graph of a Poincaré map is sampled.
struct PoincareGraphSettings {
    int entryProbes = 24;       ///< orbits that look for an entry to serve as the section
    double leadingShare = 0.49; ///< the variable shown has more of the section's squared length
    int samples = 200;
    double jump = 0.1;      ///< the graph breaks at a jump of this share of the view
    int mostIterates = 40;  ///< of the cobweb
    int cycleStarts = 24;   ///< points of a cycle from which its crossing is sought
    int periods = 1000;     ///< of the forcing, in a stroboscopic orbit
    double onePeriod = 1.5; ///< a cycle of fewer periods is a fixed point
};
constexpr PoincareGraphSettings graphing;

struct NamedSection {
    Section section;
    std::string name;
};

std::optional<NamedSection> sectionOnLine(const System& system, const std::string& text,
                                          const Box& view) {
    const std::vector<Token> tokens = tokenize(decodeUtf8(text), 1);
    const int variable = indexOf(system.model->variableNames(), tokens[0].text);
    if (variable < 0 || !tokens[1].is("="))
        throw InputError(
            tr("The section %1 is neither a mode nor a line such as y = 1.", {inQuotes(text)}));
    if (system.dimension() != 2)
        return std::nullopt;
    Evaluator value = system.bind(system.model->compile(text.substr(text.find('=') + 1)));
    State origin(2);
    value.run(0, origin.data());
    origin[variable] = value[0];
    Section line = rayFrom(origin, 1 - variable, view);
    line.kind = Section::Kind::Plane;
    return NamedSection{line, tr("%1, rising", {text})};
}

std::optional<NamedSection> chooseSection(const System& system, const std::string& text,
                                          const CycleSearch& search) {
    const std::vector<std::string>& modes = system.model->modeNames();
    const int mode = indexOf(modes, text);
    if (!text.empty() && mode < 0)
        return sectionOnLine(system, text, search.view);
    if (!modes.empty() || !system.equations().transitions().empty()) {
        for (const EntrySection& entry :
             findEntrySections(system, probeStarts(system, search, graphing.entryProbes),
                               search.view, search.duration, search.stop))
            if (entry.section.axes.size() == 1 && (mode < 0 || entry.section.mode == mode))
                return NamedSection{
                    entry.section,
                    modes.empty() ? tr("reset") : tr("entry into %1", {modes[entry.section.mode]})};
        return std::nullopt;
    }
    if (system.dimension() != 2)
        return std::nullopt;
    for (const Equilibrium& centre :
         findEquilibria(system, search.view, {.withVirtual = false}, search.stop))
        if (!centre.spectrum.roots.empty() && centre.spectrum.roots[0].imag() != 0)
            return NamedSection{rayFrom(centre.state, 0, search.view),
                                system.model->variableNames()[1] + " = " +
                                    formatNumber(centre.state[1], 4)};
    return std::nullopt;
}

std::string clockName(double period) {
    return tr("every %1 of time (stroboscopic)", {formatNumber(period, 6)});
}

/// The first variable of one orbit, seen once in each period of the forcing.
PoincareMap strobedOrbit(const System& system, double period, const std::optional<State>& start,
                         const std::vector<Cycle>& cycles, const CycleSearch& search) {
    PoincareMap map{.section = clockName(period), .range = search.view[0]};
    const Section clock = clockOf(system, State(system.dimension()), period, search.view);
    const auto shown = [&](const State& state) {
        return wrapped(*system.model, search.view, state)[0];
    };
    State state = start.value_or(probeStarts(system, search, 1)[0]);
    for (int k = 0; k < graphing.periods; ++k) {
        const std::optional<Return> next =
            firstArrival(system, clock, state, search.limits(defaultTolerance));
        if (!next)
            break;
        map.samples.push_back({shown(state), shown(next->state)});
        state = wrapped(*system.model, search.view, next->state);
    }
    for (const Cycle& cycle : cycles)
        if (cycle.period < graphing.onePeriod * period)
            map.fixedPoints.emplace_back(shown(cycle.state), cycle.isStable());
    return map;
}

} // namespace

PoincareMap findPoincareMap(const System& system, const std::string& sectionText,
                            const std::optional<State>& start, const std::vector<Cycle>& cycles,
                            const CycleSearch& search) {
    if (!supports(system, Feature::PoincareMap))
        return {.note = whyNot(system, Feature::PoincareMap)};
    const std::optional<double> forcing = forcingOf(system).period;
    if (forcing && system.dimension() > 1)
        return strobedOrbit(system, *forcing, start, cycles, search);
    const std::optional<NamedSection> chosen =
        forcing ? NamedSection{clockOf(system, {0}, *forcing, search.view), clockName(*forcing)}
                : chooseSection(system, sectionText, search);
    if (!chosen)
        return {.note = tr("No section with one coordinate was found. In the plane, name a line "
                           "such as y = 1.")};
    const Section& section = chosen->section;
    PoincareMap map{.section = chosen->name};
    for (int i = 0; i < system.dimension(); ++i)
        if (std::abs(section.axes[0][i] * section.duals[0][i]) > graphing.leadingShare)
            map.variable = i;
    Range coordinates = coordinateRange(section, search.view);
    coordinates.low = section.kind == Section::Kind::Ray ? 0 : coordinates.low;

    const ReturnSettings limits = search.limits(tolerance::carefulOrbit);
    const double span = search.view[map.variable].span();
    constexpr double unbounded = 1e300;
    map.range = {unbounded, -unbounded};
    bool continues = false;
    for (int k = 0; k < graphing.samples; ++k) {
        const std::vector<double> at{coordinates.fromUnit((k + 0.5) / graphing.samples)};
        const std::optional<Return> back = firstReturn(system, section, at, limits);
        if (back) {
            const Point point{section.stateAt(at)[map.variable], back->state[map.variable]};
            if (!continues || std::abs(point.y - map.graph.back().back().y) > graphing.jump * span)
                map.graph.emplace_back();
            map.graph.back().push_back(point);
            map.range = {std::min(map.range.low, point.x), std::max(map.range.high, point.x)};
        }
        continues = back.has_value();
    }
    if (!map.range.isUsable())
        return {.section = chosen->name, .note = tr("No orbit came back to this section.")};
    std::optional<Return> at = start ? firstArrival(system, section, *start, limits) : std::nullopt;
    for (; at && countOf(map.iterates) < graphing.mostIterates;
         at = firstReturn(system, section, at->coordinates, limits))
        map.iterates.push_back(at->state[map.variable]);
    for (const Cycle& cycle : cycles) {
        if (section.kind == Section::Kind::Clock ||
            (section.kind == Section::Kind::Entry && cycle.section &&
             cycle.section->kind == section.kind && cycle.section->mode == section.mode)) {
            map.fixedPoints.emplace_back(cycle.state[map.variable], cycle.isStable());
            continue;
        }
        // An orbit soon leaves an unstable cycle, so the one that arrives first is taken.
        std::optional<Return> hit;
        const std::vector<State> points = cycle.points();
        for (std::size_t k = 1; k < points.size(); k += 1 + points.size() / graphing.cycleStarts)
            if (const auto arrival = firstArrival(system, section, points[k], limits);
                arrival && (!hit || arrival->time < hit->time))
                hit = arrival;
        if (hit)
            map.fixedPoints.emplace_back(hit->state[map.variable], cycle.isStable());
    }
    return map;
}

} // namespace ecophase
