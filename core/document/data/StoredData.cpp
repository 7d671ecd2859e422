#include "core/document/data/StoredData.h"

#include "core/base/Errors.h"
#include "core/base/Limits.h"

#include <algorithm>
#include <cmath>

namespace ecophase {
namespace {

constexpr std::string_view rowsOpening = "\nrows = '''";

void checkDataSize(std::size_t rows, std::size_t columns) {
    if (rows > limits::dataRows || columns > limits::dataColumns ||
        rows * columns > limits::dataCells)
        throw InputError(tr("Data may have at most %1 rows, %2 columns and %3 cells.",
                            {limits::dataRows, limits::dataColumns, limits::dataCells}));
}

} // namespace

std::string storedRows(const Observations& data) {
    std::string text = std::string(rowsOpening) + "\n";
    for (int row = 0; row < data.rowCount(); ++row)
        for (const std::vector<double>& column : data.columns)
            text.append(std::isnan(column[row]) ? "NA" : formatNumber(column[row]))
                .append(&column == &data.columns.back() ? "\n" : ", ");
    return text + "'''\n";
}

Observations withStoredRows(Observations data, std::string_view rows) {
    if (data.headings.size() < 2)
        throw InputError(tr("'headings' must name the time and at least one more column."));
    data.columns.resize(data.headings.size());
    while (!rows.empty()) {
        const std::string_view line = rows.substr(0, rows.find('\n'));
        rows.remove_prefix(std::min(line.size() + 1, rows.size()));
        if (trimmed(line).empty())
            continue;
        const int row = data.rowCount() + 1;
        checkDataSize(row, data.columns.size());
        if (std::ranges::count(line, ',') + 1 != countOf(data.columns))
            throw InputError(tr("Row %1 needs one value for each heading.", {row}));
        const std::vector<std::string> cells = split(line, ",");
        for (std::size_t k = 0; k < cells.size(); ++k) {
            const std::optional<double> value = parseNumber(trimmed(cells[k]));
            if (!value && (k == 0 || trimmed(cells[k]) != "NA"))
                throw InputError(tr("Row %1, column %2 holds no number.", {row, k + 1}));
            data.columns[k].push_back(value.value_or(std::nan("")));
        }
    }
    data = orderedBy(std::move(data), 0);
    checkData(data);
    return data;
}

void checkData(const Observations& data) {
    checkDataSize(data.rowCount(), data.columns.size());
    for (const std::string& heading : data.headings)
        if (std::ranges::count(data.headings, heading) > 1)
            throw InputError(tr("Two columns are headed %1.", {inQuotes(heading)}));
    if (data.rowCount() == 0 || data.times().front() == data.times().back())
        throw InputError(tr("The data need rows at two different times, and %1 has fewer.",
                            {inQuotes(data.headings[0])}));
    if (const Range span{data.times().front(), data.times().back()}; !span.isUsable())
        throw InputError(tr("The times cannot be used. %1", {describeUnusable(span)}));
}

Scene withListedData(Scene scene, std::vector<SharedData>& tables) {
    if (!scene.data)
        return scene;
    const std::string stem = scene.data->name;
    for (int number = 2;; ++number) {
        const auto namesake = std::ranges::find(
            tables, scene.data->name, [](const SharedData& table) { return table->name; });
        if (namesake == tables.end()) {
            tables.push_back(scene.data);
            return scene;
        }
        if (*namesake == scene.data)
            return scene;
        Observations renamed = *scene.data;
        renamed.name = stem + "-" + std::to_string(number);
        scene.data = SharedData(std::move(renamed));
    }
}

std::string whyTooLarge(std::string_view document) {
    std::size_t inRows = 0;
    for (std::size_t at = document.find(rowsOpening); at != std::string_view::npos;
         at = document.find(rowsOpening, at)) {
        const std::size_t from = at + rowsOpening.size();
        at = std::min(document.find_first_not_of("0123456789.,+-eNA \r\n", from), document.size());
        inRows += at - from;
    }
    if (document.size() - inRows > limits::fileBytes)
        return tr("larger than the limit of %1 MiB", {limits::fileBytes >> 20});
    if (document.size() > limits::dataBytes)
        return tr("larger with its data than the limit of %1 MiB", {limits::dataBytes >> 20});
    return {};
}

} // namespace ecophase
