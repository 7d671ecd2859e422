#include "core/analysis/cycles/ReturnMap.h"

#include "core/analysis/equilibria/ZeroFinder.h"
#include "core/numerics/Tolerances.h"

namespace ecophase {
namespace {

struct NamedSection {
    Section section;
    std::string name;
};

std::optional<NamedSection> sectionOnLine(const System& system, const std::string& text,
                                          const Box& view) {
    const std::vector<Token> tokens = tokenize(decodeUtf8(text), 1);
    const int variable = indexOf(system.model->variableNames(), tokens[0].text);
    if (variable < 0 || !tokens[1].is("="))
        throw InputError("The section " + inQuotes(text) +
                         " is neither a mode nor a line such as y = 1.");
    if (system.dimension() != 2)
        return std::nullopt;
    Evaluator value = system.bind(system.model->compile(text.substr(text.find('=') + 1)));
    State origin(2);
    value.run(0, origin.data());
    origin[variable] = value[0];
    Section line = rayFrom(origin, 1 - variable, view);
    line.kind = Section::Kind::Plane;
    return NamedSection{line, text + ", rising"};
}

std::optional<NamedSection> chooseSection(const System& system, const std::string& text,
                                          const CycleSearch& search) {
    const std::vector<std::string>& modes = system.model->modeNames();
    const int mode = indexOf(modes, text);
    if (!text.empty() && mode < 0)
        return sectionOnLine(system, text, search.view);
    if (!modes.empty() || !system.equations().transitions().empty()) {
        for (const EntrySection& entry :
             findEntrySections(system, probeStarts(system, search, 24), search.view,
                               search.duration, search.stop))
            if (entry.section.axes.size() == 1 && (mode < 0 || entry.section.mode == mode))
                return NamedSection{entry.section, modes.empty()
                                                       ? "reset"
                                                       : "entry into " + modes[entry.section.mode]};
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

} // namespace

ReturnMap findReturnMap(const System& system, const std::string& sectionText,
                        const std::optional<State>& start, const std::vector<Cycle>& cycles,
                        const CycleSearch& search) {
    constexpr int samples = 200;
    constexpr int mostIterates = 40;
    if (system.isDelayed() || system.model->dependsOnTime())
        return {.note = "A return map needs a model without delays that does not depend on time."};
    const std::optional<NamedSection> chosen = chooseSection(system, sectionText, search);
    if (!chosen)
        return {.note = "No section with one coordinate was found. In the plane, name a line such "
                        "as y = 1."};
    const Section& section = chosen->section;
    ReturnMap map{.section = chosen->name};
    for (int i = 0; i < system.dimension(); ++i)
        if (std::abs(section.axes[0][i] * section.duals[0][i]) > 0.49)
            map.variable = i;
    Range coordinates = coordinateRange(section, search.view);
    coordinates.low = section.kind == Section::Kind::Ray ? 0 : coordinates.low;

    const ReturnLimits limits = search.limits(tolerance::carefulOrbit);
    const double span = search.view[map.variable].span();
    map.range = {1e300, -1e300};
    bool continues = false;
    for (int k = 0; k < samples; ++k) {
        const std::vector<double> at{coordinates.fromUnit((k + 0.5) / samples)};
        const std::optional<Return> back = firstReturn(system, section, at, limits);
        if (back) {
            const Point point{section.stateAt(at)[map.variable], back->state[map.variable]};
            if (!continues || std::abs(point.y - map.graph.back().back().y) > 0.1 * span)
                map.graph.emplace_back();
            map.graph.back().push_back(point);
            map.range = {std::min(map.range.low, point.x), std::max(map.range.high, point.x)};
        }
        continues = back.has_value();
    }
    if (!map.range.isUsable())
        return {.section = chosen->name, .note = "No orbit came back to this section."};
    std::optional<Return> at = start ? firstArrival(system, section, *start, limits) : std::nullopt;
    for (; at && countOf(map.iterates) < mostIterates;
         at = firstReturn(system, section, at->coordinates, limits))
        map.iterates.push_back(at->state[map.variable]);
    for (const Cycle& cycle : cycles) {
        Section oriented = section;
        oriented.backward =
            cycle.section && cycle.section->backward && section.kind == Section::Kind::Ray;
        const Trajectory& loop = cycle.orbit->trajectory;
        const std::optional<Return> hit =
            section.kind == Section::Kind::Entry && cycle.section &&
                    cycle.section->mode == section.mode
                ? Return{{}, cycle.state, 0}
                : firstArrival(system, oriented,
                               loop.pieceAt(0.01 * loop.end()).state(0.01 * loop.end()), limits);
        if (hit)
            map.fixedPoints.emplace_back(hit->state[map.variable], cycle.stable);
    }
    return map;
}

} // namespace ecophase
