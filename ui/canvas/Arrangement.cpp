#include "ui/canvas/Arrangement.h"

#include <algorithm>
#include <cmath>

namespace ecophase {

namespace {

/// The `k`th of `count` equal parts, from the top, in whole pixels.
PixelBox rowOf(const PixelBox& area, int k, int count) {
    const double from = std::floor(area.height * k / count);
    return {area.left, area.top + from, area.width,
            std::floor(area.height * (k + 1) / count) - from};
}

PixelBox columnOf(const PixelBox& area, int k, int count) {
    const double from = std::floor(area.width * k / count);
    return {area.left + from, area.top, std::floor(area.width * (k + 1) / count) - from,
            area.height};
}

/// Removes a part from the top of `area`, and returns it.
PixelBox takeRows(PixelBox& area, int percent) {
    const PixelBox part{area.left, area.top, area.width, std::floor(area.height * percent / 100)};
    area.top += part.height;
    area.height -= part.height;
    return part;
}

PixelBox takeColumns(PixelBox& area, int percent) {
    const PixelBox part{area.left, area.top, std::floor(area.width * percent / 100), area.height};
    area.left += part.width;
    area.width -= part.width;
    return part;
}

std::vector<PixelBox> arrangePlots(const std::vector<std::string>& plots, const PixelBox& area,
                                   int timePercent) {
    const int others = countOf(plots) - static_cast<int>(std::ranges::count(plots, timePlot));
    const bool hasTime = others < countOf(plots);
    PixelBox rest = area;
    PixelBox time = area;
    // Stacked in a very wide area, both would be flat strips.
    if (hasTime && others == 1 && area.width > 1.65 * area.height)
        rest = takeColumns(time, timePercent > 30 ? 50 : 58);
    else if (hasTime && others > 0)
        rest = takeRows(time, 100 - timePercent);
    const bool isNarrow = rest.width < 1.05 * rest.height;
    const PixelBox first = others > 1 ? (isNarrow ? takeRows : takeColumns)(rest, 50) : rest;

    std::vector<PixelBox> areas;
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

std::vector<std::vector<PixelBox>> arrangeFigure(const Figure& figure, const PixelBox& area) {
    const int count = countOf(figure.panels);
    if (count == 0)
        return {};
    const auto rowsFor = [&](int columns) { return (count + columns - 1) / columns; };
    const auto costOf = [&](int columns) {
        const int rows = rowsFor(columns);
        return misfitOf(figure.plots,
                        std::max(1.0, area.width * rows) / std::max(1.0, area.height * columns)) +
               0.35 * (rows * columns - count);
    };
    int columns = 1;
    for (int k = 2; k <= count; ++k)
        columns = costOf(k) < costOf(columns) ? k : columns;
    std::vector<std::vector<PixelBox>> areas;
    for (int panel = 0; panel < count; ++panel) {
        PixelBox cell =
            columnOf(rowOf(area, panel / columns, rowsFor(columns)), panel % columns, columns);
        if (const double most = std::floor(cell.width * 3 / 2);
            count > 1 && figure.plots.size() == 1 && cell.height > most)
            cell.height = most;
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
