#include "core/studies/Tables.h"

#include "core/base/Translation.h"
#include "core/numerics/Tolerances.h"
#include "core/orbit/Listing.h"

#include <algorithm>
#include <cmath>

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

/// Such as "-1, -0.5 ± 2i", which can start nothing in a spreadsheet.
bool listsNumbers(const std::string& text) {
    return std::ranges::all_of(split(replaced(replaced(text, " ± ", ","), ", ", ","), ","),
                               [](std::string_view part) {
                                   part.remove_suffix(part.ends_with('i') ? 1 : 0);
                                   return parseNumber(part).has_value();
                               });
}

std::string csvCell(const Table::Cell& cell) {
    if (const double* number = std::get_if<double>(&cell))
        return std::isfinite(*number) ? formatNumber(*number) : "";
    const auto& text = std::get<std::string>(cell);
    const bool runs = !text.empty() &&
                      std::string_view("=+-@\t\r").find(text[0]) != std::string_view::npos &&
                      !listsNumbers(text);
    if (!runs && text.find_first_of(",;\"\n\r") == std::string::npos)
        return text;
    return (runs ? "\"'" : "\"") + replaced(text, "\"", "\"\"") + "\"";
}

} // namespace

Table::Cell cellOrBlank(double value) {
    return std::isnan(value) ? Table::Cell("") : Table::Cell(value);
}

std::vector<std::string> headings(std::vector<std::string> before, const Model& model,
                                  const std::vector<std::string>& after) {
    return around(std::move(before), model.variableNames(), after);
}

Cells row(Cells before, const State& state, const Cells& after) {
    return around(std::move(before), state, after);
}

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
    Table table{headings({"orbit", "t"}, *system.model)};
    for (int k = 0; k < countOf(orbits); ++k) {
        const std::vector<double> rows = listedRows(system, *orbits[k]);
        for (auto first = rows.begin(); first != rows.end(); first += 1 + system.dimension())
            table.rows.push_back(row({k + 1.0}, {first, first + 1 + system.dimension()}));
    }
    return table;
}

std::string formatComplex(Complex value, int digits) {
    const double real =
        std::abs(value.real()) < tolerance::vectorNoise * std::abs(value) ? 0 : value.real();
    return formatNumber(real, digits) +
           (value.imag() == 0 ? "" : " ± " + formatNumber(std::abs(value.imag()), digits) + "i");
}

std::string describe(const Equilibrium& equilibrium) {
    if (equilibrium.setDimension > 0)
        return equilibrium.setDimension == 1 ? tr("line of equilibria") : tr("patch of equilibria");
    if (equilibrium.isPseudo)
        return equilibrium.stable ? tr("stable pseudo-equilibrium")
                                  : tr("unstable pseudo-equilibrium");
    std::string words = equilibrium.stable && equilibrium.type == Equilibrium::Type::Degenerate
                            ? tr("stable, degenerate")
                            : tr(std::string(nameOf(equilibrium.type)).c_str());
    if (equilibrium.isVirtual)
        words = tr("virtual %1", {words});
    return equilibrium.spectrum.certain ? words : tr("%1 (uncertain)", {words});
}

Table tableOf(const Model& model, const std::vector<Equilibrium>& equilibria) {
    const InEnglish english;
    Table table{headings({}, model, {"type", "name", "in", "eigenvalues"})};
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
                 names[plane.vertical]}};
    for (const Nullcline& nullcline : nullclines)
        for (int k = 0; k < countOf(nullcline.paths); ++k)
            for (const Point point : nullcline.paths[k])
                table.rows.push_back({names[nullcline.variable], k + 1.0, point.x, point.y});
    return table;
}

} // namespace ecophase
