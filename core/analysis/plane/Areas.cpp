#include "core/analysis/plane/Areas.h"

#include "core/numerics/Contour.h"

#include <algorithm>

namespace ecophase {
namespace {

/// Contour levels are quantiles of the sampled values, rounded to few digits.
struct LevelSettings {
    int stride = 5;      ///< between the nodes that are sampled
    double bands = 8;    ///< on both sides of 0 together
    int fewestBands = 4; ///< on one side
    double slack = 0.4;  ///< in bands, by which rounding may move a level
    int mostDigits = 15;
    double distinct = 1e-9;    ///< a level exceeds the least value by this share
    double belowZero = 1e-300; ///< stands for a value of exactly 0, which belongs to neither side
};
constexpr LevelSettings levelling;

Area areaWhere(double wanted, const Grid& values, PlaneFunction& function, const Plane& plane,
               int index) {
    const auto indicator = [wanted](double value) { return value == wanted ? 1.0 : -1.0; };
    const Grid grid = values.mapped(indicator);
    const Spot spot = deepestSpot(grid);
    return {
        index,
        share(plane.fromUnit(traceArea(grid, [&](Point p) { return indicator(function(p)[0]); }))),
        plane.fromUnit(spot.unit), spot.clearance};
}

/// The number with the fewest digits within `slack` of `value`.
double roundedWithin(double value, double slack) {
    for (int digits = 1; digits < levelling.mostDigits; ++digits) {
        const double rounded = parseNumber(formatNumber(value, digits)).value_or(value);
        if (std::abs(rounded - value) <= slack)
            return rounded;
    }
    return value;
}

/// Sizes that part the samples on one side of 0 into even shares, led by 0.
std::vector<double> levelSizes(const Grid& grid, int side) {
    std::vector<double> sizes;
    for (std::size_t i = 0; i < grid.values.size(); i += levelling.stride)
        if (std::isfinite(grid.values[i]) && side * grid.values[i] > 0)
            sizes.push_back(side * grid.values[i]);
    if (sizes.empty())
        return {};
    std::ranges::sort(sizes);
    const int count =
        std::max(levelling.fewestBands, static_cast<int>(levelling.bands * levelling.stride *
                                                         countOf(sizes) / countOf(grid.values)));
    const auto quantile = [&](double band) {
        return sizes[static_cast<int>(band / count * (countOf(sizes) - 1))];
    };
    std::vector<double> levels{0};
    for (int band = 1; band < count; ++band) {
        const double slack = std::min(quantile(band) - quantile(band - levelling.slack),
                                      quantile(band + levelling.slack) - quantile(band));
        const double level = roundedWithin(quantile(band), slack);
        if (level > levels.back() && level > sizes.front() * (1 + levelling.distinct))
            levels.push_back(level);
    }
    return levels;
}

} // namespace

std::vector<Area> findRegions(const System& system, const Plane& plane) {
    const std::optional<Plane> part = plane.admissible(system);
    const int count = countOf(system.model->regionNames());
    if (count == 0 || !part)
        return {};
    PlaneFunction region(system, system.in({system.regime.mode, anyRegion}).equations().situation(),
                         *part);
    return region.remembered([&] {
        const Grid grid = std::move(region.sample()[0]);
        std::vector<Area> areas;
        areas.reserve(count);
        for (int index = 0; index < count; ++index)
            areas.push_back(areaWhere(index, grid, region, *part, index));
        return areas;
    });
}

std::optional<Area> traceGuide(const System& system, const Plane& plane, int index) {
    const std::optional<Plane> part = plane.admissible(system);
    if (!part)
        return std::nullopt;
    PlaneFunction guide(system, system.model->guide(index), *part);
    const Guide::Kind kind = system.model->source().guides[index].kind;
    if (kind == Guide::Kind::Shade)
        return guide.remembered(
            [&] { return areaWhere(1, guide.sample()[0], guide, *part, index); });
    if (kind == Guide::Kind::Point) {
        const Evaluator& values = guide({0.5, 0.5});
        const bool swapped = plane.horizontal == 1 && plane.vertical == 0;
        const Point point{values[swapped ? 2 : 1], values[swapped ? 1 : 2]};
        if (values[0] != 1 || !point.isFinite() || plane.vertical > 1 || plane.horizontal > 1)
            return std::nullopt;
        return Area{index, share({}), point, 0};
    }
    const Paths paths = guide.remembered([&] {
        return keepWhere(traceZeros(guide.sample()[1], [&](Point p) { return guide(p)[1]; }),
                         [&](Point p) { return guide(p)[0] == 1; });
    });
    if (paths.empty())
        return std::nullopt;
    Path longest = *std::ranges::max_element(paths, {}, &Path::size);
    if (longest.front().x + longest.front().y > longest.back().x + longest.back().y)
        std::ranges::reverse(longest);
    constexpr std::size_t parts = 6; // The label stands where the last of these begins.
    return Area{index, share(part->fromUnit(paths)),
                part->fromUnit(longest[longest.size() * (parts - 1) / parts]), 0};
}

std::vector<Level> findLevels(const System& system, const Plane& plane,
                              const std::string& expression) {
    const Program program = system.model->compile(expression, system.regime);
    const std::optional<Plane> part = plane.admissible(system);
    if (!part)
        return {};
    PlaneFunction function(system, program, *part);
    const Grid values = std::move(function.sample()[0]);
    std::vector<Level> levels;
    for (const int side : {-1, 1}) {
        for (const double size : levelSizes(values, side)) {
            const auto excess = [=](double value) {
                return value == 0 ? -levelling.belowZero - size : side * value - size;
            };
            const UnitFunction exact = [&](Point p) { return excess(function(p)[0]); };
            const Grid grid = values.mapped(excess);
            levels.push_back({side * size, side, share(part->fromUnit(traceArea(grid, exact))),
                              share(part->fromUnit(traceZeros(grid, exact)))});
        }
    }
    return levels;
}

Area inUnits(const Area& area, const Plane& plane) {
    return {area.index, share(plane.toUnit(*area.outlines)), plane.toUnit(area.labelAt),
            area.clearance};
}

} // namespace ecophase
