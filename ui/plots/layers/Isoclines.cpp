#include "ui/plots/layers/Layer.h"

namespace ecophase::layers {
namespace {

struct Isocline {
    double slope = 0;
    SharedPaths paths;
};

/// The nearest of 1, 2 and 5 times a power of ten.
double roundSlope(double size) {
    const double decade = std::pow(10.0, std::floor(std::log10(size)));
    const double leading = size / decade;
    return decade * (leading < 1.42 ? 1 : leading < 3.2 ? 2 : leading < 7.1 ? 5 : 10);
}

/// Slopes that look about 20°, 45° and 70° steep, up and down; the nullclines are 0° and 90°.
LayerResult computeIsoclines(const PlaneRequest& request, const std::stop_token& stop) {
    const std::optional<Plane> part = request.plane.admissible(request.system);
    if (!part)
        return {};
    const double diagonal = request.plane.y.span() / request.plane.x.span();
    const bool isTime = part->horizontal == timeAxis;
    PlaneFunction rates(request.system, request.system.equations().field(), *part);
    const std::vector<Grid> grids = rates.sample();
    std::vector<Isocline> found;
    for (const double steepness : {1.0, -1.0, 0.4, -0.4, 2.5, -2.5}) {
        if (stop.stop_requested())
            break;
        const double slope = std::copysign(roundSlope(std::abs(steepness) * diagonal), steepness);
        // The zeros of y' - slope x' are traced, since y'/x' has a pole where x' is 0.
        const auto excess = [&](const auto& rateOf) {
            return rateOf(part->vertical) - slope * (isTime ? 1 : rateOf(part->horizontal));
        };
        Grid grid = grids[0];
        for (std::size_t k = 0; k < grid.values.size(); ++k)
            grid.values[k] = excess([&](int variable) { return grids[variable].values[k]; });
        Paths paths = traceZeros(grid, [&](Point unit) {
            const Evaluator& at = rates(unit);
            return excess([&](int variable) { return at[variable]; });
        });
        found.push_back({slope, share(request.plane.toUnit(part->fromUnit(std::move(paths))))});
    }
    return {std::move(found)};
}

void drawIsoclines(Sheet& sheet) {
    const Pen pen{sheet.theme.tint(sheet.theme.color(Hue::Purple), 0.85), 1.3};
    const Plane& plane = sheet.resolved.plane;
    for (const Isocline& isocline : sheet.computed<std::vector<Isocline>>()) {
        if (isocline.paths->empty())
            continue;
        sheet.stroke(isocline.paths, pen);
        sheet.explain(
            tr("equal slope d%1/d%2", {prettyName(sheet.resolved.nameOf(plane.vertical)),
                                       prettyName(sheet.resolved.nameOf(plane.horizontal))}),
            pen);
        // They all meet at the equilibria, and lie furthest apart toward the frame.
        const Path& longest = *std::ranges::max_element(*isocline.paths, {}, &Path::size);
        const Point place = std::ranges::max(longest, {}, [](Point p) {
            return unitSquare.grown(-0.06).contains(p) ? 2 + p.x + p.y
                                                       : -(p - Point{0.5, 0.5}).length();
        });
        sheet.addLabel(place, prettyNumber(isocline.slope), sheet.theme.grey(0.8), 0.9);
    }
}

} // namespace

extern const Layer isoclines{.name = "isoclines",
                             .title = translatable("Isoclines"),
                             .key = 'I',
                             .needs = {.inPlane = {computeIsoclines}},
                             .passes = {{Depth::Guides, drawIsoclines}},
                             .needsFlow = true};

} // namespace ecophase::layers
