#include "core/engine/Tables.h"

#include "core/orbit/Listing.h"

namespace ecophase {
namespace {

using Cells = std::vector<Table::Cell>;

template <typename Item, typename Inner>
std::vector<Item> around(std::vector<Item> before, const std::vector<Inner>& inner,
                         const std::vector<Item>& after = {}) {
    before.insert(before.end(), inner.begin(), inner.end());
    before.insert(before.end(), after.begin(), after.end());
    return before;
}

std::vector<std::string> headings(std::vector<std::string> before, const Model& model,
                                  const std::vector<std::string>& after = {}) {
    return around(std::move(before), model.variableNames(), after);
}

Cells row(Cells before, const State& state, const Cells& after = {}) {
    return around(std::move(before), state, after);
}

std::string csvCell(const Table::Cell& cell) {
    if (const double* number = std::get_if<double>(&cell))
        return std::isfinite(*number) ? formatNumber(*number) : "";
    const auto& text = std::get<std::string>(cell);
    const bool runs =
        !text.empty() && std::string_view("=+-@\t\r").find(text[0]) != std::string_view::npos;
    if (!runs && text.find_first_of(",;\"\n\r") == std::string::npos)
        return text;
    std::string quoted = runs ? "\"'" : "\"";
    for (const char c : text)
        quoted.append(c == '"' ? 2 : 1, c);
    return quoted + "\"";
}

} // namespace

std::string csvRow(const Cells& cells) {
    std::string line;
    for (const Table::Cell& cell : cells)
        line.append(csvCell(cell)).push_back(&cell == &cells.back() ? '\n' : ',');
    return line;
}

std::string toCsv(const Table& table) {
    std::string text = csvRow({table.headings.begin(), table.headings.end()});
    for (const Cells& cells : table.rows)
        text += csvRow(cells);
    return text;
}

std::string toText(const Table& table) {
    std::vector<std::vector<std::string>> lines{table.headings};
    for (const Cells& cells : table.rows) {
        lines.emplace_back();
        for (const Table::Cell& cell : cells)
            lines.back().push_back(cell.index() == 0 ? std::get<std::string>(cell)
                                                     : formatNumber(std::get<double>(cell), 7));
    }
    std::vector<std::size_t> widths(table.headings.size());
    for (const auto& line : lines)
        for (std::size_t i = 0; i < line.size(); ++i)
            widths[i] = std::max(widths[i], decodeUtf8(line[i]).size());
    std::string text;
    for (const auto& line : lines) {
        for (std::size_t i = 0; i < line.size(); ++i)
            text += line[i] + std::string(widths[i] + 2 - decodeUtf8(line[i]).size(), ' ');
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

Table tableOf(const System& system, const std::vector<OrbitPointer>& orbits) {
    Table table{headings({"orbit", "t"}, *system.model), {}};
    for (int k = 0; k < countOf(orbits); ++k) {
        const Orbit& orbit = *orbits[k];
        std::vector<double> rows;
        OrbitLister lister(system, orbit.start, orbit.startTime, orbit.direction, {}, rows);
        for (int piece = 0; piece < orbit.trajectory.size(); ++piece)
            lister.add(orbit.trajectory[piece]);
        lister.finish(orbit.end);
        for (auto first = rows.begin(); first != rows.end(); first += 1 + system.dimension())
            table.rows.push_back(row({k + 1.0}, {first, first + 1 + system.dimension()}));
    }
    return table;
}

std::string formatComplex(Complex value, int digits) {
    const double real = std::abs(value.real()) < 1e-12 * std::abs(value) ? 0 : value.real();
    return formatNumber(real, digits) +
           (value.imag() == 0 ? "" : " ± " + formatNumber(std::abs(value.imag()), digits) + "i");
}

std::string describe(const Equilibrium& equilibrium) {
    if (equilibrium.setDimension > 0)
        return equilibrium.setDimension == 1 ? "line of equilibria" : "patch of equilibria";
    if (equilibrium.isPseudo)
        return equilibrium.stable ? "stable pseudo-equilibrium" : "unstable pseudo-equilibrium";
    return (equilibrium.isVirtual ? "virtual " : "") + std::string(nameOf(equilibrium.type)) +
           (equilibrium.spectrum.certain ? "" : " (uncertain)");
}

Table tableOf(const Model& model, const std::vector<Equilibrium>& equilibria) {
    Table table{headings({}, model, {"type", "name", "in", "eigenvalues"}), {}};
    for (const Equilibrium& equilibrium : equilibria) {
        std::vector<std::string> roots;
        for (const Complex root : equilibrium.spectrum.roots)
            if (root.imag() >= 0)
                roots.push_back(formatComplex(root, 7));
        const Regime regime = equilibrium.regime;
        const std::string where = regime.region >= 0          ? model.regionNames()[regime.region]
                                  : model.modeNames().empty() ? ""
                                                              : model.modeNames()[regime.mode];
        table.rows.push_back(
            row({}, equilibrium.state,
                {describe(equilibrium), equilibrium.name, where, join(roots, ", ")}));
    }
    return table;
}

Table tableOf(const Model& model, const Plane& plane, const std::vector<Nullcline>& nullclines) {
    const std::vector<std::string>& names = model.variableNames();
    Table table{{"nullcline", "path", plane.horizontal == timeAxis ? "t" : names[plane.horizontal],
                 names[plane.vertical]},
                {}};
    for (const Nullcline& nullcline : nullclines)
        for (int k = 0; k < countOf(nullcline.paths); ++k)
            for (const Point point : nullcline.paths[k])
                table.rows.push_back({names[nullcline.variable], k + 1.0, point.x, point.y});
    return table;
}

Table tableOf(const Model& model, const Cycles& cycles) {
    Table table{headings({}, model, {"period", "multiplier", "stability"}), {}};
    for (const Cycle& cycle : cycles.found)
        table.rows.push_back(
            row({}, cycle.state,
                {cycle.period, cycle.multiplier, cycle.stable ? "stable" : "unstable"}));
    return table;
}

Table tableOf(const Model& model, const Basins& basins) {
    Table table{headings({"kind"}, model, {"share"}), {}};
    for (const Attractor& attractor : basins.attractors)
        table.rows.push_back(row(
            {std::string(nameOf(attractor.kind)) +
             (attractor.variable >= 0 ? " of " + model.variableNames()[attractor.variable] : "")},
            attractor.state, {attractor.share}));
    return table;
}

Table tableOf(const Model& model, const ReturnMap& map) {
    const std::string& name = model.variableNames()[map.variable];
    Table table{{name, "next " + name}, {}};
    for (const Path& path : map.graph)
        for (const Point point : path)
            table.rows.push_back({point.x, point.y});
    return table;
}

Table tableOf(const Model& model, const Diagram& diagram) {
    Table table{headings({"kind", model.parameterNames()[diagram.sweep.parameter]}, model,
                         {"omega", "lyapunov"}),
                {}};
    for (const Bifurcation& point : diagram.points)
        table.rows.push_back(row({std::string(nameOf(point.kind)), point.value}, point.state,
                                 {point.omega > 0 ? Table::Cell(point.omega) : "",
                                  point.lyapunov ? Table::Cell(*point.lyapunov) : ""}));
    return table;
}

Table branchTable(const Model& model, const Diagram& diagram) {
    Table table{
        headings({"curve", "kind", "stability", model.parameterNames()[diagram.sweep.parameter]},
                 model),
        {}};
    double number = 0;
    for (const Branch& branch : diagram.branches) {
        ++number;
        for (std::size_t k = 0; k < branch.values.size(); ++k)
            table.rows.push_back(row(
                {number, "equilibrium", std::string(nameOf(branch.stability)), branch.values[k]},
                branch.states[k]));
    }
    for (const Envelope& envelope : diagram.envelopes) {
        for (const auto end : {&Range::low, &Range::high}) {
            ++number;
            for (std::size_t k = 0; k < envelope.values.size(); ++k) {
                table.rows.push_back({number,
                                      end == &Range::low ? "cycle minimum" : "cycle maximum",
                                      envelope.stable ? "stable" : "unstable", envelope.values[k]});
                for (const Range& extent : envelope.extents[k])
                    table.rows.back().emplace_back(extent.*end);
            }
        }
    }
    return table;
}

Table tableOf(const Model& /*model*/, const ParameterMap& map) {
    Table table{{"behaviour", "share"}, {}};
    for (const ParameterMap::Behaviour& behaviour : map.behaviours)
        table.rows.push_back({behaviour.description, behaviour.share});
    return table;
}

Table cellTable(const Model& model, const ParameterMap& map) {
    Table table{{model.parameterNames()[map.sweeps[0].parameter],
                 model.parameterNames()[map.sweeps[1].parameter], "behaviour"},
                {}};
    for (int cell = 0; cell < countOf(map.raster.cells); ++cell) {
        const Point unit = map.raster.centre(cell);
        table.rows.push_back({map.sweeps[0].range.fromUnit(unit.x),
                              map.sweeps[1].range.fromUnit(unit.y),
                              map.behaviours[map.raster.cells[cell]].description});
    }
    return table;
}

Table cellTable(const Model& model, const Basins& basins) {
    Table table{headings({}, model, {"attractor", "kind"}), {}};
    for (int cell = 0; cell < countOf(basins.raster.cells); ++cell) {
        const int index = basins.raster.cells[cell];
        table.rows.push_back(
            row({}, basins.plane.stateAt(basins.plane.fromUnit(basins.raster.centre(cell))),
                {index + 1.0, std::string(nameOf(basins.attractors[index].kind))}));
    }
    return table;
}

} // namespace ecophase
