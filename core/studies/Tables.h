#pragma once

#include "core/analysis/equilibria/Equilibria.h"
#include "core/analysis/plane/Track.h"

#include <variant>

namespace ecophase {

/// Rows of text and numbers, for the terminal, for CSV files and for the window.
struct Table {
    using Cell = std::variant<std::string, double>;
    std::vector<std::string> headings;
    std::vector<std::vector<Cell>> rows;
};

/// Empty for NaN, which stands for a value that there is not.
Table::Cell cellOrBlank(double value);

/// The headings and a row of a table with a column for each variable.
std::vector<std::string> headings(std::vector<std::string> before, const Model& model,
                                  const std::vector<std::string>& after = {});
std::vector<Table::Cell> row(std::vector<Table::Cell> before, const State& state,
                             const std::vector<Table::Cell>& after = {});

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
} // namespace ecophase
