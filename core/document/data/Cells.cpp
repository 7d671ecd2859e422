#include "core/document/data/Cells.h"

#include "core/base/Text.h"

#include <algorithm>
#include <utility>

namespace ecophase {
namespace {

/// Without the blanks and apostrophes that group digits. Empty if they stand elsewhere.
std::string bareNumber(std::string_view cell) {
    std::string text(cell);
    if (std::ranges::all_of(text, [](char c) { return c > '\''; }))
        return text;
    text = replaced(text, "−", "-");
    for (const std::string_view blank : {"\u00A0", "\u202F", "’", "'"})
        text = replaced(text, blank, " ");
    text = trimmed(text);
    for (std::size_t at = text.find(' '); at != std::string::npos; at = text.find(' ', at)) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789", at + 1), text.size());
        if (!isDigit(text[at - 1]) || end - at != 4)
            return {};
        text.erase(at, 1);
    }
    return text;
}

/// Whether each `mark` could stand before a group of three digits.
bool couldGroup(std::string_view text, char mark) {
    const std::size_t sign = text.starts_with('-') ? 1 : 0;
    const std::size_t first = text.find(mark);
    if (first == sign || first > sign + 3 || text[sign] == '0')
        return false;
    for (std::size_t at = first; at != std::string_view::npos; at = text.find(mark, at + 1)) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789", at + 1), text.size());
        if (end - at != 4 || (end < text.size() && text[end] != ',' && text[end] != '.'))
            return false;
    }
    return true;
}

} // namespace

std::vector<CellRow> splitCells(std::string_view text, char separator, std::size_t most) {
    std::vector<CellRow> rows;
    int line = 1;
    CellRow row{line, {{}}};
    bool isQuoted = false;
    const auto endRow = [&] {
        for (std::string& cell : row.cells)
            cell = trimmed(cell);
        if (separator == ' ' && row.cells.back().empty())
            row.cells.pop_back();
        if (std::ranges::any_of(row.cells, [](const std::string& cell) { return !cell.empty(); }))
            rows.push_back(std::move(row));
        row = {line, {{}}};
    };
    for (std::size_t at = 0; at < text.size() && rows.size() < most; ++at) {
        const char c = text[at];
        std::string& cell = row.cells.back();
        line += c == '\n' ? 1 : 0;
        if (c == '"' && isQuoted && text.substr(at + 1).starts_with('"'))
            cell += text[++at];
        else if (c == '"' && (isQuoted || trimmed(cell).empty()))
            isQuoted = !isQuoted;
        else if (isQuoted)
            cell += c == '\n' ? ' ' : c;
        else if (c == '\n')
            endRow();
        else if (c != separator && (separator != ' ' || c != '\t'))
            cell += c;
        else if (separator != ' ' || !cell.empty())
            row.cells.emplace_back();
    }
    endRow();
    return rows;
}

bool isMissingCell(std::string_view cell) {
    return cell.empty() ||
           (!isDigit(cell.back()) &&
            isOneOf(lowerCase(std::string(cell)), {"na", "n/a", "#n/a", "n.a.", "nan", "null",
                                                   "none", "nd", "-", "--", "–", "—", "?", "."}));
}

Comma commaIn(std::string_view cell) {
    const std::string text = bareNumber(cell);
    const std::size_t comma = text.find(',');
    const std::size_t point = text.find('.');
    if (comma != std::string::npos && point != std::string::npos)
        return comma < point ? Comma::Grouping : Comma::Decimal;
    if (comma != std::string::npos)
        return comma != text.rfind(',') ? Comma::Grouping
               : couldGroup(text, ',')  ? Comma::Unknown
                                        : Comma::Decimal;
    return point != std::string::npos && point == text.rfind('.') && !couldGroup(text, '.')
               ? Comma::Grouping
               : Comma::Unknown;
}

std::optional<double> numberInCell(std::string_view cell, Comma comma) {
    std::string text = bareNumber(cell);
    const char grouping = comma == Comma::Decimal ? '.' : ',';
    if (text.find(grouping) != std::string::npos && couldGroup(text, grouping))
        std::erase(text, grouping);
    std::ranges::replace(text, ',', '.');
    return parseNumber(std::string_view(text).substr(text.starts_with('+') ? 1 : 0));
}

std::optional<DateCell> dateInCell(std::string_view cell) {
    const std::size_t gap = cell.find_first_of("T ");
    const std::string_view day = cell.substr(0, gap);
    const std::vector<std::string> parts = split(day, "-/.");
    const auto isWhole = [](const std::string& part) {
        return !part.empty() && part.size() <= 4 && std::ranges::all_of(part, isDigit);
    };
    const bool isDotted = day.find('.') != std::string_view::npos;
    if (parts.size() < (isDotted ? 3U : 2U) || parts.size() > 3 ||
        !std::ranges::all_of(parts, isWhole))
        return std::nullopt;
    const auto at = [&](std::size_t k) { return k < parts.size() ? std::stoi(parts[k]) : 1; };
    DateCell date{at(0), at(1), at(2)};
    if (parts[0].size() != 4 && (parts.size() != 3 || parts[2].size() != 4))
        return std::nullopt;
    if (parts[0].size() != 4)
        date = isDotted ? DateCell{at(2), at(1), at(0)} : DateCell{at(2), at(0), at(1), false};
    double unit = 1.0 / 24;
    for (const std::string& part :
         gap == std::string_view::npos
             ? std::vector<std::string>{}
             : split(cell.substr(gap + 1, cell.find('Z') - gap - 1), ":")) {
        const std::optional<double> amount = parseNumber(part);
        if (!amount)
            return std::nullopt;
        date.dayShare += std::exchange(unit, unit / 60) * *amount;
    }
    return date;
}

} // namespace ecophase
