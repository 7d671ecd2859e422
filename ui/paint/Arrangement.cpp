#include "ui/paint/Arrangement.h"

#include <algorithm>
#include <cmath>

namespace ecophase {

namespace {

/// The `k`th of `count` equal parts, from the top.
QRect rowOf(const QRect& area, int k, int count) {
    const int from = area.height() * k / count;
    return {area.left(), area.top() + from, area.width(), area.height() * (k + 1) / count - from};
}

QRect columnOf(const QRect& area, int k, int count) {
    const int from = area.width() * k / count;
    return {area.left() + from, area.top(), area.width() * (k + 1) / count - from, area.height()};
}

std::vector<QRect> arrangePlots(const std::vector<std::string>& plots, const QRect& area,
                                int timePercent) {
    const int others = countOf(plots) - static_cast<int>(std::ranges::count(plots, timePlot));
    const bool hasTime = others < countOf(plots);
    QRect rest = area;
    QRect time = area;
    if (hasTime && others == 1 && area.width() > 1.65 * area.height()) {
        // Stacked, both would be flat strips.
        rest.setWidth(area.width() * (timePercent > 30 ? 50 : 58) / 100);
        time.setLeft(rest.right() + 1);
    } else if (hasTime && others > 0) {
        rest.setHeight(area.height() * (100 - timePercent) / 100);
        time.setTop(rest.bottom() + 1);
    }
    const bool isNarrow = rest.width() < 1.05 * rest.height();
    QRect first = rest;
    if (others > 1 && isNarrow) {
        first.setHeight(rest.height() / 2);
        rest.setTop(first.bottom() + 1);
    } else if (others > 1) {
        first.setWidth(rest.width() / 2);
        rest.setLeft(first.right() + 1);
    }
    std::vector<QRect> areas;
    areas.reserve(plots.size());
    int place = 0;
    for (const std::string& plot : plots)
        areas.push_back(plot == timePlot ? time
                        : place++ == 0
                            ? first
                            : (isNarrow ? columnOf : rowOf)(rest, place - 2, others - 1));
    return areas;
}

/// How far, as a logarithm, a panel of this shape is from one that suits its plots.
double misfitOf(const std::vector<std::string>& plots, double aspect) {
    const auto from = [&](double wanted) { return std::abs(std::log(aspect / wanted)); };
    if (plots.size() == 1)
        return from(plots[0] == timePlot ? 3 : 1.25);
    return std::min(from(0.75), from(2.3));
}

} // namespace

std::vector<std::vector<QRect>> arrangeFigure(const Figure& figure, const QRect& area) {
    const int count = countOf(figure.panels);
    if (count == 0)
        return {};
    const auto rowsFor = [&](int columns) { return (count + columns - 1) / columns; };
    const auto costOf = [&](int columns) {
        const int rows = rowsFor(columns);
        return misfitOf(figure.plots, std::max(1.0, area.width() * 1.0 * rows) /
                                          std::max(1, area.height() * columns)) +
               0.35 * (rows * columns - count);
    };
    int columns = 1;
    for (int k = 2; k <= count; ++k)
        columns = costOf(k) < costOf(columns) ? k : columns;
    std::vector<std::vector<QRect>> areas;
    for (int panel = 0; panel < count; ++panel) {
        QRect cell =
            columnOf(rowOf(area, panel / columns, rowsFor(columns)), panel % columns, columns);
        if (const int most = cell.width() * 3 / 2;
            count > 1 && figure.plots.size() == 1 && cell.height() > most)
            cell = {cell.left(), cell.top(), cell.width(), most};
        // A time series with a scale for each variable needs more height.
        const bool hasLanes = std::ranges::any_of(figure.panels[panel], [](const Drawing& drawing) {
            return drawing.y.ticks.size() > 1;
        });
        areas.push_back(
            arrangePlots(figure.plots, cell, hasLanes || figure.wantsTallSeries ? 42 : 30));
    }
    return areas;
}

} // namespace ecophase
