#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ecophase {

/// One line of a table as it was typed.
struct CellRow {
    int line = 0;
    std::vector<std::string> cells; ///< without quotes and outer spaces
};

/// The first `most` rows that are not empty. A space as `separator` stands for any run of blanks.
std::vector<CellRow> splitCells(std::string_view text, char separator, std::size_t most);

bool isMissingCell(std::string_view cell);

/// What a comma in a number is.
enum class Comma { Unknown, Decimal, Grouping };

/// What `cell` alone proves about the role of commas.
Comma commaIn(std::string_view cell);
std::optional<double> numberInCell(std::string_view cell, Comma comma);

/// A date as it stands, with the time as a share of the day.
struct DateCell {
    int year = 0;
    int first = 1; ///< the month, if `isOrdered`; else the month or the day
    int second = 1;
    bool isOrdered = true;
    double dayShare = 0;
};

std::optional<DateCell> dateInCell(std::string_view cell);

} // namespace ecophase
