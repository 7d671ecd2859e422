#include "core/base/Observations.h"

#include <algorithm>
#include <cmath>

namespace ecophase {

bool Observations::operator==(const Observations& other) const {
    const auto sameColumn = [](const std::vector<double>& a, const std::vector<double>& b) {
        return std::ranges::equal(
            a, b, [](double x, double y) { return x == y || (std::isnan(x) && std::isnan(y)); });
    };
    return name == other.name && credit == other.credit && headings == other.headings &&
           std::ranges::equal(columns, other.columns, sameColumn);
}

Observations orderedBy(Observations data, int column) {
    std::rotate(data.headings.begin(), data.headings.begin() + column,
                data.headings.begin() + column + 1);
    std::rotate(data.columns.begin(), data.columns.begin() + column,
                data.columns.begin() + column + 1);
    std::vector<int> order;
    for (int row = 0; row < data.rowCount(); ++row)
        if (!std::isnan(data.times()[row]))
            order.push_back(row);
    std::ranges::stable_sort(order, {}, [&](int row) { return data.times()[row]; });
    for (std::vector<double>& values : data.columns)
        values = transformed(order, [&](int row) { return values[row]; });
    return data;
}

} // namespace ecophase
