#pragma once

#include "core/engine/Studies.h"

namespace ecophase {

/// Rows of text and numbers, for the terminal, for CSV files and for the window.
struct Table {
    using Cell = std::variant<std::string, double>;
    std::vector<std::string> headings;
    std::vector<std::vector<Cell>> rows;
};

/// Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string toCsv(const Table& table);
std::string csvRow(const std::vector<Table::Cell>& cells);
/// In aligned columns, with seven digits.
std::string toText(const Table& table);

std::string formatComplex(Complex value, int digits);
/// Such as "virtual stable focus" or "line of equilibria".
std::string describe(const Equilibrium& equilibrium);

Table tableOf(const System& system, const std::vector<OrbitPointer>& orbits);
Table tableOf(const Model& model, const std::vector<Equilibrium>& equilibria);
Table tableOf(const Model& model, const Plane& plane, const std::vector<Nullcline>& nullclines);
Table tableOf(const Model& model, const Cycles& cycles);
Table tableOf(const Model& model, const Basins& basins);
Table tableOf(const Model& model, const ReturnMap& map);
/// The special points; `branchTable` has the curves.
Table tableOf(const Model& model, const Diagram& diagram);
Table branchTable(const Model& model, const Diagram& diagram);
/// The behaviours and their shares; `cellTable` has each cell.
Table tableOf(const Model& model, const ParameterMap& map);
Table cellTable(const Model& model, const ParameterMap& map);
Table cellTable(const Model& model, const Basins& basins);

} // namespace ecophase
