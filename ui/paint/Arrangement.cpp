#include "ui/paint/Arrangement.h"

#include "core/document/Document.h"

#include <algorithm>

namespace ecophase {

std::vector<QRect> arrangePlots(const std::vector<std::string>& plots, QSize size) {
    const int others = countOf(plots) - static_cast<int>(std::ranges::count(plots, timePlot));
    if (others == 1 && plots.size() == 2 && size.width() > 1.9 * size.height()) {
        // Stacked, both would be flat strips.
        const QRect plane(0, 0, size.width() * 58 / 100, size.height());
        const QRect time(plane.width(), 0, size.width() - plane.width(), size.height());
        return plots[0] == timePlot ? std::vector{time, plane} : std::vector{plane, time};
    }
    const int top = others == 0                ? 0
                    : others == countOf(plots) ? size.height()
                                               : size.height() * 70 / 100;
    const int left = others > 1 ? size.width() * 52 / 100 : size.width();
    std::vector<QRect> areas;
    int place = 0;
    for (const std::string& plot : plots) {
        if (plot == timePlot) {
            areas.emplace_back(0, top, size.width(), size.height() - top);
        } else if (place++ == 0) {
            areas.emplace_back(0, 0, left, top);
        } else {
            const int from = top * (place - 2) / (others - 1);
            areas.emplace_back(left, from, size.width() - left,
                               top * (place - 1) / (others - 1) - from);
        }
    }
    return areas;
}

} // namespace ecophase
