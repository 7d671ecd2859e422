#include "core/document/data/Spreadsheet.h"

#include "core/base/Errors.h"
#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/document/data/Cells.h"
#include "core/document/data/StoredData.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <set>

namespace ecophase {
namespace {

constexpr std::size_t rowsToJudgeBy = 200;

bool isValueCell(const std::string& cell) {
    return numberInCell(cell, Comma::Unknown) || numberInCell(cell, Comma::Decimal) ||
           dateInCell(cell);
}

bool isRemark(const CellRow& row) {
    return row.cells[0].starts_with('#') && !isMissingCell(row.cells[0]);
}

bool holdsValues(const CellRow& row) {
    const auto values = std::ranges::count_if(row.cells, isValueCell);
    const auto marks = std::ranges::count_if(row.cells, isMissingCell);
    const auto words = countOf(row.cells) - values - marks;
    return !isRemark(row) && row.cells.size() >= 2 && values > 0 &&
           (words == 0 || (values >= 2 && values >= words - 1));
}

/// The separator that gives the most rows of values. Of two equals, the earlier in the list.
char separatorOf(std::string_view text) {
    char best = ',';
    std::ptrdiff_t most = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::ptrdiff_t score = 0;
        for (const CellRow& row : splitCells(text, separator, rowsToJudgeBy)) {
            const auto values = std::ranges::count_if(row.cells, isValueCell);
            const auto scraps = std::ranges::count_if(row.cells, [](const std::string& cell) {
                return cell.find_first_of(";\t|") != std::string::npos || cell.ends_with(',');
            });
            score +=
                row.cells.size() >= 2 && values > 0 && scraps == 0 ? (holdsValues(row) ? 2 : 1) : 0;
        }
        if (score > most) {
            most = score;
            best = separator;
        }
    }
    return best;
}

bool namesTime(const std::string& heading) {
    static const std::vector<std::string> names{
        "t",     "time",       "date", "year", "years", "day",   "days",  "month", "week", "hour",
        "hours", "generation", "jahr", "tag",  "zeit",  "datum", "année", "год",   "Год",  "время",
        "Время", "день",       "День", "дата", "Дата",  "年",    "年份",  "时间",  "日期"};
    return indexOf(names, lowerCase(heading.substr(0, heading.find_first_of(" ([_,")))) >= 0;
}

class SpreadsheetReader {
public:
    explicit SpreadsheetReader(std::string_view text)
        : separator_(separatorOf(text)),
          rows_(splitCells(text, separator_, limits::dataRows + rowsToJudgeBy)) {}

    Spreadsheet read() {
        takeHeadings();
        checkRows();
        findComma();
        int time = -1;
        Observations& data = result_.data;
        for (std::size_t column = 0; column < headings_.size(); ++column) {
            const bool isDates = std::ranges::any_of(rows_, [&](const CellRow& row) {
                return dateInCell(row.cells[column]).has_value();
            });
            std::optional<std::vector<double>> values =
                isDates ? datesIn(column) : numbersIn(column);
            if (!values)
                continue;
            if (time < 0 && (isDates || namesTime(headings_[column])))
                time = countOf(data.columns);
            data.headings.push_back(headings_[column].empty() ? tr("column %1", {column + 1})
                                                              : headings_[column]);
            data.columns.push_back(std::move(*values));
        }
        if (data.columns.size() < 2)
            throw InputError(
                tr("The data need a column of times and at least one more of numbers."));
        const int before = data.rowCount();
        data = orderedBy(std::move(data), std::max(time, 0));
        if (data.rowCount() < before)
            result_.notices.push_back(
                tr("%1 rows have no time, and are left out.", {before - data.rowCount()}));
        checkData(data);
        return std::move(result_);
    }

private:
    [[noreturn]] static void refuse(const CellRow& row, std::size_t column,
                                    const std::string& cause) {
        throw InputError(tr("Row %1, column %2: %3", {row.line, column + 1, cause}));
    }

    static std::size_t widthOf(const CellRow& row) {
        std::size_t width = row.cells.size();
        while (width > 0 && row.cells[width - 1].empty())
            --width;
        return width;
    }

    /// The heading is the fullest row above the values; a title may precede it, and units follow.
    void takeHeadings() {
        const auto first = std::ranges::find_if(rows_, holdsValues);
        if (first == rows_.end())
            throw InputError(tr(
                "There is no row with a time and a value. The data need two columns of numbers."));
        const CellRow* best = nullptr;
        std::ptrdiff_t most = 0;
        for (auto row = rows_.begin(); row != first; ++row) {
            std::vector<std::string>& cells = row->cells;
            if (isRemark(*row))
                cells[0] = trimmed(cells[0].substr(1));
            if (separator_ == ' ' && cells[0].empty())
                cells.erase(cells.begin());
            std::set<std::string> names(cells.begin(), cells.end());
            std::erase_if(names, [](const std::string& name) {
                return name.empty() || name[0] == '(' || name[0] == '[';
            });
            const std::ptrdiff_t score = 2 * std::min(countOf(names), countOf(first->cells)) -
                                         (widthOf(*row) > first->cells.size() ? 3 : 0) +
                                         (std::ranges::any_of(names, namesTime) ? 1 : 0);
            if (names.size() >= 2 && score >= std::max<std::ptrdiff_t>(most, 1) &&
                (score > most || best == nullptr || row->line > best->line + 1 ||
                 !std::ranges::any_of(best->cells, namesTime))) {
                most = score;
                best = &*row;
            }
        }
        result_.hasHeadings = best != nullptr;
        headings_ = best != nullptr ? best->cells : std::vector<std::string>(first->cells.size());
        // The row above `first` is data too if it has a value and is not the heading.
        const bool startsEarlier = best != nullptr && best + 1 != &*first &&
                                   std::ranges::any_of((first - 1)->cells, isValueCell);
        rows_.erase(rows_.begin(), first - (startsEarlier ? 1 : 0));
    }

    void checkRows() {
        std::erase_if(rows_, isRemark);
        while (widthOf(rows_.back()) == 1 && !isValueCell(rows_.back().cells[0]) &&
               rows_.size() > 1) {
            result_.notices.push_back(
                tr("Row %1 holds only text, and is left out.", {rows_.back().line}));
            rows_.pop_back();
        }
        // R and pandas put the rows' numbers first, under no heading.
        const double origin = numberInCell(rows_[0].cells[0], Comma::Unknown).value_or(-1);
        bool isCounted = result_.hasHeadings && (origin == 0 || origin == 1);
        for (std::size_t k = 0; k < rows_.size() && isCounted; ++k)
            isCounted =
                numberInCell(rows_[k].cells[0], Comma::Unknown) == origin + static_cast<double>(k);
        if (isCounted && separator_ != ',' && rows_[0].cells.size() == headings_.size() + 1)
            headings_.insert(headings_.begin(), "");
        if (isCounted && headings_[0].empty() && std::ranges::any_of(headings_, namesTime))
            skipped_ = 1;
        if (countOf(headings_) > limits::dataColumns)
            refuse(rows_[0], limits::dataColumns,
                   tr("there are more than the limit of %1 columns.", {limits::dataColumns}));
        for (CellRow& row : rows_) {
            if (widthOf(row) > headings_.size())
                refuse(row, headings_.size(),
                       tr("there are more cells than headings.") +
                           (separator_ == ','
                                ? " " + tr("If commas are decimal commas too, save the file with "
                                           "semicolons between the cells.")
                                : ""));
            if (separator_ == ' ' && row.cells.size() < headings_.size())
                refuse(
                    row, row.cells.size(),
                    tr("a value is missing, and blanks do not show which. Write NA in its place."));
            row.cells.resize(headings_.size());
        }
    }

    void findComma() {
        const CellRow* doubtful = nullptr;
        std::size_t place = 0;
        for (const CellRow& row : rows_) {
            for (std::size_t column = 0; column < row.cells.size(); ++column) {
                const std::string& cell = row.cells[column];
                if (comma_ == Comma::Decimal || cell.find_first_of(",.") == std::string::npos)
                    continue;
                const Comma shown = commaIn(cell);
                if (!numberInCell(cell, shown))
                    continue;
                comma_ = shown == Comma::Unknown ? comma_ : shown;
                if (doubtful == nullptr && shown == Comma::Unknown &&
                    cell.find(',') != std::string::npos) {
                    doubtful = &row;
                    place = column;
                }
            }
        }
        // Semicolons are what spreadsheets use where the comma is the decimal sign.
        if (doubtful != nullptr && comma_ == Comma::Unknown && separator_ == ';')
            comma_ = Comma::Decimal;
        if (doubtful != nullptr && comma_ == Comma::Unknown)
            refuse(*doubtful, place,
                   tr("the comma in %1 may be a decimal comma or may group thousands. Write the "
                      "numbers with a point, or without grouping.",
                      {inQuotes(doubtful->cells[place])}));
    }

    /// Nothing for a column of text, or one that has neither a heading nor a value.
    std::optional<std::vector<double>> numbersIn(std::size_t column) {
        std::vector<double> values;
        const CellRow* firstWord = nullptr;
        std::size_t words = 0;
        std::size_t numbers = 0;
        for (const CellRow& row : rows_) {
            const std::optional<double> value = numberInCell(row.cells[column], comma_);
            values.push_back(value.value_or(std::nan("")));
            numbers += value ? 1 : 0;
            if (!value && !isMissingCell(row.cells[column]) && words++ == 0)
                firstWord = &row;
            if (value && std::abs(*value) > 1e100)
                refuse(row, column, tr("the number is larger than the limit of 1e100."));
        }
        if (firstWord != nullptr && numbers > 0 && 2 * numbers >= words)
            refuse(*firstWord, column,
                   tr("%1 is not a number. Leave the cell empty, or write NA, if the value is "
                      "missing.",
                      {inQuotes(firstWord->cells[column].substr(0, 60))}));
        if (words > 0)
            result_.notices.push_back(tr("Column %1 holds text, and is left out.", {column + 1}));
        return words > 0 || column < skipped_ || (numbers == 0 && headings_[column].empty())
                   ? std::nullopt
                   : std::optional(std::move(values));
    }

    /// Whether the day comes first in dates with slashes.
    [[nodiscard]] bool isDayFirst(std::size_t column) const {
        const CellRow* doubtful = nullptr;
        for (const CellRow& row : rows_) {
            const DateCell date = dateInCell(row.cells[column]).value_or(DateCell{});
            if (!date.isOrdered && std::max(date.first, date.second) > 12)
                return date.first > 12;
            if (!date.isOrdered && date.first != date.second && doubtful == nullptr)
                doubtful = &row;
        }
        if (doubtful != nullptr)
            refuse(*doubtful, column,
                   tr("in %1 either number may be the month. Write dates as 2024-03-01.",
                      {inQuotes(doubtful->cells[column])}));
        return false;
    }

    /// As years if they span more than two, and else as days from the first.
    std::vector<double> datesIn(std::size_t column) {
        namespace calendar = std::chrono;
        const bool dayFirst = isDayFirst(column);
        const auto dayNumber = [](calendar::year_month_day day) {
            return static_cast<double>(calendar::sys_days(day).time_since_epoch().count());
        };
        std::vector<double> days(rows_.size(), std::nan(""));
        std::vector<double> years = days;
        double first = std::nan("");
        double last = first;
        for (std::size_t k = 0; k < rows_.size(); ++k) {
            const std::string& cell = rows_[k].cells[column];
            if (isMissingCell(cell))
                continue;
            const DateCell date = dateInCell(cell).value_or(DateCell{0, 0, 0});
            const bool swaps = !date.isOrdered && dayFirst;
            const calendar::year year(date.year);
            const calendar::year_month_day day = year /
                                                 std::min(swaps ? date.second : date.first, 13) /
                                                 std::min(swaps ? date.first : date.second, 32);
            if (!day.ok())
                refuse(rows_[k], column,
                       tr("%1 is not a date like the others.", {inQuotes(cell.substr(0, 60))}));
            days[k] = dayNumber(day) + date.dayShare;
            years[k] =
                date.year + (days[k] - dayNumber(year / 1 / 1)) / (year.is_leap() ? 366 : 365);
            first = std::fmin(first, days[k]);
            last = std::fmax(last, days[k]);
        }
        const bool inYears = last - first > 2 * 366;
        result_.notices.push_back(inYears ? tr("The dates are read as years.")
                                          : tr("The dates are read as days from the first."));
        for (double& day : days)
            day -= first;
        return inYears ? years : days;
    }

    char separator_;
    std::vector<CellRow> rows_;
    std::vector<std::string> headings_;
    std::size_t skipped_ = 0;
    Comma comma_ = Comma::Unknown;
    Spreadsheet result_;
};

} // namespace

Spreadsheet readSpreadsheet(std::string_view text) {
    return SpreadsheetReader(text).read();
}

bool looksLikeSpreadsheet(std::string_view text) {
    const std::vector<CellRow> rows = splitCells(text, separatorOf(text), rowsToJudgeBy);
    const auto count = std::ranges::count_if(rows, holdsValues);
    return count >= 2 && 2 * count > countOf(rows) &&
           text.substr(0, 4096).find('=') == std::string_view::npos;
}

} // namespace ecophase
